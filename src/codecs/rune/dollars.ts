// Where a string has `$` paths. Reading and writing go by the same rules.
import { wordAt } from './names.js';

/** A `$` with the path behind it. The last segment is empty if the path ends in a dot. */
export interface Dollar {
  readonly start: number;
  readonly end: number;
  readonly path: readonly string[];
}

export function isOneReference(text: string): boolean {
  return text.startsWith('$') && !/[ /]/.test(text);
}

export function dollarAt(text: string, start: number): Dollar {
  const path: string[] = [];
  let end = start;
  do {
    const segment = wordAt(text, end + 1);
    path.push(segment);
    end += 1 + segment.length;
    if (segment === '' && path.length > 1) break;
  } while (text[end] === '.');
  return { start, end, path };
}

export function endsInDot({ path }: Dollar): boolean {
  return path.length > 1 && path.at(-1) === '';
}

export function isVariable([namespace]: readonly string[]): boolean {
  return namespace === 'env' || namespace === 'sys';
}

/** Those that do not stay as they are in running text. */
export function* activeDollars(text: string): Generator<Dollar> {
  for (let at = text.indexOf('$'); at >= 0;) {
    const dollar = dollarAt(text, at);
    if (endsInDot(dollar) || isVariable(dollar.path)) yield dollar;
    at = text.indexOf('$', dollar.end);
  }
}

/** Whether a string in quotes reads as itself. */
export function isInert(text: string): boolean {
  return !isOneReference(text) && activeDollars(text).next().done === true;
}
