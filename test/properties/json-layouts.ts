// JSON as people and programs write it: minified, spread, with commas in front or trailing.
import { stringify } from '../../src/index.js';
import type { Random } from './random.js';
import { isTable } from './values.js';

export function writeJson(values, random: Random) {
  const colon = random.pick([': ', ':', ' : ']);
  // Their numbers lie beyond those of the comments that are added to whole lines.
  let count = 9000;
  const sometimes = (spell) => (random.oneIn(8) ? spell(`/* c${count++}. */`) : '');

  const list = (open, bare, close) => {
    const items = bare.map((item) => sometimes((c) => `${c} `) + item + sometimes((c) => ` ${c}`));
    const trailing = items.length > 0 && random.oneIn(3) ? ',' : '';
    const spread = `${open}\n  ${items.join(',\n  ')}${trailing}\n${close}`;
    return random.pick([
      open + items.join(',') + close,
      `${open} ${items.join(', ')}${trailing} ${close}`,
      `${open} ${items.join('\n, ')}\n${trailing}${close}`,
      spread,
      spread,
    ]);
  };
  const spell = (value) => {
    if (Array.isArray(value)) return list('[', value.map(spell), ']');
    if (!isTable(value)) return stringify({ k: value }, 'json').slice('{\n  "k": '.length, -3);
    const pairs = Object.entries(value).map(([k, v]) => JSON.stringify(k) + colon + spell(v));
    return list('{', pairs, '}');
  };
  return `${spell(values)}\n`;
}
