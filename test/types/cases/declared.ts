import { Prefs, type InputAt, type Key, type KeyIn, type Value } from '../../../src/index.js';
import { typeOf } from './exactly.js';

interface Folder {
  name: string;
  parent?: Folder;
  children: Folder[];
}

type Json = string | number | Json[] | { [name: string]: Json };

interface Settings {
  theme: 'light' | 'dark';
  colour: `#${string}`;
  zoom?: number;
  token: string | null;
  proxy?: { host: string; port?: number };
  hosts: Record<string, { port: number }>;
  slots: Record<number, string>;
  size: [number, number];
  backup: { kind: 'disk'; folder: string } | { kind: 'cloud'; url: string };
  root?: Folder;
  extra?: Json;
  anything?: unknown;
}

const prefs = new Prefs<Settings>({
  path: 'prefs.toml',
  defaults: {
    theme: 'dark',
    colour: '#fff',
    token: null,
    hosts: {},
    slots: {},
    size: [800, 600],
    backup: { kind: 'disk', folder: '.' },
  },
});

declare const name: string;
declare const index: number;
typeOf(prefs.get('theme')).is<'light' | 'dark'>();
typeOf(prefs.get('colour')).is<`#${string}`>();
typeOf(prefs.get('token')).is<string | null>();
typeOf(prefs.get('zoom')).is<number | undefined>();
typeOf(prefs.get('zoom', 1)).is<number>();
typeOf(prefs.get('proxy/host')).is<string | undefined>();
typeOf(prefs.get('hosts/example.com/port')).is<number | undefined>();
typeOf(prefs.get(['hosts', name, 'port'])).is<number | undefined>();
typeOf(prefs.get(`hosts/${name}/port`)).is<number | undefined>();
typeOf(prefs.get('slots/3')).is<string | undefined>();
typeOf(prefs.get(['slots', index])).is<string | undefined>();
typeOf(prefs.get('size')).is<readonly [number, number]>();
typeOf(prefs.get('size[1]')).is<number>();
typeOf(prefs.get(['size', index])).is<number | undefined>();
typeOf(prefs.get('backup/kind')).is<'disk' | 'cloud'>();
typeOf(prefs.get('backup/url')).is<string | undefined>();
typeOf(prefs.get('root.children[0].parent.parent.children[1].parent.name')).is<
  string | undefined
>();
typeOf(prefs.get('anything/at/all')).is<Value | undefined>();

declare const folder: Folder;
declare const settings: Settings;
prefs.set('zoom', 2);
prefs.set('token', 'secret');
prefs.set('proxy', { host: 'a' });
prefs.set('backup', { kind: 'cloud', url: 'a' });
prefs.set('root', folder);
prefs.set('extra/a/0', [{ b: 1 }]);
prefs.update('zoom', (zoom = 1) => zoom * 2);
prefs.overwrite({ proxy: { port: 1 }, hosts: { a: { port: 1 } } });
prefs.overwrite({ theme: settings.theme, root: settings.root });
// @ts-expect-error not in the union
prefs.set('theme', 'blue');
// @ts-expect-error not of the pattern
prefs.set('colour', 'blue');
// @ts-expect-error an optional key is removed with delete
prefs.set('zoom', undefined);
// @ts-expect-error null is one member of this type, not a default that takes anything
prefs.set('token', 1);
// @ts-expect-error too short for the tuple
prefs.set('size', [1]);
// @ts-expect-error the members of two kinds
prefs.set('backup', { kind: 'cloud', folder: '.' });
// @ts-expect-error a misspelt name below a record
prefs.get('hosts/example.com/prot');
// @ts-expect-error a misspelt name in a recursive type
prefs.get('root/parent/parent/nmae');
// @ts-expect-error the defaults must fit the type
new Prefs<{ lang: string }>({ path: 'prefs.toml', defaults: { lang: 1 } });

// An app's own functions can pass keys on.
function read<const K extends Key>(key: KeyIn<Settings, K>) {
  return prefs.get(key);
}
function write<const K extends Key>(key: KeyIn<Settings, K>, value: InputAt<Settings, K>) {
  prefs.set(key, value);
}
function fileOf<T extends object>(any: Prefs<T>) {
  return any.path;
}
typeOf(read('proxy.port')).is<number | undefined>();
write('theme', 'light');
fileOf(prefs);
// @ts-expect-error a misspelt path
read('proxy.prot');
