// Has PyYAML, and the `yaml` package as 1.1 and 1.2, read what we write. It needs python3-yaml.
import { deepStrictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { parseDocument } from 'prefsmith';
import { yamlCodec } from 'prefsmith/yaml';
import { parse } from 'yaml';

/** Debian's package is for Debian's Python, which need not be the first on the PATH. */
const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';

// JSON would hide a key that is no string, and has no infinity.
const READER = `
import json, math, sys, yaml
def plain(value):
    if isinstance(value, dict):
        return {(k if isinstance(k, str) else 'not text: %r' % k): plain(v) for k, v in value.items()}
    if isinstance(value, list):
        return [plain(item) for item in value]
    return {'float': repr(value)} if isinstance(value, float) and not math.isfinite(value) else value
def read(text):
    try:
        return plain(yaml.safe_load(text))
    except Exception as error:
        return str(error)
json.dump([read(text) for text in json.load(sys.stdin.buffer)], sys.stdout, default=repr)
`;
const FLOATS = { inf: Infinity, '-inf': -Infinity, nan: NaN };

const WORDS = `no Yes ON off y N null ~ = << true 1:30 190:20:30.15 0o7 017 089 0x1F 0b11 1_000 1e3 1.e+3
  .5 +1 . .inf -.INF .NaN 2026-01-31 2026-1-1T1:00:00Z 1.2.3 127.0.0.1 --- ... -x --flag C:\\dir é😀`;
const SIGNS = [...'-?:,[]{}#&*!|>\'"%@`\\ \t\n\r\0\x1b\x7f\x85\xa0\u2028\ufeff'];
const TEXTS = [
  ...WORDS.split(/\s+/),
  ...SIGNS.flatMap((s) => [
    s,
    `${s}a`,
    `a${s}`,
    `a${s}b`,
    `a${s} b`,
    `a ${s}b`,
    `${s} a`,
    `a\n${s}b\n`,
  ]),
  ...[
    '',
    '2026-01-31 09:30:00',
    'a\n\n',
    'a\n\nb',
    '\n\n a\n',
    'a\n \nb',
    'word '.repeat(40).trim(),
  ],
];
const NUMBERS = [0, -3, 0.5, 1e21, -1e-7, 1.5e300, 2 ** 53, Infinity, -Infinity, NaN];
const COLLECTIONS = [{}, [], [[1, [2]], { a: { b: [] }, c: 'x\ny' }], { a: [{ b: ' x\ny\n' }] }];
const VALUES = [...TEXTS, ...NUMBERS, ...COLLECTIONS, true, null];

/** Each is a text, and the key to set in it. */
const PLACES = [
  ['', 'k'],
  ['k: old # c\nz: 1\n', 'k'],
  ['z: 1\r\nk: old', 'k'],
  ["k: 'old'\n", 'k'],
  ['k: "old"\n', 'k'],
  ['k: 1.5\n', 'k'],
  ['k:\n    # c\nz: 1\n', 'k'],
  ['k: |\n    old\n\nz: 1\n', 'k'],
  ['k: >-\n  old\n  text\nz: 1\n', 'k'],
  ['k: |+\n  old\n\nz: 1\n', 'k'],
  ['z: 1\nk: |-\n  old', 'k'],
  ['k: [a, old]\n', 'k/1'],
  ['k: {a: 1}\n', 'k/b'],
  ['k:\n- a: old\n  b: 1\n', 'k/0/a'],
  ['k:\n  - - old\n', 'k/0/0'],
  ['k:\n  - old\n', 'k/1'],
  ['k: &k old\nz: *k\n', 'k'],
  ['a: &a\n  k: old\nz:\n  <<: *a\n', 'z/k'],
];

function edited(text, key, value) {
  const document = parseDocument(text, yamlCodec());
  document.set(key, value);
  return { text: String(document), values: document.toJS() };
}

const cases = [
  ...PLACES.flatMap(([text, key]) => VALUES.map((value) => edited(text, key, value))),
  ...TEXTS.flatMap((key) => [edited('', [key], 1), edited('k: {a: 1}\n', ['k', key], 1)]),
];
const input = JSON.stringify(cases.map(({ text }) => text));
const output = execFileSync(PYTHON, ['-c', READER], { input, encoding: 'utf8', timeout: 120_000 });
const byPython = JSON.parse(output, (_, value) => FLOATS[value?.float] ?? value);

const READERS = {
  PyYAML: (_, index) => byPython[index],
  'yaml 1.1': (text) => parse(text, { version: '1.1' }),
  'yaml 1.2': (text) => parse(text, { version: '1.2', merge: true }),
};
for (const [name, read] of Object.entries(READERS)) {
  const wrong = cases.filter(({ text, values }, index) => {
    try {
      deepStrictEqual(read(text, index), values);
      return false;
    } catch {
      return true;
    }
  });
  console.log(`${name}: ${cases.length - wrong.length} of ${cases.length} texts read as we do`);
  for (const { text } of wrong.slice(0, 20)) console.log(`  ${JSON.stringify(text)}`);
  if (wrong.length > 0) process.exitCode = 1;
}
