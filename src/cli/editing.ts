// Changing the file that a command names, under the lock that the app takes too.
import type { Prefs, Table } from '../index.js';
import type { Flags } from './command.js';
import { bytesOf, open } from './memory.js';
import { write } from './output.js';
import { pathOf, sourceCodec, warnOfProblems } from './source.js';
import { STANDARD_INPUT } from './standard-input.js';

/** A missing file is not created until something is set. */
export function openToEdit(file: string, flags: Flags, defaults: Table = {}): Prefs {
  const codec = sourceCodec(file, flags);
  return open({
    path: pathOf(file),
    codec,
    defaults,
    writeDefaults: false,
    checkTypes: false,
  });
}

/** Runs `change` on the file as it is then. Standard input comes out changed on standard output. */
export function edit(file: string, prefs: Prefs, change: () => void): void {
  prefs.batch(change);
  warnOfProblems(prefs);
  if (file === STANDARD_INPUT) write(bytesOf(prefs.path));
}
