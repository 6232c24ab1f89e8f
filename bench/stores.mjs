// The same values, opened by each library that keeps a file.
import path from 'node:path';
import Conf from 'conf';
import Configstore from 'configstore';
import { fileWith, valuesOf } from './data.mjs';
import { Prefs, stringify } from './library.mjs';

/** The formats in which an edit is read back without a parse of the whole file. */
export const CODECS = ['toml', 'json'];

const jsonFile = (size) => fileWith('config.json', JSON.stringify(valuesOf(size), undefined, '\t'));
const ourFile = (size, codec) => fileWith(`prefs.${codec}`, stringify(valuesOf(size), codec));

export function filesOf(size) {
  return { prefsmith: ourFile(size, 'toml'), conf: jsonFile(size), configstore: jsonFile(size) };
}

/** prefsmith is given the values as its defaults too, so that it merges and checks types. */
export function prefsOf(size, { codec = 'toml', ...options } = {}) {
  return new Prefs({ path: ourFile(size, codec), defaults: valuesOf(size), ...options });
}

export function confOf(size, options = {}) {
  return new Conf({ cwd: path.dirname(jsonFile(size)), ...options });
}

export function storesOf(size, options = {}) {
  return {
    prefsmith: prefsOf(size, options),
    conf: confOf(size),
    'conf with cache': confOf(size, { cache: true }),
    configstore: new Configstore('bench', undefined, { configPath: jsonFile(size) }),
  };
}

export const forEach = (stores, job) =>
  Object.fromEntries(
    Object.entries(stores).map(([name, store]) => [name, (count) => job(store, count)]),
  );
