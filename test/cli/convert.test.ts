import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { decode, encode } from '@msgpack/msgpack';
import { parse } from '../../src/index.js';
import { commandLine } from './rig.js';

const { box, run, pipe, write, read } = commandLine();
const QUIET = { status: 0, stdout: '', stderr: '' };

const KILN = `# The kiln in the shed

# Printed on the label
serial = "01234"
lit = true # since noon
answer = "yes"
holds = [10, 25]

# For stoneware
[glaze]
peak = 1240.5 # degrees
offset = -3
names = ["ash", "7"]
`;

test('values, types and comments last through five formats and back', () => {
  const files = ['a.toml', 'b.ini', 'c.prefs', 'd.ura', 'e.jsonc', 'f.toml'];
  write(files[0], KILN);
  for (const [index, file] of files.slice(1).entries())
    expect(run('convert', files[index], file)).toEqual(QUIET);
  expect(parse(read('f.toml'), 'toml')).toEqual(parse(KILN, 'toml'));
  expect(read('f.toml').match(/#.*/g)).toEqual(KILN.match(/#.*/g));
});

test('standard input goes to standard output, and a preset to the side that is INI', () => {
  const words = ['convert', '-', '--format', 'json', '--to', 'ini', '--preset', 'php'];
  expect(pipe('{"name":"ash"}', ...words).stdout).toMatch(/^name ?= ?["']ash["']\n$/);
});

test('each option goes to the side that knows it', () => {
  write('a.ura', 'bed:\n    north:\n        litres: 3\n');
  const options = '{"lenient":true,"plurals":{"bed":"beds"}}';
  expect(run('convert', 'a.ura', '--to', 'cola', '--options', options).stdout).toContain(
    'plural beds',
  );
});

test('an existing file is replaced only with --force', () => {
  write('a.toml', 'a = 1\n');
  write('b.json', 'old');
  expect(run('convert', 'a.toml', 'b.json')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--force'),
  });
  expect(read('b.json')).toBe('old');
  expect(run('convert', 'a.toml', 'b.json', '--force')).toEqual(QUIET);
  expect(JSON.parse(read('b.json'))).toEqual({ a: 1 });
});

test.each([
  [['b.xml'], 'the extension of b.xml'],
  [[], 'give --to'],
  [['--to', 'xml'], 'xml is no format'],
  [['b.json', '--preset', 'git'], '--preset is for ini'],
  [['b.ini', '--options', '{"colour":1}'], 'colour'],
])('%j is wrong usage', (words, message) => {
  write('a.toml', 'a = 1\n');
  expect(run('convert', 'a.toml', ...words)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test.each([
  ['{"a":{"b":null}}', 'out.toml', '"a/b"'],
  ['{"a":[{"b":null}]}', 'out.mi', '"a/0/b"'],
  ['{"a":{"b":18446744073709551616}}', 'out.msgpack', '"a/b"'],
])('%s fails with its key in %s, and nothing is written', (text, out, key) => {
  write('in.json', text);
  expect(run('convert', 'in.json', out)).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(key),
  });
  expect(readdirSync(box.folder)).toEqual(['in.json']);
});

test.each([
  ['a.toml', 'a = 1\n\n# loose\n\nb = 2\n', 'json', '1 line of comment', '"b": 2'],
  [
    'a.toml',
    '# Loaded\nmods = ["caves"]\n',
    'mimi',
    '"mods" reads back as array only',
    '1: "caves"',
  ],
  ['a.toml', 'at = 2026-01-02T03:04:05Z\n', 'json', '"at" reads back as date only', '2026-01-02T'],
  ['a.json', '{"s":[{"a":1},{"a":"2","l":[1]}]}', 'mimi', '"s" reads back', 'a: "2"'],
  ['a.toml', 'x = -0.0\n', 'ini', '"x" reads back as the number 0', 'x = 0'],
  ['a.toml', 'x = -8\n', 'rune', '"x" reads back as number only', '"-8"'],
  ['a.rune', '@title "Kiln"\na 1\n', 'toml', 'metadata is left out', 'a = 1'],
  ['a.cola', 'bed plural beds:\n  north:\n    a: 1\n  ;\n;\n', 'toml', '"plurals"', 'a = 1'],
])('%s with %j gives a warning in %s', (file, text, format, warning, result) => {
  write(file, text);
  expect(run('convert', file, '--to', format)).toEqual({
    status: 0,
    stdout: expect.stringContaining(result),
    stderr: expect.stringContaining(warning),
  });
});

test.each([
  ['a.rune', '@title "Kiln"\n# Hot\npeak 9\n', 'b.rune', /@title "Kiln"[^]*# Hot\npeak 9/],
  ['a.cola', 'bed plural beds:\n  north:\n    a: 1\n  ;\n;\n', 'b.md', /```cola\nbed plural beds/],
])('the metadata of %s stays within its format', (file, text, out, result) => {
  write(file, text);
  expect(run('convert', file, out)).toEqual(QUIET);
  expect(read(out)).toMatch(result);
});

describe('the text around the data', () => {
  const FENCE = '```cola\na: 1\n```\n';

  it.each([
    ['a.md', `# Kiln\n\n${FENCE}`, 'b.toml', '# Kiln'],
    ['a.md', `${FENCE}Between\n${FENCE.replace('a:', 'b:')}`, 'b.cola', 'Between'],
    ['a.md', `${FENCE}\nBelow\n`, 'b.msgpack', 'Below'],
    ['a.toml', '#:schema kiln.json\na = 1\n', 'b.jsonc', '#:schema kiln.json'],
    ['a.ini.php', ';<?php exit; ?>\na = 1\n', 'b.toml', ';<?php exit; ?>'],
  ])('of %s with %j gives a warning in %s', (file, text, out, start) => {
    write(file, text);
    expect(run('convert', file, out)).toEqual({
      ...QUIET,
      stderr: `warning: the text around the data is left out, starting with "${start}"\n`,
    });
  });

  it.each([
    ['a.md', `# Kiln\n\n${FENCE}`, 'b.md'],
    ['a.md', FENCE, 'b.toml'],
    ['a.prefs', '#PREFS\na=1\n', 'b.toml'],
  ])('of %s with %j gives none in %s', (file, text, out) => {
    write(file, text);
    expect(run('convert', file, out)).toEqual(QUIET);
  });
});

describe('the tags of YAML', () => {
  const TAGGED = 'a: !secret one\nb: !secret two\nt: !Group\n  l: [!Ref x]\n';

  it('give a warning in another format', () => {
    write('a.yaml', TAGGED);
    expect(run('convert', 'a.yaml', 'b.toml')).toEqual({
      ...QUIET,
      stderr: 'warning: tags are left out, and only their values are kept: !secret, !Group, !Ref\n',
    });
    expect(parse(read('b.toml'), 'toml')).toEqual({ a: 'one', b: 'two', t: { l: ['x'] } });
  });

  it('stay in YAML', () => {
    write('a.yaml', TAGGED);
    expect(run('convert', 'a.yaml', 'b.yml')).toEqual(QUIET);
    expect(read('b.yml')).toBe(TAGGED);
  });

  it('give no warning if they only name a type, or are text', () => {
    write('a.yaml', 'a: !!str 1\nb: "!x"\nc: # !y\n  text\n');
    expect(run('convert', 'a.yaml', 'b.toml')).toEqual(QUIET);
  });
});

describe('references, variables and imports', () => {
  beforeEach(() => write('base.ura', 'a: 1\n'));

  it.each([
    ['a.rune', 'a 1\nb a\n', 'b.toml'],
    ['a.rune', 'a $env.HOME\n', 'b.msgpack'],
    ['a.ura', '$peak: 9\na: $peak\n', 'b.rune'],
    ['a.ura', 'a: "$HOME/kiln"\n', 'b.toml'],
    ['a.ura', 'import "base.ura"\n', 'b.ura'],
  ])('of %s with %j give a warning in %s', (file, text, out) => {
    write(file, text);
    expect(run('convert', file, out)).toEqual({
      ...QUIET,
      stderr: 'warning: references, variables and imports become the values that they have now\n',
    });
  });

  it.each([
    ['a.rune', 'a $env.HOME\nb a\n', 'b.rune'],
    ['a.ura', '$peak: 9\na: $peak\n', 'b.ura'],
  ])('of %s with %j stay in %s', (file, text, out) => {
    write(file, text);
    expect(run('convert', file, out)).toEqual(QUIET);
    expect(read(out)).toBe(text);
  });
});

test('rune-export has globals, items and metadata, and always items', () => {
  write('a.rune', '@title "Kiln"\npeak 9\nglaze:\n  top peak\nend\n');
  expect(run('convert', 'a.rune', 'a.json', '--to', 'rune-export')).toEqual({
    ...QUIET,
    stderr: expect.stringMatching(/^warning: references.*\n$/),
  });
  expect(JSON.parse(read('a.json'))).toEqual({
    globals: { peak: 9 },
    items: { glaze: { top: 9 } },
    metadata: { title: 'Kiln' },
  });
  expect(JSON.parse(pipe('', 'convert', '-', '--to', 'rune-export').stdout)).toEqual({ items: {} });
});

test('MessagePack keeps bigints, dates and bytes, and writes integers as integers', () => {
  const values = { big: 2n ** 63n, wide: 2n ** 40n, at: new Date(1234), raw: Uint8Array.of(1, 2) };
  const packed = encode(values, { useBigInt64: true });
  write('a.mpack', packed);
  expect(run('convert', 'a.mpack', 'b.msgpack')).toEqual(QUIET);
  expect([...readFileSync(box.at('b.msgpack'))]).toEqual([...packed]);
  write('c.toml', 'big = 9007199254740993\n');
  expect(run('convert', 'c.toml', 'b.msgpack', '--force')).toEqual(QUIET);
  expect(String(decode(readFileSync(box.at('b.msgpack')), { useBigInt64: true }).big)).toBe(
    '9007199254740993',
  );
  const words = ['convert', '-', '--format', 'msgpack', '--to', 'toml'];
  expect(pipe(encode({ wide: 2 ** 40 }), ...words).stdout).toBe('wide = 1099511627776\n');
});

test.each([
  [Uint8Array.of(0x81), 'cannot be read as MessagePack'],
  [encode([1]), 'expected a plain object'],
])('MessagePack that holds no table is refused', (bytes, message) => {
  write('a.msgpack', bytes);
  expect(run('convert', 'a.msgpack', 'b.json').stderr).toContain(message);
  expect(existsSync(box.at('b.json'))).toBe(false);
});
