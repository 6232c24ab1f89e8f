// Changing the file that a command names, under the lock that the app takes too.
import { readFileSync } from 'node:fs';
import { Prefs, type Table } from '../index.js';
import type { Flags } from './command.js';
import { codecFor } from './formats.js';
import { write } from './output.js';
import { pathOf, STANDARD_INPUT, warnOfProblems } from './source.js';

/** Runs `change` on the file as it is then. Standard input comes out changed on standard output. */
export function edit(
  file: string,
  flags: Flags,
  change: (prefs: Prefs) => void,
  defaults: Table = {},
): void {
  const codec = codecFor(file, flags);
  const path = pathOf(file);
  const prefs = new Prefs({ path, codec, defaults, writeDefaults: false, checkTypes: false });
  prefs.batch(() => {
    change(prefs);
  });
  warnOfProblems(prefs);
  if (file === STANDARD_INPUT) write(readFileSync(path));
}
