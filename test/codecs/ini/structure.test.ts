import { parseDocument } from '../../../src/index.js';
import { open, readCases } from './cases.js';

describe('headers', () => {
  it.each([
    ['[Deck][Side 1.a]', { Deck: { 'Side 1.a': {} } }],
    ['[Deck]["a]b"][c]', { Deck: { 'a]b': { c: {} } } }],
    ['["radio.fm"]', { 'radio.fm': {} }],
    ["['radio.fm']", { 'radio.fm': {} }],
    ['[station "jazz.fm"]', { station: { 'jazz.fm': {} } }],
    ['[mix.bus-1.eq]', { mix: { 'bus-1': { eq: {} } } }],
    ['[ mix ]', { mix: {} }],
    ['[mix] ; see [eq]', { mix: {} }],
    ['[mix]#note', { mix: {} }],
    ['[*.ogg]', { '*.ogg': {} }],
    ['[*.mp[34]]', { '*.mp[34]': {} }],
    ['[tool:rip]', { 'tool:rip': {} }],
    ['[Player 1.5]', { 'Player 1.5': {} }],
    ['[a..b]', { 'a..b': {} }],
  ])('%s is %j', (header, values) => {
    expect(open(`${header}\n`).toJS()).toEqual(values);
  });
});

describe('keys', () => {
  readCases([
    ['stand at the top before a header', 'a=1\n[s]\nb=2\n', { a: 1, s: { b: 2 } }],
    ['never nest', 'a.b=1\n2\\Url=2\nTitle[sv]=3\n', { 'a.b': 1, '2\\Url': 2, 'Title[sv]': 3 }],
    ['may be quoted', '" a\\n" = 1\n\'; b\' = 2\n', { ' a\n': 1, '; b': 2 }],
    ['append with []', 'a[] = 1\nb = 0\na[] = x\n', { a: [1, 'x'], b: 0 }],
    ['make an empty array with []', 'a[] =\nb[] = ""\n', { a: [], b: [''] }],
    ['take a suffix after the quote', '"a b"[] = 1\n"c[]" = 2\n', { 'a b': [1], 'c[]': 2 }],
    ['take JSON with [json]', 'a[json] = {"b": [null, "x ; y"]}\n', { a: { b: [null, 'x ; y'] } }],
    ['do not continue JSON', 'a[json] = 1\n  b\n', { a: 1, b: true }],
  ]);
});

describe('repeats and clashes', () => {
  readCases([
    ['sections merge', '[s]\na=1\n[t]\n[s]\nb=2\n', { s: { a: 1, b: 2 }, t: {} }],
    [
      'keys collect in file order',
      '[s]\na=2\na=x\n[t]\n[s]\na=1\n',
      { s: { a: [2, 'x', 1] }, t: {} },
    ],
    [
      'a section that ends at a key moves',
      'eq=off\n[eq]\nlow=1\n',
      { eq: 'off', '[eq]': { low: 1 } },
    ],
    [
      'a section that passes through a key moves',
      '[mix]\neq=off\n[mix.eq.low]\nhz=80\n',
      { mix: { eq: 'off' }, '[mix.eq.low]': { hz: 80 } },
    ],
    [
      'the key may come later',
      '[mix.eq]\nhz=80\n[mix]\neq=off\n',
      { mix: { eq: 'off' }, '[mix.eq]': { hz: 80 } },
    ],
  ]);

  it('edits a moved section under its new name', () => {
    const document = open('eq=off\n[eq]\nlow=1\n');
    document.set(['[eq]', 'low'], 2);
    expect(String(document)).toBe('eq=off\n[eq]\nlow=2\n');
  });
});

it('problems come in the order of their lines', () => {
  const text = 'a = 1\nb = 1\nno key!\nb = 2\na = 2\n';
  const { problems } = parseDocument(text, 'ini', { defaults: { a: 0, b: 0 } });
  expect(problems.map(({ line }) => line)).toEqual([1, 2, 3]);
});
