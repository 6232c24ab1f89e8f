// The data that every library is given.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const SIZES = [100, 1_000, 10_000, 100_000];

const KINDS = [(n) => n, (n) => `text ${n}`, (n) => n % 2 === 0, (n) => n + 0.5];

/** The names and value of each of `size` keys, ten to a table. */
export function* keysOf(size) {
  for (let n = 0; n < size; n++) {
    yield [`table${Math.floor(n / 10)}`, `key${n % 10}`, KINDS[(n % 10) % KINDS.length](n)];
  }
}

export function valuesOf(size) {
  const values = {};
  for (const [table, key, value] of keysOf(size)) (values[table] ??= {})[key] = value;
  return values;
}

/** A number in the middle of the data. */
export const middleKey = (size) => `table${size / 20}.key0`;

/** Two lines of comment above each line of some TOML or INI, and one behind it. */
export function commented(text) {
  const above =
    '# What this setting does, and why one might change it.\n# Its default suits most.\n';
  return text.replace(/^.+$/gm, (line) => `${above}${line} # as of spring`);
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'prefsmith-bench-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

/** A file with this text, alone in a new folder. */
export function fileWith(name, text) {
  const file = path.join(fs.mkdtempSync(path.join(scratch, 'job-')), name);
  fs.writeFileSync(file, text);
  return file;
}
