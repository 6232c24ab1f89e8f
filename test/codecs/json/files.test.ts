import { readFileSync, writeFileSync } from 'node:fs';
import { jsonCodec, Prefs } from '../../../src/index.js';
import { sandbox } from '../../storage/rig/sandbox.js';

const box = sandbox();
const defaults = { volume: 3, device: null, window: { tabs: ['a'] } };
const textOf = (name) => readFileSync(box.at(name), 'utf8');
const open = (name, options = {}) =>
  new Prefs({ path: box.at(name), defaults, comments: { volume: 'Up to 11' }, ...options });

test.each([
  ['a.json', undefined],
  ['a.json', jsonCodec()],
  ['a.conf', 'json'],
])('JSON.parse reads %s despite the comments option', (name, codec) => {
  open(name, { codec });
  expect(JSON.parse(textOf(name))).toEqual(defaults);
});

test.each([
  ['a.JSONC', undefined],
  ['a.jsonc', jsonCodec()],
  ['a.jsonc', 'json'],
  ['a.json', 'jsonc'],
])('the comments option applies to %s', (name, codec) => {
  open(name, { codec });
  expect(textOf(name)).toContain('  // Up to 11\n  "volume": 3,');
});

test.each(['json', 'jsonc'])('the name %s gives a file its extension', (codec) => {
  const prefs = new Prefs({ appName: 'prefsmith-test', codec, readOnly: true });
  expect(prefs.path.endsWith(`prefs.${codec}`)).toBe(true);
});

test('setComment works in a .json file', () => {
  open('a.json').setComment('volume', 'Mine');
  expect(open('a.json').getComment('volume')).toBe('Mine');
});

describe.each([
  ['a.toml', '# Mine\nvolume = 4\n'],
  ['a.jsonc', '{\n// Mine\n"volume": 4,}'],
  ['a.json', '\uFEFF{\n// Mine\n"volume": 4,}'],
])('a copy of %s', (name, text) => {
  beforeEach(() => writeFileSync(box.at(name), text));

  test('is strict in a .json file', () => {
    open(name).saveAs(box.at('copy.json'));
    open('new.json', { importFrom: box.at(name) });
    expect(JSON.parse(textOf('copy.json'))).toEqual({ volume: 4 });
    expect(JSON.parse(textOf('new.json'))).toEqual({ volume: 4 });
  });

  test('has its comments in a .jsonc file', () => {
    open(name).saveAs(box.at('copy.jsonc'));
    expect(open('copy.jsonc').getComment('volume')).toBe('Mine');
  });
});
