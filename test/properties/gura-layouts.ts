// Gura as people write it: variables, all kinds of quotes, and objects anywhere in an array.
import { stringify } from '../../src/index.js';
import type { Random } from './random.js';
import { isTable } from './values.js';

const hasPairs = (value) => isTable(value) && Object.keys(value).length > 0;
const spansLines = (value) => {
  const parts = Array.isArray(value) || isTable(value) ? Object.values(value) : [];
  return (
    (isTable(value) && parts.length > 1) || parts.some((part) => hasPairs(part) || spansLines(part))
  );
};

export function writeGura(values, random: Random) {
  const colon = random.pick([':', ':', ' :']);
  const variables = [];

  const keyOf = (key) => stringify({ [key]: 0 }, 'gura').slice(0, -': 0\n'.length);
  const scalar = (value) => {
    const spelled = stringify({ k: value }, 'gura').slice('k: '.length, -1);
    if (typeof value !== 'string') return spelled;
    if (random.oneIn(6)) return `$v${variables.push(`$v${variables.length}: ${spelled}`) - 1}`;
    const quote = random.pick(['"', "'", '"""', "'''"]);
    return /^[\w ]+$/.test(value) ? quote + value + quote : spelled;
  };
  const pairs = (table, column) =>
    Object.entries(table)
      .map(([key, value]) => {
        const head = keyOf(key) + colon;
        if (hasPairs(value)) return `${head}\n${' '.repeat(column + 4)}${pairs(value, column + 4)}`;
        return `${head} ${inline(value, column + head.length + 1, column)}`;
      })
      .join(`\n${' '.repeat(column)}`);
  const inline = (value, column, indent) => {
    if (hasPairs(value)) return pairs(value, column);
    if (!Array.isArray(value) || value.length === 0) return scalar(value);
    const inner = indent + random.pick([4, 4, 2]);
    // An edit can push a later object on the line out of its column, and the array is laid out anew then.
    const isSpread = !random.oneIn(3) || value.slice(1).some(spansLines);
    const gap = isSpread ? `${random.pick(['\n', '\n\n'])}${' '.repeat(inner)}` : ' ';
    let text = `${' '.repeat(column)}[`;
    value.forEach((item, index) => {
      text += index > 0 ? `,${gap}` : isSpread ? `\n${' '.repeat(inner)}` : '';
      text += inline(item, text.length - text.lastIndexOf('\n') - 1, inner);
    });
    const closer = isSpread ? `\n${' '.repeat(indent)}]` : ']';
    return text.slice(column) + (random.oneIn(3) ? ',' : '') + closer;
  };
  const body = pairs(values, 0);
  return [...variables, ...(body ? [body] : []), ''].join('\n');
}
