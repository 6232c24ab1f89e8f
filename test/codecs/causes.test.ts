// A message names the real cause, and not the place where reading happened to stop.
import { parse, parseDocument } from '../../src/index.js';

function errorOf(text: string, codec, path?: string) {
  try {
    parse(text, codec, { path });
  } catch (error) {
    return error;
  }
  throw new Error('it was read');
}

describe('a lost bracket is named where it opens', () => {
  test.each([
    ['before a key', 'toml', 'a = 1\nlist = [\n  "x",\n\nsize = 4\n', 2, ']'],
    ['before a key, without a last comma', 'toml', 'list = [1, 2\n"my size" = 4\n', 1, ']'],
    ['before a header', 'toml', 'list = [\n  1,\n[font] # mine\nsize = 4\n', 1, ']'],
    ['before an array of tables', 'toml', '[t]\n  list = [\n\n[[servers]]\n', 2, ']'],
    ['in an object', 'json', '{\n  "a": {\n    "b": 1\n  ,\n  "c": 2\n}\n', 2, '}'],
    [
      'two levels down',
      'json',
      '{\n  "a": {\n    "b": {\n      "c": 1\n  },\n  "d": 2\n}\n',
      3,
      '}',
    ],
    ['on one line', 'json', '{\n  "a": {},\n  "b": { "c": 1,\n  "d": 2\n}\n', 3, '}'],
    ['at the top', 'json', '{\n  "a": {\n    "b": 1\n  }\n', 1, '}'],
  ])('%s', (_, codec, text, line, closer) => {
    expect(errorOf(text, codec)).toMatchObject({
      line,
      message: expect.stringContaining(`not closed: end it with ${closer}`),
    });
  });

  test('but not for a mistake inside the array, or for a nested one', () => {
    expect(errorOf('list = [\n  size = 4\n]\n', 'toml').line).toBe(2);
    expect(parse('list = [\n[true]\n,\n[1]\n,\n"a=b",\n]\n', 'toml')).toEqual({
      list: [[true], [1], 'a=b'],
    });
  });
});

describe('a file in another format is called that', () => {
  test.each(['[user]\n\tname = Ada\n', '; mine\nsize = 4\n', '[remote "origin"]\nurl = "x"\n'])(
    'INI without an extension: %j',
    (text) => {
      expect(errorOf(text, 'toml', '/home/me.x/.gitconfig').message).toMatch(
        /INI, set the codec to 'ini'/,
      );
      expect(errorOf(text, 'toml', '/home/me/prefs.toml').message).not.toContain('INI');
    },
  );

  test('but not TOML with a typo', () => {
    expect(errorOf('list = [1]\nname = Ada\n', 'toml', 'config').message).not.toContain('INI');
  });

  test.each([
    'eclipse.preferences.version=1\nwrap=true\n',
    '#Mon Jan 5\nformat.on=true\nformat.width=80\n',
  ])('Java properties in a .prefs file: %j', (text) => {
    expect(errorOf(text, 'prefs').message).toContain('Java properties');
  });

  test('but not PREFS with dotted keys and a typo', () => {
    expect(errorOf("font.name='Mono'\nfont.bold=true\n", 'prefs').message).not.toContain('Java');
  });
});

describe('a Windows path with single backslashes', () => {
  test.each([
    ['toml', 'a = 1\ndir = "C:\\temp\\new"\n', 'write "C:\\\\temp\\\\new"'],
    ['json', '{\n"dir": "D:\\\\Users\\backup"}', 'write "D:\\\\Users\\\\backup"'],
    ['prefs', "a=1\ndir='C:\\tools'\n", "write 'C:\\\\tools'"],
  ])('is read as it is, and reported, in %s', (codec, text, fix) => {
    const document = parseDocument(text, codec);
    expect(document.get('dir')).toMatch(/[\b\t]/);
    expect(document.problems).toMatchObject([
      { code: 'SUSPICIOUS', line: 2, path: ['dir'], message: expect.stringContaining(fix) },
    ]);
    document.set('dir', 'C:\\temp');
    expect(document.problems).toEqual([]);
  });

  test.each(["'C:\\temp'", '"C:\\\\temp"', '"Q:\\nWhy?"', '"Usage:\\tsome"'])(
    '%s is none',
    (value) => {
      expect(parseDocument(`dir = ${value}\n`, 'toml').problems).toEqual([]);
    },
  );
});
