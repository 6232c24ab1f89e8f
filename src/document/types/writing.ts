// Writing values whose type a format lacks.
import { childDefault, defaultAt } from '../../model/defaults.js';
import type { Path } from '../../model/path.js';
import { asText } from '../../model/text-forms.js';
import { isArray, isTable, kindOf, mapTable, type Value } from '../../model/value.js';
import { unsupported, type Format } from '../format.js';

/** `value` without the nulls that the format says by leaving out a key whose default is null. */
export function withoutImpliedNulls(format: Format, path: Path, value: Value): Value | undefined {
  const strip = (part: Value, fallback: Value | undefined): Value | undefined => {
    if (part === null && fallback === null) return undefined;
    if (!isTable(part) || !isTable(fallback)) return part;
    return mapTable(part, (member, key) => strip(member, childDefault(fallback, key)));
  };
  const isInArray = path.some((segment) => typeof segment === 'number');
  if (isInArray || typeof value !== 'object' || !format.codec.lacks.includes('null')) return value;
  return strip(value, defaultAt(format.context.defaults, path));
}

/** `value` in types that the format has. Throws `UNSUPPORTED` if it would not read back. */
export function storable(format: Format, path: Path, value: Value): Value {
  if (typeof value !== 'object') return value;
  return lowered(format, path, value, defaultAt(format.context.defaults, path));
}

function lowered(format: Format, path: Path, value: Value, fallback: Value | undefined): Value {
  if (typeof value !== 'object') return value;
  if (isArray(value)) {
    const element = childDefault(fallback, 0);
    return value.map((item, index) => lowered(format, [...path, index], item, element));
  }
  if (isTable(value)) {
    return mapTable(value, (member, key) =>
      lowered(format, [...path, key], member, childDefault(fallback, key)),
    );
  }
  const { name, lacks } = format.codec;
  if (!lacks.some((kind) => kind === kindOf(value))) return value;
  if (value === null) {
    throw unsupported(path, `${name} has no null; leave the key out, or give it the default null`);
  }
  if (fallback !== undefined && kindOf(fallback) === kindOf(value)) return asText(value);
  const [types, type] = value instanceof Date ? ['dates', 'Date'] : ['bytes', 'Uint8Array'];
  throw unsupported(path, `${name} has no ${types}; give the key a ${type} default, or store text`);
}
