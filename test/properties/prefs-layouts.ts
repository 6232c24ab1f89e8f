// PREFS as people write it: any indentation, tuples, sets, ranges and inline tables.
import { stringify } from '../../src/index.js';
import type { Random } from './random.js';
import { isContainer, isTable } from './values.js';

const isBare = (key) => /^[^=>/#\n]+$/.test(key);

export function writePrefs(values, random: Random) {
  const equals = random.pick(['=', ' = ', '\t=']);

  const scalar = (value) => {
    if (typeof value === 'string' && random.oneIn(3)) return JSON.stringify(value);
    if (typeof value === 'string' && /^[\w ]*$/.test(value) && random.oneIn(3))
      return `r'${value}'`;
    return stringify({ k: value }, 'prefs').slice('#PREFS\nk='.length, -1);
  };
  const list = ([open, close], items) => {
    const trailing = items.length > 0 && random.oneIn(4) ? ',' : '';
    const pad = random.pick(['', '', ' ']);
    return open + pad + items.join(random.pick([', ', ',', ' , '])) + trailing + pad + close;
  };
  const inline = (value) => {
    if (!isContainer(value)) return scalar(value);
    if (isTable(value)) {
      const pairs = Object.entries(value).map(([key, part]) => `${scalar(key)}: ${inline(part)}`);
      return list('{}', pairs);
    }
    if (value.length === 0) return random.pick(['[]', '()', 'set()', 'range(0, 0)']);
    if (value.length === 1 && Number.isSafeInteger(value[0]))
      return `range(${value[0]}, ${value[0] + 1})`;
    const isFlat =
      !value.some(isContainer) &&
      new Set(value.map((v) => (typeof v === 'boolean' ? +v : v))).size === value.length;
    if (!isFlat || random.oneIn(3)) return list(random.pick(['[]', '()']), value.map(inline));
    return list('{}', [...value, ...(random.oneIn(4) ? [value[0]] : [])].map(scalar));
  };
  const lines = (table, indent) =>
    Object.entries(table).flatMap(([key, value]) => {
      const keys = isTable(value) ? Object.keys(value) : [];
      if (keys.length === 0 || !keys.every(isBare) || random.oneIn(6)) {
        return [indent + key + equals + inline(value)];
      }
      const inner = lines(value, indent + random.pick(['\t', '  ', '    ', ' ']));
      return [`${indent}${key}${equals.trimEnd()}>`, ...inner];
    });
  return [...(random.oneIn(4) ? [] : ['#PREFS']), ...lines(values, ''), ''].join('\n');
}
