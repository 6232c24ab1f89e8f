// The tool's own job. It gets plain values, and knows nothing of layers.
import { readFileSync } from 'node:fs';

export class ReadError extends Error {}

/** The lines to print. */
export function find(files, { markers, ignoreCase, output }) {
  const fold = (text) => (ignoreCase ? text.toLowerCase() : text);
  const found = files
    .flatMap(linesOf)
    .filter(({ text }) => markers.some((marker) => fold(text).includes(fold(marker))))
    .slice(0, output.limit);
  if (output.format === 'json') return [JSON.stringify(found)];
  return found.map(({ file, line, text }) => `${file}:${line}: ${text}`);
}

function linesOf(file) {
  const lines = read(file).split('\n');
  return lines.map((text, index) => ({ file, line: index + 1, text: text.trim() }));
}

function read(file) {
  try {
    return readFileSync(file, 'utf8');
  } catch (cause) {
    throw new ReadError(`cannot read ${file}: ${cause.message}`, { cause });
  }
}
