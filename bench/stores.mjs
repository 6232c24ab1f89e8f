// The same values, opened by each library that keeps a file.
import path from 'node:path';
import Conf from 'conf';
import Configstore from 'configstore';
import { fileWith, valuesOf } from './data.mjs';
import { Prefs, stringify } from './library.mjs';

export function filesOf(size) {
  const values = valuesOf(size);
  const json = JSON.stringify(values, undefined, '\t');
  return {
    prefsmith: fileWith('prefs.toml', stringify(values, 'toml')),
    conf: fileWith('config.json', json),
    configstore: fileWith('config.json', json),
  };
}

/** prefsmith is given the values as its defaults too, so that it merges and checks types. */
export function storesOf(size, options = {}) {
  const files = filesOf(size);
  return {
    prefsmith: new Prefs({ path: files.prefsmith, defaults: valuesOf(size), ...options }),
    conf: new Conf({ cwd: path.dirname(files.conf) }),
    configstore: new Configstore('bench', undefined, { configPath: files.configstore }),
  };
}

export const forEach = (stores, job) =>
  Object.fromEntries(
    Object.entries(stores).map(([name, store]) => [name, (count) => job(store, count)]),
  );
