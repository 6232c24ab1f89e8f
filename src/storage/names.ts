// The names of the files that are kept beside the main one.
import { basename } from 'node:path';
import { fingerprint } from './fingerprint.js';

const LONGEST_NAME = 255;

/** write-file-atomic adds a dot and up to ten digits for its temporary file. */
const TEMPORARY_SUFFIX = 11;

/**
 * `file` with `suffix` added. A name that would be too long is cut, and gets a fingerprint so that
 * it stays unique.
 * @param spare How much room to leave for a further suffix.
 */
export function siblingPath(file: string, suffix: string, spare = 0): string {
  const name = basename(file);
  const fits = (stem: string): boolean => lengthOf(stem + suffix) + spare <= LONGEST_NAME;
  if (fits(name)) return file + suffix;
  const [characters, mark] = [Array.from(name), `~${fingerprint(name)}`];
  while (!fits(characters.join('') + mark)) characters.pop();
  return file.slice(0, -name.length) + characters.join('') + mark + suffix;
}

/** `FILE.label-TIME`, with a number added if that is taken. */
export function backupPath(
  file: string,
  label: string,
  isTaken: (path: string) => boolean,
): string {
  const suffix = `.${label}-${new Date().toISOString().replace(/[-:]|\.\d+/g, '')}`;
  for (let count = 1; ; count++) {
    const path = siblingPath(file, count > 1 ? `${suffix}-${count}` : suffix, TEMPORARY_SUFFIX);
    if (!isTaken(path)) return path;
  }
}

/** Windows and macOS count UTF-16 units, and the others bytes. */
function lengthOf(name: string): number {
  return ['win32', 'darwin'].includes(process.platform) ? name.length : Buffer.byteLength(name);
}
