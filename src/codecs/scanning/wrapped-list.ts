import type { Lines } from '../../document/codec.js';
import type { Surroundings } from '../../document/context.js';
import { indented } from '../../document/layout/splice.js';

const WIDTH = 100;

/** Spelt items in brackets: on one line if that fits behind `column`, and else one a line. */
export function wrappedList(items: readonly string[], file: Surroundings, column: number): Lines {
  const line = `[${items.join(', ')}]`;
  if (items.length === 0 || column + line.length <= WIDTH) return [line];
  const lines = items.map((item) => `${item},`);
  return ['[', ...indented(lines, file.indentStep ?? '  '), ']'];
}
