import { Prefs } from '../../src/index.js';

const defaults = {
  volume: 70,
  auto_save: true,
  color1: 'red',
  keys: {},
  servers: [],
  font: { size: 12, family: 'Mono' },
  'editor.tabSize': 2,
};
const open = (memory, options = {}) => new Prefs({ memory, defaults, ...options });

it.each([
  ['a misspelling', 'volme = 1\n', 1, ['volme'], 'mean "volume"'],
  ['another case', '[font]\nSize = 1\n', 2, ['font', 'Size'], 'mean "font/size"'],
  ['a dash for an underscore', 'auto-save = false\n', 1, ['auto-save'], 'mean "auto_save"'],
  ['a misspelt table', '\n[fnot]\nsize = 1\n', 2, ['fnot'], 'mean "font"'],
  ['a key below a header', 'volume = 1\n[font]\nvolume = 2\n', 3, ['font', 'volume'], 'top level'],
  ['a key outside its table', 'family = "x"\n', 1, ['family'], 'into the table "font"'],
  [
    'a key in the last element',
    '[[servers]]\nn = 1\n[[servers]]\nn = 2\nvolume = 2\n',
    5,
    ['servers', 1, 'volume'],
    'top level',
  ],
  ['a flat key', '"font.size" = 1\n', 1, ['font.size'], 'mean "font/size"'],
  [
    'a nested key whose default is flat',
    '[editor]\ntabSize = 1\n',
    1,
    ['editor'],
    'editor.tabSize',
  ],
])('%s is reported with its line', (_, text, line, path, hint) => {
  expect(open(text).problems).toMatchObject([
    { code: 'UNKNOWN_KEY', line, path, message: expect.stringContaining(hint) },
  ]);
});

it.each([
  ['a key that resembles nothing', 'plugin = 1\n'],
  ['a key in a table that the user owns', '[keys]\nvolume = 1\nvolme = 1\n'],
  ['a name with another number', 'color2 = "x"\n'],
  ['$schema', '"$schema" = "x"\n'],
  ['a member that all elements have', '[[servers]]\nvolume = 1\n[[servers]]\nvolume = 2\n'],
  ['a file from a newer version', 'prefsVersion = 9\nvolme = 1\n'],
])('%s is not', (_, text) => {
  const { problems } = open(text, { migrations: { 1: () => undefined } });
  expect(problems.filter(({ code }) => code === 'UNKNOWN_KEY')).toEqual([]);
});

it('a misspelt member of an element is reported, if the default has an element', () => {
  const { problems } = open('[[s]]\nhots = "a"\n', { defaults: { s: [{ host: '' }] } });
  expect(problems).toMatchObject([{ code: 'UNKNOWN_KEY', line: 2, path: ['s', 0, 'hots'] }]);
});

it('the problem follows its line, and goes with its key', () => {
  const prefs = open('color1 = "x"\nvolme = 1\n');
  prefs.delete('color1');
  expect([prefs.problems[0].line, prefs.get('volme')]).toEqual([1, 1]);
  prefs.rename('volme', 'volume');
  expect(prefs.problems).toEqual([]);
});

it('a key that the app sets itself is no typo', () => {
  const prefs = open('');
  prefs.set('volumes', 1);
  expect(prefs.problems).toEqual([]);
});
