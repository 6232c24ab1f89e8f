import { execFileSync } from 'node:child_process';
import { mkdirSync, truncateSync } from 'node:fs';
import { parse, parseDocument } from '../../src/index.js';
import { failure, forEachFormat, onPosix } from './rig.js';

const MANY = 100_000;
const LIMIT = failure('LIMIT');
const RAISED = { limits: { depth: 1_000_000 } };
const nested = (depth) => Array.from({ length: depth }).reduce((k) => ({ k }), 1);
const stairs = (line) => Array.from({ length: 3000 }, (_, i) => '\t'.repeat(i) + line).join('\n');

forEachFormat((file) => {
  onPosix('a sparse file of 3 GiB is a LIMIT', () => {
    file.write('');
    truncateSync(file.path(), 3 * 2 ** 30);
    expect(() => file.open()).toThrow(LIMIT);
  });

  onPosix('a FIFO is named as such', () => {
    execFileSync('mkfifo', [file.path()]);
    expect(() => file.open()).toThrow(/a pipe.*not a file/);
  });

  test('a folder is named as such', () => {
    mkdirSync(file.path());
    expect(() => file.open()).toThrow(/a folder, not a file/);
  });

  test.each([{}, RAISED])('an edit that nests too deep is a LIMIT, given %j', (options) => {
    const [prefs, before] = [file.open(options), file.text()];
    expect(() => prefs.set('k', nested(MANY))).toThrow(LIMIT);
    expect(() => prefs.set(Array(MANY).fill('k'), 1)).toThrow(LIMIT);
    expect(() => prefs.rename('scheme', Array(MANY).fill('k'))).toThrow(LIMIT);
    expect(file.text()).toBe(before);
  });
});

describe.each([{}, RAISED])('given %j', (context) => {
  test.each([
    ['toml', 'brackets', `a = ${'['.repeat(MANY)}`],
    ['toml', 'braces', `a = ${'{a='.repeat(MANY)}`],
    ['toml', 'header segments', `[${'a.'.repeat(MANY)}a]`],
    ['toml', 'key segments', `${'a.'.repeat(MANY)}a = 1`],
    ['ini', 'header segments', `[${'a.'.repeat(MANY)}a]\nb = 1`],
    ['ini', 'JSON brackets', `a[json] = ${'['.repeat(MANY)}${']'.repeat(MANY)}`],
    ['prefs', 'brackets', `a=${'['.repeat(MANY)}`],
    ['prefs', 'indents', stairs('a=>')],
    ['prefs', 'digits', `a=${'1'.repeat(4301)}`],
    ['prefs', 'digits in a range', `a=range(${'1'.repeat(4301)}, 0)`],
    ['json', 'brackets', `{"a":${'['.repeat(MANY)}`],
    ['json', 'braces', '{"a":'.repeat(MANY)],
    ['json', 'digits', `{"a":${'1'.repeat(4301)}}`],
    ['rune', 'blocks', 'a: '.repeat(MANY)],
    ['rune', 'brackets', `a ${'['.repeat(MANY)}`],
    ['cola', 'entities', 'a: '.repeat(MANY)],
  ])('%s with too many %s is a LIMIT', (codec, _, text) => {
    expect(() => parse(text, codec, context)).toThrow(LIMIT);
  });
});

test.each(['toml', 'rune', 'ini', 'prefs', 'json', 'cola'])(
  '%s is edited at the greatest depth',
  (codec) => {
    const document = parseDocument('', codec, RAISED);
    document.set('k', nested(255));
    document.rename('k', 'j');
    expect(parse(String(document), codec, RAISED)).toEqual({ j: nested(255) });
    expect(() => document.rename('j', 'a/b')).toThrow(/256 levels deep: flatten it$/);
  },
);

test('a number is replaced however many groups of digits it has', () => {
  const document = parseDocument(`a = 1${'_000'.repeat(2_500_000)}.5`, 'toml');
  document.set('a', 1234.5);
  expect(String(document)).toBe('a = 1_234.5');
});

test('INI reads a name of millions of letters that are not Latin', () => {
  const name = 'ж'.repeat(9_000_000);
  const values = parse(`[${name} "a"]\nb = c\n ${name} = d\n`, 'ini');
  expect(Object.keys(values[name].a).map((key) => key.length)).toEqual([1, name.length]);
});

test('every array on one long line is added to', () => {
  const rows = (...more) => Array.from({ length: 5000 }, (_, i) => [i, ...more]);
  const line = (arrays) => `  a = [${arrays.map((row) => `[${row.join(', ')}]`).join(', ')}]\n`;
  const document = parseDocument(line(rows()), 'toml');
  document.set('a', rows(-1));
  expect(String(document)).toBe(line(rows(-1)));
});
