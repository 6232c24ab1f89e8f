// Opening the file that a command names.
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Codec, CodecName, Prefs, Table } from '../index.js';
import { Failure, type Flags } from './command.js';
import { codecFor, formatFor, hasImports } from './formats.js';
import { isInMemory, open } from './memory.js';
import { warn } from './output.js';
import {
  copyOfInput,
  INPUT_NAME,
  refusingRelativeImports,
  STANDARD_INPUT,
} from './standard-input.js';

/** The path that the library knows each file by, and the name that the user gave it. */
const names = new Map<string, string>();

export function pathOf(file: string): string {
  const [path, name] =
    file === STANDARD_INPUT ? [copyOfInput(), INPUT_NAME] : [resolve(file), file];
  names.set(path, name);
  return path;
}

export function sourceCodec(file: string, flags: Flags): CodecName | Codec {
  const codec = codecFor(file, flags);
  const lacksFolder = file === STANDARD_INPUT && hasImports(formatFor(file, flags));
  return lacksFolder ? refusingRelativeImports(codec) : codec;
}

/** A message of the library's, with each file called as on the command line. */
export function withGivenNames(message: string): string {
  return [...names].reduce((text, [path, name]) => text.replaceAll(path, () => name), message);
}

/** The library would take a missing file for a first run. Any other fault it reports itself. */
export function demandFile(file: string): void {
  const path = pathOf(file);
  try {
    if (!isInMemory(path)) statSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR')
      throw new Failure(`${file}: there is no such file`);
  }
}

/** The file, to read. Without `defaults`, its values have the types that the file gives them. */
export function openSource(
  file: string,
  flags: Flags,
  defaults: Table = {},
  onCorrupt: 'throw' | 'skip' = 'throw',
): Prefs {
  const codec = sourceCodec(file, flags);
  demandFile(file);
  const prefs = open({
    path: pathOf(file),
    codec,
    defaults,
    checkTypes: false,
    readOnly: true,
    onCorrupt,
  });
  // What stands in for a damaged file is not what the user asked about.
  const recovery = prefs.problems.find(({ code }) => code === 'RECOVERED');
  if (recovery) throw new Failure(recovery.message.split(';', 1).join());
  return prefs;
}

export function warnOfProblems({ problems }: Prefs): void {
  for (const { message } of problems) warn(withGivenNames(message));
}
