import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Prefs } from '../../src/index.js';
import { BIN, commandLine } from './rig.js';

const cli = commandLine();
const TEXT =
  '# Den\nvolume = 0x10 # loud\non = true\nname = "a"\nins = [1]\nseen = 2020-01-01T00:00:00Z\n\n[eq]\n"a.b" = 1\n';
const ok = (stdout = '') => ({ status: 0, stdout, stderr: '' });
const refused = (words) => ({ status: 1, stdout: '', stderr: expect.stringContaining(words) });

beforeEach(() => cli.write('p.toml', TEXT));

describe('get', () => {
  it.each([
    [['name'], 'a\n'],
    [['name', '--json'], '"a"\n'],
    [['seen'], '2020-01-01T00:00:00.000Z\n'],
    [['eq'], '{\n  "a.b": 1\n}\n'],
    [['["eq","a.b"]'], '1\n'],
  ])('%j prints %j', (words, output) => {
    expect(cli.run('get', 'p.toml', ...words)).toEqual(ok(output));
  });

  it('gives text with its line breaks, and on one line as JSON', () => {
    cli.write('m.toml', 'motto = "play\\nloud"\n');
    expect(cli.run('get', 'm.toml', 'motto')).toEqual(ok('play\nloud\n'));
    expect(cli.run('get', 'm.toml', 'motto', '--json')).toEqual(ok('"play\\nloud"\n'));
  });

  it('keeps the sign of a negative zero, as list does', () => {
    cli.write('z.toml', 'pan = -0.0\n');
    expect(cli.run('get', 'z.toml', 'pan')).toEqual(ok('-0\n'));
    expect(cli.run('list', 'z.toml')).toEqual(ok('pan = -0\n'));
  });

  it('suggests the key that a missing one resembles, as delete does', () => {
    expect(cli.run('get', 'p.toml', 'volme')).toEqual(refused('did you mean volume?'));
    expect(cli.run('delete', 'p.toml', 'EQ/a.b')).toEqual(refused('did you mean eq/a.b?'));
    expect(cli.run('get', 'p.toml', 'EQ/none')).toEqual(refused('prefsmith list'));
  });

  it('fails for a missing key or file, and creates nothing', () => {
    expect(cli.run('get', 'p.toml', 'none')).toEqual(refused('no key none'));
    expect(cli.run('get', 'no/p.toml')).toEqual(refused('no such file'));
    expect(cli.run('get', 'p.toml/a/b.toml')).toEqual(refused('no such file'));
    expect(cli.box.names()).toEqual(['p.toml']);
  });

  it('reads standard input in any encoding, and keeps every digit', () => {
    const input = Buffer.from('\uFEFF{"n": [9007199254740993]}', 'utf16le');
    expect(cli.pipe(input, 'get', '-', 'n', '--format=json')).toEqual(
      ok('[\n  9007199254740993\n]\n'),
    );
  });
});

describe('set', () => {
  it.each([
    [['volume', '32'], '0x10', '0x20'],
    [['volume', '-3'], '0x10', '-3'],
    [['on', 'no'], 'true', 'false'],
    [['name', '12'], '"a"', '"12"'],
    [['ins', '2, 3'], '[1]', '[2, 3]'],
    [['seen', '2021-02-03T00:00:00Z'], '2020-01-01', '2021-02-03'],
    [['name', '[1]', '--json'], '"a"', '[1]'],
    [['eq/zip', '01234'], '" = 1\n', '" = 1\nzip = "01234"\n'],
    [['eq/q', '0.5'], '" = 1\n', '" = 1\nq = 0.5\n'],
    [['--', 'name', '--help'], '"a"', '"--help"'],
  ])('%j changes %j to %j and nothing else', (words, from, to) => {
    expect(cli.run('set', 'p.toml', ...words)).toEqual(ok());
    expect(cli.read('p.toml')).toBe(TEXT.replace(from, to));
  });

  it.each([
    [['volume', 'loud'], 'a number'],
    [['eq', '1'], 'a table'],
    [['name', 'bare', '--json'], 'not JSON'],
    [['name', 'null', '--json'], 'no null'],
    [['on/x', '1'], 'not a table'],
  ])('refuses %j', (words, reason) => {
    expect(cli.run('set', 'p.toml', ...words)).toEqual(refused(reason));
    expect(cli.read('p.toml')).toBe(TEXT);
  });

  it('warns of a new key that is a near miss of a stored one', () => {
    const stderr = expect.stringContaining('volme is a new key: did you mean volume?');
    expect(cli.run('set', 'p.toml', 'volme', '3')).toEqual({ ...ok(), stderr });
    expect(cli.run('set', 'p.toml', 'volme', '4')).toEqual(ok());
  });

  it('creates a file, with a preset', () => {
    expect(cli.run('set', '.gitconfig', 'core/bare', 'true', '--preset', 'git')).toEqual({
      ...ok(),
      stderr: 'note: created .gitconfig\n',
    });
    expect(cli.read('.gitconfig')).toBe('[core]\n\tbare = true\n');
  });

  it('says that it created a file only when it did', () => {
    expect(cli.run('set', 'new/p.toml', 'a', 'null', '--json').stderr).not.toContain('created');
    expect(cli.run('set', 'new/p.toml', 'a', '1').stderr).toBe('note: created new/p.toml\n');
    expect(cli.run('set', 'new/p.toml', 'b', '1')).toEqual(ok());
    cli.write('empty.toml', '');
    expect(cli.run('set', 'empty.toml', 'a', '1')).toEqual(ok());
  });

  it('warns of a value that needs a default to read back', () => {
    expect(cli.run('set', 'p.rune', 'x', '-5')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('default'),
    });
    expect(new Prefs({ path: cli.box.at('p.rune'), defaults: { x: 0 } }).get('x')).toBe(-5);
  });

  it('prints standard input changed', () => {
    expect(cli.pipe('a=1 ; c\n', 'set', '-', 'a', '2', '--format', 'ini')).toEqual(ok('a=2 ; c\n'));
  });

  it('loses nothing beside an app that is saving', async () => {
    const app = new Prefs({ path: cli.box.at('p.toml') });
    const names = ['k1', 'k2', 'k3'];
    const ends = names.map((name) =>
      once(spawn(process.execPath, [BIN, 'set', 'p.toml', name, '1'], cli.options()), 'exit'),
    );
    let count = 0;
    const timer = setInterval(() => app.set('count', ++count), 5);
    await Promise.all(ends).finally(() => clearInterval(timer));
    app.reload();
    expect(app.content).toMatchObject({ k1: 1, k2: 1, k3: 1, count });
  });
});

describe('a near miss', () => {
  const FONT = 'volume = 1\n\n[font]\nsize = 12\n\n[[inputs]]\nname = "a"\n';
  beforeEach(() => cli.write('f.toml', FONT));

  it.each([
    ['fnot/size', 'font/size'],
    ['font/szie', 'font/size'],
    ['Font/size', 'font/size'],
    ['fnot.szie', 'font/size'],
    ['["Font","SIZE"]', 'font/size'],
    ['input/0/nmae', 'inputs/0/name'],
  ])('%s is told of %s by get, delete and set', (key, meant) => {
    const hint = `did you mean ${meant}?`;
    expect(cli.run('get', 'f.toml', key)).toEqual(refused(hint));
    expect(cli.run('delete', 'f.toml', key)).toEqual(refused(hint));
    expect(cli.read('f.toml')).toBe(FONT);
    const stderr = `warning: ${key} is a new key: ${hint}\n`;
    expect(cli.run('set', 'f.toml', key, '3')).toEqual({ ...ok(), stderr });
    expect(cli.run('get', 'f.toml', key)).toEqual(ok('3\n'));
  });

  it('may be the table of a new key', () => {
    expect(cli.run('set', 'f.toml', 'fnot/weight', '3').stderr).toContain('mean font/weight?');
  });

  it('is no scalar where the key needs a table', () => {
    expect(cli.run('set', 'f.toml', 'volumes/left', '3')).toEqual(ok());
    expect(cli.run('get', 'f.toml', 'volume/left')).toEqual(refused('prefsmith list'));
  });

  it('leaves standard output to the changed text', () => {
    expect(cli.pipe('size = 1\n', 'set', '-', 'szie', '2')).toEqual({
      ...ok('size = 1\nszie = 2\n'),
      stderr: 'warning: szie is a new key: did you mean size?\n',
    });
  });
});

describe('delete', () => {
  it('removes a key once', () => {
    expect(cli.run('delete', 'p.toml', 'on')).toEqual(ok());
    expect(cli.run('delete', 'p.toml', 'on')).toEqual(refused('no key on'));
    expect(cli.read('p.toml')).toBe(TEXT.replace('on = true\n', ''));
  });
});

describe('list', () => {
  it('spells each key so that get takes it', () => {
    cli.write('k.json', '{"a.b": 1, "t": {"x/y": [2], "e": {}}}');
    expect(cli.run('list', 'k.json')).toEqual(ok('/a.b = 1\n["t","x/y"] = [2]\nt/e = {}\n'));
  });

  it('gives types and lines as JSON', () => {
    expect(JSON.parse(cli.run('list', 'p.toml', '--json').stdout).at(-1)).toEqual({
      key: 'eq/a.b',
      path: ['eq', 'a.b'],
      value: 1,
      type: 'number',
      line: 9,
    });
  });
});
