import { Prefs, type Table, type Value } from '../../../src/index.js';
import { typeOf } from './exactly.js';

const path = 'prefs.toml';

const computed = new Prefs({ path, defaults: () => ({ lang: 'en', font: { bold: false } }) });
typeOf(computed.get('lang')).is<string>();
typeOf(computed.get('font/bold')).is<boolean>();
// @ts-expect-error a misspelt path
computed.get('lnag');

const CONSTANTS = {
  lang: 'en',
  font: { size: 14, bold: false },
  recent: ['a.txt', 'b.txt'],
  servers: [{ port: 1 }, { port: 2 }],
  plugins: [],
  shortcuts: {},
  bounds: null,
} as const;
const constant = new Prefs({ path, defaults: CONSTANTS });
typeOf(constant.get('lang')).is<string>();
typeOf(constant.get('font')).is<{ readonly size: number; readonly bold: boolean }>();
typeOf(constant.get('recent')).is<readonly string[]>();
typeOf(constant.get('servers[5].port')).is<number | undefined>();
typeOf(constant.get('plugins')).is<readonly Value[]>();
typeOf(constant.get('shortcuts')).is<Table>();
typeOf(constant.get('bounds')).is<Value>();
constant.set('lang', 'es');
constant.set('servers', [{ port: 3 }]);

const none = new Prefs({ path });
typeOf(none.get('any/key')).is<Value | undefined>();
typeOf(none.get(['any', 0], 1)).is<Value>();
none.set('any.key', { a: [1] });
none.set({ 'any/key': 1 });
none.overwrite({ any: { key: 1 } });
none.overwrite('any');
none.overwrite(['any', 'key']);
const table: Table = none.getAll();
// @ts-expect-error undefined is no value
none.set('any', undefined);

const empty = new Prefs({ path, defaults: {} });
typeOf(empty.get('any/key')).is<Value | undefined>();

const loose = new Prefs({ path, defaults: table, comments: { any: 'Text' } });
typeOf(loose.get('any/key')).is<Value | undefined>();

const parsed = new Prefs({ path, defaults: JSON.parse('{}') });
typeOf(parsed.get('any/key')).is<Value | undefined>();
