import { isArray, isScalar, mapTable, type Table, type Value } from '../../model/value.js';

/** A part that has not changed keeps its outline, so comparing two outlines skips it. */
const outlines = new WeakMap<object, Value>();

/** The keys of a value without their content: each scalar becomes `true`. */
export function outline(value: Table): Table;
export function outline(value: Value): Value;
export function outline(value: Value): Value {
  if (isScalar(value)) return true;
  const result =
    outlines.get(value) ?? (isArray(value) ? value.map(outline) : mapTable(value, outline));
  outlines.set(value, result);
  return result;
}
