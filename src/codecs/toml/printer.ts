import type { Lines, Member, Pair, Printer, Section, Site, Slot } from '../../document/codec.js';
import type { Surroundings } from '../../document/context.js';
import { Tree } from '../../document/tree/tree.js';
import { defaultAt } from '../../model/defaults.js';
import type { Path } from '../../model/path.js';
import { isArray, isScalar, isTable, type Table, type Value } from '../../model/value.js';
import { prefixed } from '../scanning/joining.js';
import { wrappedList } from '../scanning/wrapped-list.js';
import { TomlParser } from './parser.js';
import { PLAIN, spellKey, spellScalar, type Style } from './spelling.js';

export const printer: Printer = {
  key: spellKey,

  value(value, slot) {
    const { file, path, entry } = slot;
    if (isArray(value) && entry.block.style.lines !== 'one') {
      return { lines: wrapped(value, path, file, entry.valueStart - entry.start) };
    }
    return { lines: [inline(value, path, styleOf(value, slot))] };
  },

  members(members, site) {
    const { block, prefix, path, replaces } = site;
    if (block?.style.closed || prefix.length > 0 || replaces?.form === 'pair') {
      const pairs = members.flatMap(([key, value]) =>
        dottedPairs([...prefix, key], [...path, key], value, site),
      );
      return { pairs, sections: [] };
    }
    const sections: Section[] = [];
    if (block) return { pairs: printBody(members, path, site, sections), sections };
    printTable(members, path, site, sections);
    return { pairs: [], sections };
  },

  element(value, { file, path, sibling }) {
    const beside = sibling ? file.text.slice(sibling.valueStart, sibling.valueStart + 3) : '';
    return [inline(value, path, { ...PLAIN, previous: /^'(?!'')/.test(beside) ? "'" : '' })];
  },

  readBack(spelled, { file }) {
    const parser = new TomlParser(new Tree(spelled, file.context));
    const value = parser.scalar(false);
    return parser.atEnd() ? value : undefined;
  },
};

/** A local date reads as text, or as a `Date` under such a default, so only those may be one. */
function styleOf(value: Value, { file, path, previous }: Slot): Style {
  const isDate = value instanceof Date;
  const readsAsDate = defaultAt(file.context.defaults, path) instanceof Date;
  const isOffset = /[Zz]$|:.*[+-]/.test(previous.slice(0, 64));
  return isDate && !readsAsDate && !isOffset ? PLAIN : { previous, eol: file.eol };
}

/** A table as sections. One that holds only tables needs no header. */
function printTable(members: readonly Member[], path: Path, site: Site, sections: Section[]): void {
  const below: Section[] = [];
  const pairs = printBody(members, path, site, below);
  const isElement = typeof path.at(-1) === 'number';
  if (isElement || pairs.length > 0 || members.length === 0) {
    sections.push({ header: isElement ? `[[${spellKey(path)}]]` : `[${spellKey(path)}]`, pairs });
  }
  for (const section of below) sections.push(section);
}

/** The pairs of a table. Its tables go into `sections`. */
function printBody(
  members: readonly Member[],
  path: Path,
  site: Site,
  sections: Section[],
): Pair[] {
  const pairs: Pair[] = [];
  for (const [key, value] of members) {
    const at = [...path, key];
    if (isTable(value)) printTable(Object.entries(value), at, site, sections);
    else if (!isArrayOfTables(value)) pairs.push(pair([key], at, value, site));
    else
      for (const [i, item] of value.entries())
        printTable(Object.entries(item), [...at, i], site, sections);
  }
  return pairs;
}

function isArrayOfTables(value: Value): value is readonly Table[] {
  return isArray(value) && value.length > 0 && value.every(isTable);
}

/** Among dotted keys a table is dotted too; elsewhere it is inline. */
function dottedPairs(key: Path, path: Path, value: Value, site: Site): Pair[] {
  const members = site.prefix.length > 0 && isTable(value) ? Object.entries(value) : [];
  if (members.length === 0) return [pair(key, path, value, site)];
  return members.flatMap(([name, member]) =>
    dottedPairs([...key, name], [...path, name], member, site),
  );
}

function pair(key: Path, path: Path, value: Value, site: Site): Pair {
  const name = spellKey(key);
  const head = name + site.delimiter(name, ' = ');
  const mayWrap = isArray(value) && site.block?.style.lines !== 'one';
  const style = { ...PLAIN, previous: site.quote ?? '' };
  const lines = mayWrap
    ? wrapped(value, path, site.file, head.length, style)
    : [inline(value, path, style)];
  return { lines: prefixed(head, lines) };
}

/** An array on one line if it fits behind `column`, and else with an element a line. */
function wrapped(
  array: readonly Value[],
  path: Path,
  file: Surroundings,
  column: number,
  style = PLAIN,
): Lines {
  const items = array.map((item, i) => inline(item, [...path, i], style));
  return wrappedList(items, file, column);
}

function inline(value: Value, path: Path, style = PLAIN): string {
  if (isScalar(value)) return spellScalar(value, path, style);
  // Of the value that a table or an array replaces, only a lone quote is a style for its parts.
  const inner = /^['"]$/.test(style.previous) ? style : PLAIN;
  if (isArray(value))
    return `[${value.map((item, i) => inline(item, [...path, i], inner)).join(', ')}]`;
  const pairs = Object.entries(value).map(
    ([key, member]) => `${spellKey([key])} = ${inline(member, [...path, key], inner)}`,
  );
  return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
}
