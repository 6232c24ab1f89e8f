// RUNE as people write it: optional = and commas, blocks on one line, and @ entries in between.
import { stringify } from '../../src/index.js';
import type { Random } from './random.js';
import { isTable } from './values.js';

function entries(table, random: Random, indent: string, oneLine: boolean) {
  const [sign, comma] = [random.pick([' ', ' ', ' = ', '=']), random.oneIn(4) ? ',' : ''];
  return Object.entries(table).map(([name, value]) => {
    if (!isTable(value))
      return (
        stringify({ [name]: value }, 'rune')
          .trimEnd()
          .replace(' ', sign) + comma
      );
    const isFlat = oneLine || random.oneIn(4);
    const lines = [`${name}:`, ...entries(value, random, `${indent}    `, isFlat)];
    return isFlat ? `${lines.join(' ')} end` : `${lines.join(`\n${indent}    `)}\n${indent}end`;
  });
}

export function writeRune(values, random: Random) {
  const top = random.oneIn(3) ? ['@about "a test"'] : [];
  return `${[...top, ...entries(values, random, '', false)].join('\n')}\n`;
}
