// cola as people write it: optional commas, one-line and repeated entities, plurals, several fences.
import { stringify } from '../../src/index.js';
import type { Random } from './random.js';
import { isTable } from './values.js';

function members(table, random: Random, indent: string, oneLine: boolean) {
  const entries = Object.entries(table);
  const comma = random.oneIn(4) ? '' : ',';
  return entries.map(([name, value], index) => {
    if (isTable(value)) return entity(name, value, random, indent, oneLine || random.oneIn(4));
    const next = entries[index + 1];
    const isParted = (next && !isTable(next[1])) || random.oneIn(5);
    return stringify({ [name]: value }, 'cola').trimEnd() + (isParted ? comma : '');
  });
}

function entity(name, table, random: Random, indent: string, oneLine: boolean) {
  const head = random.oneIn(4) ? `${name} plural ${name}s:` : `${name}:`;
  const inside = members(table, random, `${indent}    `, oneLine);
  const text = oneLine
    ? `${[head, ...inside].join(' ')};`
    : `${[head, ...inside].join(`\n${indent}    `)}\n${indent};`;
  return random.oneIn(10) ? `${text}${oneLine ? ' ' : `\n${indent}`}${name}: ;` : text;
}

export const writeCola = (values, random: Random) =>
  `${members(values, random, '', false).join('\n')}\n`;

export function writeMarkdown(values, random: Random) {
  const prose = ['## Part', 'a: 1;', '````md\n```cola\nb: 1\n```\n````'];
  const parts = members(values, random, '', false).flatMap((text) =>
    random.oneIn(3) ? ['```', '', random.pick(prose), '', '```cola', text] : text,
  );
  return ['# Title', '', '```cola', ...parts, '```', 'The end.', ''].join('\n');
}
