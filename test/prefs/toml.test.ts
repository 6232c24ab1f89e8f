import { defineCodec, parse, parseDocument, stringify } from '../../src/index.js';
import { FORMATS } from '../formats.js';
import { failure, fileOf, MANUAL } from './rig.js';

const file = fileOf(FORMATS.find(({ name }) => name === 'toml'));

test('mistyped values are read as the type of the default, unless checkTypes is off', () => {
  file.write('size = "15"\nversion = 1.10\n');
  const defaults = { size: 1, version: '' };
  expect(file.open({ defaults }).getAll()).toEqual({ size: 15, version: '1.10' });
  expect(file.open({ defaults, checkTypes: false }).getAll()).toEqual({ size: '15', version: 1.1 });
});

test('one bad element costs the array', () => {
  file.write('recent = ["x", {}]\n');
  const prefs = file.open();
  expect([prefs.get('recent'), prefs.problems]).toMatchObject([['a', 'b'], [{ path: ['recent'] }]]);
});

test('a null default takes anything, and null removes its key, also in a replay', () => {
  const prefs = file.open({ ...MANUAL, defaults: { proxy: null } });
  expect(file.text()).toBe('');
  prefs.set('proxy/port', 1);
  prefs.set('proxy', null);
  expect([prefs.has('proxy'), prefs.get('proxy')]).toEqual([false, null]);
  prefs.set('proxy/port', 2);
  file.write('mine = 1\n');
  prefs.save();
  expect(file.stored()).toEqual({ mine: 1, proxy: { port: 2 } });
});

test('a null with no such default is unsupported', () => {
  expect(() => file.open().set('other', null)).toThrow(failure('UNSUPPORTED'));
});

test('a byte-order mark, UTF-16 and CRLF stay', () => {
  file.write(Buffer.from('\uFEFFlang = "en" # mine\r\n', 'utf16le'));
  file.open().set('lang', 'es');
  expect(file.box.text()).toBe(Buffer.from('\uFEFFlang = "es" # mine\r\n', 'utf16le').toString());
});

test('text that is not UTF-8 is read as Windows-1252, with a problem', () => {
  file.write(Buffer.from('lang = "é"\n', 'latin1'));
  const prefs = file.open();
  expect([prefs.get('lang'), prefs.problems]).toMatchObject(['é', [{ code: 'ENCODING' }]]);
});

test('a defined codec serves Prefs and saveAs, and its errors become ParseErrors', () => {
  const codec = defineCodec({
    name: 'plain',
    extensions: ['.plain'],
    parse: (text) => JSON.parse(text),
    stringify: (table) => JSON.stringify(table),
  });
  const path = file.box.at('copy.plain');
  file.open({ defaults: { a: 1 } }).saveAs(path, codec);
  const prefs = file.open({ path, codec });
  prefs.set('b', null);
  expect(prefs.toString()).toBe('{"a":1,"b":null}');
  expect(() => parse('{', codec)).toThrow(failure('PARSE', 'plain'));
});

test.each([
  ['bytes for text', 'INVALID_VALUE', () => parse(Buffer.from(''), 'toml')],
  ['an unknown codec', 'INVALID_OPTION', () => parseDocument('', 'yaml')],
  ['an unknown context option', 'INVALID_OPTION', () => parse('', 'toml', { file: 'x' })],
  ['an array for a table', 'INVALID_VALUE', () => stringify([], 'toml')],
  ['half a codec', 'INVALID_OPTION', () => defineCodec({ name: 'x', extensions: [] })],
])('%s is refused with %s', (_, code, call) => {
  expect(call).toThrow(failure(code));
});
