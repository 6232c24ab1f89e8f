import { existsSync } from 'node:fs';
import {
  parseDocument,
  PrefsError,
  type Key,
  type Prefs,
  type Table,
  type Value,
} from '../../index.js';
import type { Command } from '../command.js';
import { edit, openToEdit } from '../editing.js';
import { FORMAT_FLAGS, formatFor } from '../formats.js';
import { keyFrom, likelyKey } from '../keys.js';
import { note, warn } from '../output.js';
import { STANDARD_INPUT } from '../standard-input.js';
import { fromJson, inPlaceOf } from '../value-reading.js';

export const set: Command = {
  name: 'set',
  usage: 'FILE KEY VALUE',
  summary: 'Changes or adds a value, and leaves the rest of the file unchanged',
  example: 'prefsmith set player.toml output/volume 40',
  operands: [3, 3],
  flags: {
    json: { help: 'Takes VALUE as JSON, whatever type the old value has' },
    ...FORMAT_FLAGS,
  },
  run([file = '', word = '', text = ''], flags) {
    const key = keyFrom(word);
    const isNewFile = file !== STANDARD_INPUT && !existsSync(file);
    const prefs = openToEdit(file, flags);
    const value = flags.json ? fromJson(text) : inPlaceOf(prefs.get(key), text, word);
    const likely = likelyKey(prefs, key);
    const storeIn = (target: Prefs): void => {
      edit(file, target, () => {
        target.set(key, value);
      });
    };
    try {
      storeIn(prefs);
    } catch (error) {
      if (!(error instanceof PrefsError)) throw error;
      // Some formats hold a value only for a program that has a default of its type.
      // In YAML, `key:` alone is an empty table only for such a program.
      const mayBeEmptyTable = error.code === 'INVALID_KEY' && formatFor(file, flags) === 'yaml';
      if (error.code !== 'UNSUPPORTED' && !mayBeEmptyTable) throw error;
      const defaults = defaultsFor(key, value);
      if (!defaults) throw error;
      storeIn(openToEdit(file, flags, defaults));
      if (!mayBeEmptyTable)
        warn(`${word} reads back as this value only where the app has a default of its type`);
    }
    if (isNewFile) note(`created ${file}`);
    if (likely !== undefined) warn(`${word} is a new key: did you mean ${likely}?`);
  },
};

/** Built in TOML, which refuses a null: under that default, the key would be left out. */
function defaultsFor(key: Key, value: Value): Table | undefined {
  try {
    const document = parseDocument('', 'toml');
    document.set(key, value);
    return document.toJS();
  } catch (error) {
    if (error instanceof PrefsError) return undefined;
    throw error;
  }
}
