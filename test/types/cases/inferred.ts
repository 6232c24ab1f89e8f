import { Prefs, type Table, type Value } from '../../../src/index.js';
import { typeOf } from './exactly.js';

const prefs = new Prefs({
  path: 'prefs.toml',
  defaults: {
    lang: 'en',
    spellcheck: true,
    theme: 'dark' as 'dark' | 'light',
    scheme: { accent: '#3b82f6', font: { family: 'Fira Code', size: 14 } },
    recent: ['a.txt'],
    grid: [[1, 2]],
    servers: [{ host: 'a', port: 1 }],
    hosts: { 'example.com': { port: 80 } },
    'editor.fontSize': 12,
    files: { '/home/me/a.txt': 1 },
    pages: { 404: 'missing' },
    seen: new Date(),
    salt: new Uint8Array(),
    big: 1n,
    shortcuts: {},
    plugins: [],
    bounds: null,
  },
  comments: { 'scheme/font/size': 'In points', 'shortcuts/save': 'A chord' },
});

// Every spelling leads to the same type.
typeOf(prefs.get('lang')).is<string>();
typeOf(prefs.get('editor.fontSize')).is<number>();
typeOf(prefs.get('scheme/font/size')).is<number>();
typeOf(prefs.get('/scheme/font/size')).is<number>();
typeOf(prefs.get('scheme.font.size')).is<number>();
typeOf(prefs.get(['scheme', 'font', 'size'])).is<number>();
typeOf(prefs.getDefault('spellcheck')).is<boolean>();
typeOf(prefs.get('scheme/font')).is<{ readonly family: string; readonly size: number }>();
typeOf(prefs.getAll().scheme.font.size).is<number>();
typeOf(prefs.defaults.recent).is<readonly string[]>();

// An element may be absent.
typeOf(prefs.get('recent[0]')).is<string | undefined>();
typeOf(prefs.get('recent/0')).is<string | undefined>();
typeOf(prefs.get('recent.0')).is<string | undefined>();
typeOf(prefs.get(['recent', 0])).is<string | undefined>();
typeOf(prefs.get('grid[0][1]')).is<number | undefined>();
typeOf(prefs.get('servers[0].port')).is<number | undefined>();
typeOf(prefs.get('servers/0/port', 80)).is<number>();
typeOf(prefs.get('recent[0]', null)).is<string | null>();

// Names may hold dots and slashes, or be numbers.
typeOf(prefs.get('hosts/example.com/port')).is<number>();
typeOf(prefs.get('hosts.example\\.com.port')).is<number>();
typeOf(prefs.get('/editor.fontSize')).is<number>();
typeOf(prefs.get(['files', '/home/me/a.txt'])).is<number>();
typeOf(prefs.get('pages/404')).is<string>();
typeOf(prefs.get(['pages', 404])).is<string>();

// Dates and bytes are leaves; {}, [] and null take anything.
typeOf(prefs.get('seen')).is<Date>();
typeOf(prefs.get('salt')).is<Uint8Array>();
typeOf(prefs.get('big')).is<bigint>();
typeOf(prefs.get('shortcuts')).is<Table>();
typeOf(prefs.get('plugins')).is<readonly Value[]>();
typeOf(prefs.get('bounds')).is<Value>();
typeOf(prefs.get('shortcuts/file/save')).is<Value | undefined>();
typeOf(prefs.get('plugins[0].name')).is<Value | undefined>();

// Paths may come from data.
declare const name: string;
declare const index: number;
declare const segments: string[];
declare const either: 'lang' | 'scheme/font/size';
typeOf(prefs.get(name)).is<Value | undefined>();
typeOf(prefs.get(segments)).is<Value | undefined>();
typeOf(prefs.get(['shortcuts', ...segments])).is<Value | undefined>();
typeOf(prefs.get(['shortcuts', name])).is<Value | undefined>();
typeOf(prefs.get(['scheme', name])).is<Value | undefined>();
typeOf(prefs.get(`shortcuts/${name}`)).is<Value | undefined>();
typeOf(prefs.get(`servers[${index}].host`)).is<string | undefined>();
typeOf(prefs.get(['servers', index, 'host'])).is<string | undefined>();
typeOf(prefs.get(either)).is<string | number>();

// @ts-expect-error a misspelt name
prefs.get('lnag');
// @ts-expect-error a misspelt parent
prefs.get('scheme/fnot/size');
// @ts-expect-error a misspelt leaf
prefs.get('scheme.font.szie');
// @ts-expect-error a misspelt segment
prefs.get(['scheme', 'fnot']);
// @ts-expect-error a misspelt name before one from data
prefs.get(`shortcut/${name}`);
// @ts-expect-error one of two is misspelt
prefs.get(index > 0 ? 'lang' : 'lnag');
// @ts-expect-error a path with a slash does not split on dots
prefs.get('scheme/font.size');
// @ts-expect-error only a key of the top level is found by a name with a dot
prefs.get('hosts.example.com');
// @ts-expect-error a string has no keys
prefs.get('lang/length');
// @ts-expect-error nor has a date
prefs.get('seen/getTime');
// @ts-expect-error an array has only indices
prefs.get('recent/length');
// @ts-expect-error an inherited name
prefs.get('toString');
// @ts-expect-error an empty segment
prefs.get('shortcuts//save');
// @ts-expect-error an index is a number
prefs.get('shortcuts[save]');
// @ts-expect-error tables are frozen
prefs.get('scheme').font.size = 1;
// @ts-expect-error arrays are frozen
prefs.get('recent').push('b.txt');

interface Rectangle {
  x: number;
  y: number;
}
declare const rectangle: Rectangle;
prefs.set('lang', 'es');
prefs.set('spellcheck', false);
prefs.set('theme', 'light');
prefs.set('scheme/font', { family: 'Hack', size: 12 });
prefs.set('scheme', prefs.get('scheme'));
prefs.set('servers[1]', { host: 'b', port: 2 });
prefs.set('salt', Buffer.from('ab'));
prefs.set(['shortcuts', name], 'Ctrl+S');
prefs.set('shortcuts', rectangle);
prefs.set('plugins', [1, 'a', rectangle]);
prefs.set('bounds', rectangle);
prefs.set(name, [{ a: null }]);
// @ts-expect-error not a number
prefs.set('scheme/font/size', '14');
// @ts-expect-error not in the union
prefs.set('theme', 'blue');
// @ts-expect-error an element of the wrong type
prefs.set('recent', [1]);
// @ts-expect-error a misspelt name in a table
prefs.set('scheme/font', { family: 'Hack', size: 12, szie: 12 });
// @ts-expect-error undefined is no value
prefs.set('recent[0]', undefined);
// @ts-expect-error a function is no value
prefs.set('bounds', () => 1);
// @ts-expect-error a map is no value
prefs.set(name, new Map());
// @ts-expect-error an array is no table
prefs.set('shortcuts', ['a']);

prefs.set({ lang: 'es', 'scheme.font.size': 1, 'shortcuts/save': 'Ctrl+S', theme: 'light' });
prefs.set({ [name]: 1 });
// @ts-expect-error a misspelt path
prefs.set({ lang: 'es', 'scheme/fnot/size': 1 });
// @ts-expect-error not a string
prefs.set({ lang: 1, spellcheck: false });

prefs.update('scheme/font/size', (size) => size + 1);
prefs.update('recent', (recent) => ['b.txt', ...recent]);
prefs.update('theme', (theme) => (theme === 'dark' ? 'light' : 'dark'));
prefs.update('theme', () => 'dark');
// @ts-expect-error not a number
prefs.update('scheme/font/size', (size) => String(size));

prefs.overwrite();
prefs.overwrite('lang');
prefs.overwrite(name);
prefs.overwrite(['scheme', 'font']);
prefs.overwrite({ lang: 'es', scheme: { font: { size: 1 } }, 'editor.fontSize': 9 });
// @ts-expect-error a misspelt path
prefs.overwrite('lnag');
// @ts-expect-error an array is one path
prefs.overwrite(['lang', 'theme']);
// @ts-expect-error a key that is undefined by accident must not reset everything
prefs.overwrite(undefined);
// @ts-expect-error the names in a table are literal
prefs.overwrite({ 'scheme/font/size': 1 });

typeOf(prefs.has('lang')).is<boolean>();
typeOf(prefs.delete('recent[0]')).is<boolean>();
typeOf(prefs.pop('lang')).is<Value | undefined>();
typeOf(prefs.keys()).is<string[]>();
typeOf(prefs.values('shortcuts')).is<Value[]>();
typeOf(prefs.entries(['scheme', 'font'])).is<[string, Value][]>();
prefs.rename('language', 'lang');
prefs.locate('scheme.font');
// @ts-expect-error a misspelt path
prefs.has('lnag');
// @ts-expect-error a misspelt path
prefs.getDefault('lnag');
// @ts-expect-error a misspelt path
prefs.delete('lnag');
// @ts-expect-error a misspelt path
prefs.pop('lnag');
// @ts-expect-error a misspelt path
prefs.keys('shceme');
// @ts-expect-error a misspelt path
prefs.rename('language', 'lnag');
// @ts-expect-error a misspelt path
prefs.locate('lnag');

prefs.setComment('lang', 'The language', 'inline');
prefs.setComment([], null, 'after');
prefs.setComment(segments, 'Either', 'after');
prefs.getComment([]);
// @ts-expect-error only the file has an end
prefs.setComment('lang', 'The language', 'after');
// @ts-expect-error the file has no line of its own
prefs.getComment([], 'inline');

prefs.onChange((changes) => changes.map((change) => change.path));
prefs.onChange('scheme/font/size', (size, previous) => {
  typeOf(size).is<number>();
  typeOf(previous).is<number>();
});
// @ts-expect-error a misspelt path
prefs.onChange('shceme', () => undefined);
