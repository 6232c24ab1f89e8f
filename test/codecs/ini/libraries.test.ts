// What a user of each of ten other INI libraries would look for.
import { iniCodec, stringify } from '../../../src/index.js';
import { thrownBy } from '../../document/cases.js';
import { badLines, open } from './cases.js';

const read = (text, options) => open(text, options).toJS();

it('flib.io.ini: configparser syntax, text or types, no sections, a header comment', () => {
  const text = '# Player\n\n[mix]\ngain:3\n';
  expect(read(text, { preset: 'python' })).toEqual({ mix: { gain: 3 } });
  expect(read(text, { preset: 'python', values: 'text', sectionNesting: 'flat' })).toEqual({
    gain: '3',
  });
  expect(open(text, { preset: 'python' }, { mix: { gain: '' } }).get('mix.gain')).toBe('3');
  expect(open(text, { preset: 'python' }).getComment([])).toBe('Player');
});

it('October CMS: deep brackets, both kinds of array, escaped strings', () => {
  const text = '[s]\na[b][c][d] = "x"\ne[0] = 1\ne[1] = 2\nf[] = 3\n';
  const document = open(text, { preset: 'php' });
  expect(document.get('s')).toEqual({ a: { b: { c: { d: 'x' } } }, e: [1, 2], f: [3] });
  document.set('s.a.b.c.d', 'the "B" side');
  expect(String(document)).toBe(text.replace('"x"', '"the \\"B\\" side"'));
});

it('php-nested-ini: dotted keys, no sections, raw values, a protected file', () => {
  const options = { preset: 'php', keyNesting: '.' };
  const text = "[s]\nhosts.'radio.fm' = 80\n";
  expect(read(text, options)).toEqual({ s: { hosts: { 'radio.fm': 80 } } });
  expect(read(text, { ...options, sectionNesting: 'flat', values: 'text' })).toEqual({
    hosts: { 'radio.fm': '80' },
  });
  expect(stringify({ a: 1 }, iniCodec(options), { path: 'a.ini.php' })).toMatch(
    /^;<\?php exit\(\); \?>\n/,
  );
});

it('odin-ini: a nesting symbol, rules, folding, padding, kept quotes and comments', () => {
  const options = { sectionNesting: '/', duplicates: 'replace', lowerCase: true, quoting: 'none' };
  const text = '[A/B]\nOld=1\n; up\n[A/B]\nName="x" ; side\nGain=1\n';
  const document = open(text, options);
  document.set('a.b.gain', 2);
  expect(JSON.stringify(document.toJS())).toBe('{"a":{"b":{"name":"\\"x\\"","gain":2}}}');
  expect(String(document)).toBe(text.replace('Gain=1', 'Gain=2'));
  expect(read('[ s]\na =x', { keepPadding: ['entries', 'sections'] })).toEqual({
    ' s': { 'a ': 'x' },
  });
  expect(thrownBy(() => open('a=1\nb=\n', { strict: ['emptyValues'] })).line).toBe(2);
});

it('@notfounnd/ini-parser: lists of strings, several lines, bad input', () => {
  const document = open('top=1\n???\n[s]\na=\n  x\n  y\n', { values: 'list' });
  expect(document.toJS()).toEqual({ top: ['1'], s: { a: ['x', 'y'] } });
  expect(badLines(document)).toEqual([2]);
  expect(read('', { values: 'list' })).toEqual({});
});

it('feather-ini: slashes, closing semicolons, indentation, long lines, a style', () => {
  const style = { lineEnd: ';', pruneEmpty: true, padHeaders: true, spaces: false, indent: '\t' };
  const options = {
    comments: ['//', '#'],
    inlineComments: [';', ' //', ' # '],
    continuation: 'none',
    style,
  };
  const long = 'x'.repeat(100_000);
  const document = open(`// up\na=${long};\n  b=2 // side\n???\n`, options);
  expect(document.toJS()).toEqual({ a: long, b: 2 });
  expect(badLines(document)).toEqual([4]);
  expect(stringify({ s: { a: 1, b: '' }, t: {} }, iniCodec(options))).toBe('[ s ]\n\ta=1;\n');
});

it('Tcl inidict: chosen characters, verbatim entries, fresh sections, line numbers', () => {
  const options = {
    delimiters: ['|'],
    comments: ['%'],
    keepPadding: ['entries'],
    inlineComments: [],
    quoting: 'none',
    continuation: 'none',
    values: 'text',
    duplicates: 'replace',
    strict: ['bareKeys'],
  };
  const document = open('[s]\nold|1\n[s]\n% up\na|1\n b | "x" % y\n', options);
  expect(document.toJS()).toEqual({ s: { a: '1', ' b ': ' "x" % y' } });
  expect(document.getComment('s.a')).toBe('up');
  expect(thrownBy(() => open('[s]\nalone\n', options)).line).toBe(2);
});

// prettier-ignore
it.each([
  ['Tcl inidict', { quoting: 'none', inlineComments: [], continuation: 'none', values: 'text', duplicates: 'replace', style: { spaces: false } }, { s: { a: 'x ; y' } }, '[s]\na=x ; y\n'],
  ['feather-ini', { comments: ['//', '#'], inlineComments: [';', ' //', ' # '], quoting: 'none', continuation: 'none', sectionNesting: 'none', style: { spaces: false } }, { 's.t': { a: 1 } }, '[s.t]\na=1\n'],
  ['php-nested-ini', { preset: 'php', keyNesting: '.', sectionNesting: 'flat' }, { s: { t: { a: 'x' } } }, 's.t.a = "x"\n'],
  ['@notfounnd/ini-parser', { values: 'list', quoting: 'none', delimiters: ['='], inlineComments: [';', '#'], continuation: 'indent', sectionNesting: 'none', style: { arrays: 'lines' } }, { s: { a: ['x', 'y'] } }, '[s]\na =\n    x\n    y\n'],
])('%s: the documented options for a shared file', (_, options, values, text) => {
  expect(stringify(values, iniCodec(options))).toBe(text);
  expect(read(text, options)).toEqual(values);
});

it('Artemis IniConfigParser: detected types, case, the line of each value', () => {
  const document = open('n=3\nN=0.5\n[s]\non=TRUE\n???\n');
  expect(document.toJS()).toEqual({ n: 3, N: 0.5, s: { on: true } });
  expect(document.locate('s.on').line).toBe(4);
  expect(document.problems).toMatchObject([{ code: 'PARSE', line: 5 }]);
});

it('Euphoria MVC config: a default category, quoted strings, dotted keys, comments', () => {
  const style = { quoteAll: true, pruneEmpty: true };
  const options = { rootSection: 'default', sectionNesting: 'none', keyNesting: '.', style };
  const document = open('eq.low = 1\n[mix]\na = 1\n', options);
  expect(document.get('default.eq.low')).toBe(1);
  for (const [key, position] of [['mix.a'], ['mix'], [[], 'after']]) {
    document.setComment(key, 'note', position);
    expect(document.getComment(key, position)).toBe('note');
    document.setComment(key, null, position);
    expect(document.getComment(key, position)).toBeUndefined();
  }
  expect(stringify({ default: { a: 'x' }, none: {} }, iniCodec(options))).toBe(
    '[default]\na = "x"\n',
  );
});

it('Java INI Package: items without values, unique names, file order, empty sections', () => {
  const options = {
    strict: ['duplicateKeys', 'duplicateSections'],
    lowerCase: true,
    style: { bareKeys: true },
  };
  const document = open('[Z]\nMute\n[A]\n', options);
  document.set('z.solo', true);
  expect(String(document)).toBe('[Z]\nMute\nsolo\n[A]\n');
  expect(Object.entries(document.toJS())).toEqual([
    ['z', { mute: true, solo: true }],
    ['a', {}],
  ]);
  expect(thrownBy(() => open('[a]\n[A]\n', options)).line).toBe(2);
});
