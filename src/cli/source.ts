// Opening the file that a command names.
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { Prefs, type PrefsOptions } from '../index.js';
import { Failure, type Flags } from './command.js';
import { codecFor } from './formats.js';
import { warn } from './output.js';

export const STANDARD_INPUT = '-';

/** The path that the library knows each file by, and the name that the user gave it. */
const names = new Map<string, string>();
let scratch: string | undefined;
let input: string | undefined;

/** A path in a private folder that is removed at exit. */
export function temporaryPath(name: string): string {
  if (scratch === undefined) {
    const folder = (scratch = mkdtempSync(join(tmpdir(), 'prefsmith-')));
    process.on('exit', () => {
      rmSync(folder, { recursive: true, force: true });
    });
  }
  return join(scratch, name);
}

/** Where the file is. Standard input is copied to one, so that it is decoded as any file is. */
export function pathOf(file: string): string {
  if (file === STANDARD_INPUT && input === undefined) {
    input = temporaryPath('input');
    writeFileSync(input, readFileSync(0));
  }
  const path = file === STANDARD_INPUT ? (input as string) : resolve(file);
  names.set(path, file === STANDARD_INPUT ? '<stdin>' : file);
  return path;
}

/** A message of the library's, with each file called as on the command line. */
export function withGivenNames(message: string): string {
  return [...names].reduce((text, [path, name]) => text.replaceAll(path, () => name), message);
}

export function demandFile(file: string): void {
  const path = pathOf(file);
  const isThere =
    statSync(dirname(path), { throwIfNoEntry: false })?.isDirectory() &&
    statSync(path, { throwIfNoEntry: false });
  if (!isThere) throw new Failure(`${file}: there is no such file`);
}

/** The file, to read. Its values are as it has them, with no defaults to change their types. */
export function openSource(file: string, flags: Flags, options: PrefsOptions = {}): Prefs {
  const codec = codecFor(file, flags);
  demandFile(file);
  const prefs = new Prefs({
    checkTypes: false,
    ...options,
    path: pathOf(file),
    codec,
    readOnly: true,
  });
  // What stands in for a damaged file is not what the user asked about.
  const recovery = prefs.problems.find(({ code }) => code === 'RECOVERED');
  if (recovery) throw new Failure(recovery.message.split(';', 1).join());
  return prefs;
}

export function warnOfProblems({ problems }: Prefs): void {
  for (const { message } of problems) warn(withGivenNames(message));
}
