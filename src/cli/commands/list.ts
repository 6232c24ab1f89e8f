import type { Prefs, Value } from '../../index.js';
import type { Command } from '../command.js';
import { FORMAT_FLAGS } from '../formats.js';
import { spellKey } from '../keys.js';
import { print, write } from '../output.js';
import { openSource, warnOfProblems } from '../source.js';
import { isTable, toJson, typeOf } from '../values.js';

export const list: Command = {
  name: 'list',
  usage: 'FILE',
  summary: 'Prints each key path with its value',
  example: 'prefsmith list player.toml --json',
  operands: [1, 1],
  flags: { json: { help: 'Prints JSON, with the type and the line of each key' }, ...FORMAT_FLAGS },
  run([file = ''], flags) {
    const prefs = openSource(file, flags);
    warnOfProblems(prefs);
    const leaves = [...leavesOf(prefs, [])];
    if (!flags.json) {
      write(leaves.map(([path, value]) => `${spellKey(path)} = ${toJson(value, '')}\n`).join(''));
      return;
    }
    const lineOf = (path: readonly string[]): Value => prefs.locate(path)?.line ?? null;
    print(
      toJson(
        leaves.map(([path, value]) => ({
          key: spellKey(path),
          path,
          value,
          type: typeOf(value),
          line: lineOf(path),
        })),
      ),
    );
  },
};

/** An array is one value, and so is an empty table. */
function* leavesOf(prefs: Prefs, table: readonly string[]): Generator<[readonly string[], Value]> {
  for (const [name, value] of prefs.entries(table)) {
    const path = [...table, name];
    if (isTable(value) && Object.keys(value).length > 0) yield* leavesOf(prefs, path);
    else yield [path, value];
  }
}
