import type { Command } from '../command.js';
import { FORMAT_FLAGS } from '../formats.js';
import { keyFrom, missingKey } from '../keys.js';
import { print } from '../output.js';
import { openSource, warnOfProblems } from '../source.js';
import { bare, isArray, isTable, toJson } from '../values.js';

export const get: Command = {
  name: 'get',
  usage: 'FILE [KEY]',
  summary: 'Prints a value: a scalar as plain text, and a table or an array as JSON',
  example: 'prefsmith get player.toml output/volume',
  operands: [1, 2],
  flags: { json: { help: 'Prints a scalar as JSON too' }, ...FORMAT_FLAGS },
  run([file = '', key], flags) {
    const prefs = openSource(file, flags);
    warnOfProblems(prefs);
    const value = key === undefined ? prefs.content : prefs.get(keyFrom(key));
    if (value === undefined) throw missingKey(file, String(key), prefs);
    print(flags.json || isArray(value) || isTable(value) ? toJson(value) : bare(value));
  },
};
