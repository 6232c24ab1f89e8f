// Values as strict JSON.
import type { Lines } from '../../document/codec.js';
import type { Surroundings } from '../../document/context.js';
import { unsupported } from '../../document/format.js';
import { indented } from '../../document/layout/splice.js';
import type { Entry } from '../../document/tree/syntax.js';
import { describe } from '../../model/describe.js';
import type { Path } from '../../model/path.js';
import { isArray, isScalar, isTable, type Scalar, type Value } from '../../model/value.js';
import { prefixed, withCommas } from '../scanning/joining.js';
import { numberLike } from '../scanning/number-style.js';

/** How new text is laid out, where the file shows no way of its own. */
export interface Habits {
  readonly step: string;
  /** An array of scalars that is no longer than this stays on one line. */
  readonly shortArray: number;
}

export interface Style extends Pick<Habits, 'shortArray'> {
  /** One step of indentation, or none if all stays on one line. */
  readonly step: string | undefined;
  /** What follows a colon, or a comma within a line. */
  readonly space: string;
}

/** The style of what goes beside `neighbour`, or in its place. */
export function styleAt(
  file: Surroundings,
  neighbour: Entry | undefined,
  oneLine: boolean,
  { step, shortArray }: Habits,
): Style {
  if (!oneLine) return { step: file.indentStep ?? step, space: ' ', shortArray };
  let pair = neighbour;
  while (pair?.form === 'element') pair = pair.block.owner;
  return {
    step: undefined,
    space: pair && file.text[pair.valueStart - 1] === ':' ? '' : ' ',
    shortArray,
  };
}

export function spellKey(name: string): string {
  return JSON.stringify(name);
}

/** @param previous The value that it replaces, as that is spelt. */
export function spellValue(value: Value, path: Path, style: Style, previous = ''): Lines {
  if (isArray(value)) {
    const items = value.map((item, i) => spellValue(item, [...path, i], style));
    const line = value.every(isScalar) ? bracketed('[]', items, { ...style, step: undefined }) : [];
    return line[0] && line[0].length <= style.shortArray ? line : bracketed('[]', items, style);
  }
  if (!isTable(value)) return [spellScalar(value, path, previous)];
  const pairs = Object.entries(value).map(([name, member]) => {
    const lines = spellValue(member, [...path, name], style);
    return prefixed(`${spellKey(name)}:${style.space}`, lines);
  });
  return bracketed('{}', pairs, style);
}

function bracketed(brackets: string, items: readonly Lines[], { step, space }: Style): Lines {
  const [opener, closer] = [brackets.charAt(0), brackets.charAt(1)];
  if (step === undefined || items.length === 0)
    return [opener + items.flat().join(`,${space}`) + closer];
  return [opener, ...indented(withCommas(items), step), closer];
}

function spellScalar(value: Scalar, path: Path, previous: string): string {
  if (typeof value === 'bigint' || (typeof value === 'number' && Number.isFinite(value))) {
    return numberLike(value, previous);
  }
  if (value === null || typeof value === 'string' || typeof value === 'boolean') {
    return JSON.stringify(value);
  }
  throw unsupported(
    path,
    `JSON has no way to say ${describe(value)}; store it as text, or use null`,
  );
}
