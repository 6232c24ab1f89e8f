import { skipBlanks } from '../../document/tree/lines.js';
import type { Dialect } from './dialect.js';
import { search } from './runs.js';

/** Just after the `]` that ends the header which starts at `start`, or -1 if none does. */
export function headerEnd(line: string, start: number, dialect: Dialect): number {
  const isEnd = (at: number): boolean => {
    if (line[at] !== ']') return false;
    const next = skipBlanks(line, at + 1);
    const marker =
      dialect.comments.leading(line, next) ?? dialect.inlineComments.leading(line, next);
    return next === line.length || marker !== undefined;
  };
  const close = search(line, start + 1, dialect.quoting.runs, isEnd);
  return close < line.length ? close + 1 : -1;
}
