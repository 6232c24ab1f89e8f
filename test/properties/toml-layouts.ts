// TOML as people write it: dotted keys, inline tables, spread arrays, and sections in any order.
import { stringify } from '../../src/index.js';
import type { Random } from './random.js';
import { isTable } from './values.js';

const keyOf = (path) =>
  path.map((name) => (/^[\w-]+$/.test(name) ? name : JSON.stringify(name))).join('.');

export function writeToml(values, random: Random) {
  const equals = random.pick([' = ', '=', '  =  ']);

  const scalar = (value) => {
    if (Number.isSafeInteger(value) && value >= 0 && random.oneIn(4))
      return `0x${value.toString(16)}`;
    if (typeof value === 'string' && /^[\w \n]*$/.test(value) && random.oneIn(2))
      return `'''\n${value}'''`;
    return stringify({ k: value }, 'toml').slice('k = '.length, -1);
  };
  const list = (open, items, close, maySpread) => {
    const layout = random.below(maySpread ? 6 : 2);
    const trailing = maySpread && items.length > 0 && random.oneIn(2) ? ',' : '';
    if (layout === 0) return `${open} ${items.join(', ')}${trailing} ${close}`;
    if (layout === 1) return open + items.join(',') + close;
    if (layout === 2) return `${open} ${items.join('\n, ')}\n${trailing}${close}`;
    if (layout === 3)
      return (
        open +
        items.reduce((all, item) => `${all},${random.pick([' ', '\n  '])}${item}`, '').slice(1) +
        close
      );
    return `${open}\n  ${items.join(',\n  ')}${trailing}\n${close}`;
  };
  const inline = (value) => {
    if (Array.isArray(value)) return list('[', value.map(inline), ']', true);
    if (!isTable(value)) return scalar(value);
    return list(
      '{',
      Object.entries(value).flatMap(([key, member]) => pairs([key], member)),
      '}',
      random.oneIn(3),
    );
  };
  const pairs = (path, value) =>
    isTable(value) && Object.keys(value).length > 0 && random.oneIn(2)
      ? Object.entries(value).flatMap(([key, member]) => pairs([...path, key], member))
      : [keyOf(path) + equals + inline(value)];

  const sections = (table, path, isElement) => {
    const [own, below] = [[], []];
    for (const [key, value] of Object.entries(table)) {
      const isTables = Array.isArray(value) && value.length > 0 && value.every(isTable);
      if ((!isTables && !isTable(value)) || random.oneIn(3)) own.push(...pairs([key], value));
      else if (isTables)
        below.push(...value.flatMap((item) => sections(item, [...path, key], true)));
      else below.push(...sections(value, [...path, key], false));
    }
    if (path.length === 0) return [own.join('\n'), ...below].filter(Boolean);
    const section = [isElement ? `[[${keyOf(path)}]]` : `[${keyOf(path)}]`, ...own].join('\n');
    if (isElement) return [section, ...below];
    if (own.length === 0 && below.length > 0 && !random.oneIn(3)) return below;
    return random.oneIn(5) ? [...below, section] : [section, ...below];
  };
  return `${sections(values, [], false).join(random.pick(['\n\n', '\n']))}\n`;
}
