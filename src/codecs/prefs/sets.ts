// What a Python set can hold: no repeats, and nothing that can change.
import type { Block } from '../../document/tree/syntax.js';
import { asText } from '../../model/text-forms.js';
import { isArray, isTable, type Value } from '../../model/value.js';

/** The first of each group of values that Python takes for equal, as it does 1, 1.0 and True. */
export function withoutRepeats(values: readonly Value[]): Value[] {
  const firsts = new Map<string, Value>();
  for (const value of values) {
    const id = identity(value);
    if (!firsts.has(id)) firsts.set(id, value);
  }
  return [...firsts.values()];
}

/** Whether a set would give these very values back. Arrays among them can be tuples. */
export function fitsSet(values: readonly Value[]): boolean {
  return (
    values.length > 0 && !values.some(holdsTable) && withoutRepeats(values).length === values.length
  );
}

export function isSet(text: string, block: Block | undefined): boolean {
  return block?.entries[0]?.form === 'element' && text[block.start - 1] === '{';
}

/** Whether a block is a set, or lies in one. */
export function isInSet(text: string, block: Block | undefined): boolean {
  return block?.style.closed === true && (isSet(text, block) || isInSet(text, block.owner?.block));
}

function holdsTable(value: Value): boolean {
  return isArray(value) ? value.some(holdsTable) : isTable(value);
}

function identity(value: Value): string {
  if (isArray(value)) return `(${value.map(identity).join()})`;
  if (value instanceof Uint8Array) return `b${asText(value)}`;
  if (typeof value === 'string' || typeof value === 'object') return JSON.stringify(value);
  return String(typeof value === 'number' && !Number.isInteger(value) ? value : BigInt(value));
}
