import { parseDocument, PrefsError, type Key, type Table, type Value } from '../../index.js';
import type { Command } from '../command.js';
import { edit } from '../editing.js';
import { FORMAT_FLAGS } from '../formats.js';
import { keyFrom } from '../keys.js';
import { warn } from '../output.js';
import { fromJson, inPlaceOf } from '../value-reading.js';

export const set: Command = {
  name: 'set',
  usage: 'FILE KEY VALUE',
  summary: 'Changes or adds a value, and leaves all else in the file as it is',
  example: 'prefsmith set player.toml output/volume 40',
  operands: [3, 3],
  flags: {
    json: { help: 'Takes VALUE as JSON, whatever type the old value has' },
    ...FORMAT_FLAGS,
  },
  run([file = '', word = '', text = ''], flags) {
    const key = keyFrom(word);
    let value = flags.json ? fromJson(text) : undefined;
    try {
      edit(file, flags, (prefs) => {
        value ??= flags.json ? null : inPlaceOf(prefs.get(key), text, word);
        prefs.set(key, value);
      });
    } catch (error) {
      const taken = value ?? undefined;
      if (!(error instanceof PrefsError) || error.code !== 'UNSUPPORTED' || taken === undefined)
        throw error;
      // Some formats hold a value only for a program that has a default of its type.
      const defaults = defaultsFor(key, taken);
      if (!defaults) throw error;
      edit(
        file,
        flags,
        (prefs) => {
          prefs.set(key, taken);
        },
        defaults,
      );
      warn(`${word} reads back as this value only where the app has a default of its type`);
    }
  },
};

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
