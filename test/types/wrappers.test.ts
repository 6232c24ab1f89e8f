// An app's own functions around `Prefs`, compiled with declarations against the built package.
import { cpSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { sandbox } from '../storage/rig/sandbox.js';
import { startCompiler } from './compiler.js';

jest.setTimeout(120_000);

const box = sandbox();

const APP = `
import { Prefs, type InputAt, type Key, type KeyIn } from 'prefsmith';
import type { RemotePrefs } from 'prefsmith/electron/renderer';
import { usePref } from 'prefsmith/react';

export interface Settings { lang: 'en' | 'es'; font: { size: number }; proxy?: string; token: string | null }
export interface WithList extends Settings { recent: string[] }
declare const prefs: Prefs<Settings>;
declare const lists: Prefs<WithList>;
declare const remote: RemotePrefs<Settings>;

export const byPath = <const K extends Key>(key: KeyIn<Settings, K>) => [prefs.get(key), remote.get(key, 1)];
export const toPath = <const K extends Key>(key: KeyIn<Settings, K>, value: InputAt<Settings, K>) => prefs.set(key, value);
export const ofAny = <T extends object, const K extends Key>(any: Prefs<T>, key: KeyIn<T, K>) => [any.getAll(), any.get(key)];
export const bound = { get: prefs.get.bind(prefs), set: remote.set.bind(remote) };

export const get = <K extends keyof Settings>(key: K): Settings[K] => prefs.get(key);
export const getRemote = <K extends keyof Settings>(key: K): Settings[K] => remote.get(key);
export const useSetting = <K extends keyof Settings>(key: K) => usePref(remote, key);
export const getList = <K extends keyof WithList>(key: K) => lists.get(key);
export const others = <K extends keyof Settings>(key: K) =>
  [prefs.has(key), prefs.getDefault(key), prefs.get(key, 1), prefs.delete(key), prefs.overwrite(key)] as const;
export function set<K extends keyof WithList>(key: K, value: WithList[K]) {
  lists.set(key, value);
  lists.set(key, lists.get(key));
  if (value !== undefined) lists.set(key, value);
}
export function follow<K extends keyof Settings>(key: K, value: Settings[K], listener: (value: Settings[K]) => void) {
  prefs.onChange(key, listener);
  prefs.update(key, () => value);
  return remote.set(key, value);
}
export const patch = (some: Partial<WithList>, few: Partial<Settings>) => [lists.set(some), remote.set(few)];

get('lang') satisfies 'en' | 'es';
getList('recent') satisfies readonly string[];
// @ts-expect-error the value of another key
set('lang', 1);
// @ts-expect-error a misspelt name beside a right one
prefs.set({ lang: 'en', lnag: 'es' });
// @ts-expect-error a wrong value
prefs.set({ lang: 'de' });
// @ts-expect-error a value for any key is not one for this key
export const wrong = <K extends keyof Settings>(key: K, value: string) => prefs.set(key, value);
`;

test('wrappers compile, and all their types can be named', () => {
  for (const name of ['dist', 'package.json']) {
    const to = box.at(`node_modules/prefsmith/${name}`);
    cpSync(path.join(__dirname, '../..', name), to, { recursive: true });
  }
  writeFileSync(box.at('app.ts'), APP);
  const compiler = startCompiler({ composite: true, declaration: true, noEmit: false, types: [] });
  expect(compiler.errorsInFile(box.at('app.ts'))).toEqual([]);
});
