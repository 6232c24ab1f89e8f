import type { Lines, Member, Printer, Site, Slot, Spelling } from '../../document/codec.js';
import type { Surroundings } from '../../document/context.js';
import { indented } from '../../document/layout/splice.js';
import { startsLine } from '../../document/tree/lines.js';
import { indexIn } from '../../document/tree/nodes.js';
import type { Entry } from '../../document/tree/syntax.js';
import { Tree } from '../../document/tree/tree.js';
import type { Path } from '../../model/path.js';
import { isArray, isTable, type Table, type Value } from '../../model/value.js';
import { Cursor } from '../scanning/cursor.js';
import { prefixed } from '../scanning/joining.js';
import { wrappedList } from '../scanning/wrapped-list.js';
import { isInert } from './dollars.js';
import { KEYWORDS } from './names.js';
import { readLiteral, readString } from './scalars.js';
import { spellInline, spellName, type Style } from './spelling.js';

/** How many entries up from a new one are looked at for their style. */
const NEIGHBOURS = 8;
const WIDTH = 100;

/** How the text around a new value is laid out. */
interface Layout extends Style {
  readonly file: Surroundings;
  readonly oneLine: boolean;
  readonly delimiter: string;
}

export function runePrinter(blank: string): Printer {
  return {
    blank: () => blank,

    key(_, { file, path, entry }) {
      const name = spellName(path);
      // An `r` that touches a quote would start a regex.
      return name === 'r' && file.text[entry.keyEnd] === '"' ? 'r ' : name;
    },

    value(value, slot) {
      const { file, path, entry, previous } = slot;
      const layout = layoutOf(file, previous, !startsLine(file.text, entry.start));
      const isBlock = entry.form === 'pair' && isTable(value);
      if (isBlock && !previous.startsWith(':')) return inPlaceOfReference(value, slot, layout);
      if (!isBlock && previous.startsWith(':')) return undefined;
      if (isBlock) return { lines: block(value, path, layout) };
      return { lines: keptApart(field(value, path, layout, entry.valueStart - entry.start), slot) };
    },

    members(members, site) {
      const { file, path, oneLine, quote = '' } = site;
      const model = modelFor(site);
      const delimiter =
        model && /^[ \t]*=/.test(file.text.slice(model.keyEnd, model.valueStart)) ? ' = ' : ' ';
      const layout = { ...layoutOf(file, quote, oneLine), delimiter };
      return {
        pairs: members.map((each) => ({ lines: member(each, path, layout, site) })),
        sections: [],
      };
    },

    element(value, { file, path, sibling }) {
      const start = sibling ? file.text.slice(sibling.valueStart, sibling.valueStart + 2) : '';
      return [
        spellInline(value, [...path, 0], layoutOf(file, /['"]/.test(start) ? start : '', true)),
      ];
    },

    readBack(spelled, { file }) {
      if (KEYWORDS.has(spelled)) return KEYWORDS.get(spelled);
      const cursor = new Cursor(new Tree(spelled, file.context));
      const string = readString(cursor);
      const value =
        string === undefined ? readLiteral(cursor) : isInert(string) ? string : undefined;
      return cursor.atEnd() ? value : undefined;
    },
  };
}

function layoutOf(file: Surroundings, previous: string, oneLine: boolean): Layout {
  return { file, previous, oneLine, defaults: file.context.defaults, delimiter: ' ' };
}

/** The nearest key with a value. Blocks, `@` entries and `gather` lines never have an `=`. */
function modelFor({ file: { text }, sibling }: Site): Entry | undefined {
  if (!sibling) return undefined;
  const end = indexIn(sibling) + 1;
  return sibling.block.entries
    .slice(Math.max(0, end - NEIGHBOURS), end)
    .findLast(
      ({ start, keyEnd, valueStart }) =>
        text[valueStart] !== ':' && !/^(?:@|gather$)/.test(text.slice(start, keyEnd)),
    );
}

function member([key, value]: Member, above: Path, layout: Layout, site?: Site): Lines {
  const path = [...above, key];
  const name = spellName(path);
  const spacing = site?.delimiter(name, layout.delimiter) || layout.delimiter;
  const head = isTable(value) ? name : name + spacing;
  const lines = isTable(value)
    ? block(value, path, layout)
    : field(value, path, layout, head.length);
  return prefixed(head, lines);
}

/** From its colon to its `end`. */
function block(table: Table, path: Path, layout: Layout): Lines {
  const inside = Object.entries(table).flatMap((each) => member(each, path, layout));
  if (layout.oneLine) return [[':', ...inside, 'end'].join(' ')];
  return [':', ...indented(inside, layout.file.indentStep ?? '  '), 'end'];
}

/** A block takes the line of a reference if it fits there. Else it is written as a new entry. */
function inPlaceOfReference(table: Table, slot: Slot, layout: Layout): Spelling | undefined {
  const { file, path, entry, previous } = slot;
  const isReference = /^(?!r")(?:\p{Alphabetic}|["']\$)/u.test(previous) && !KEYWORDS.has(previous);
  if (!isReference || file.text.slice(entry.keyEnd, entry.valueStart).includes('#'))
    return undefined;
  const lines = keptApart(block(table, path, { ...layout, previous: '', oneLine: true }), slot);
  const width = entry.keyEnd - entry.start + lines.join('').length;
  return width <= WIDTH ? { lines, delimiter: '' } : undefined;
}

function field(value: Value, path: Path, layout: Layout, column: number): Lines {
  if (!isArray(value) || layout.oneLine) return [spellInline(value, path, layout)];
  const items = value.map((item, i) => spellInline(item, [...path, i], layout));
  return wrappedList(items, layout.file, column);
}

/** Quotes and brackets may touch their neighbours, but a word or a number would run into them. */
function keptApart(lines: Lines, { file: { text }, entry }: Slot): Lines {
  const [spelled = ''] = lines;
  if (lines.length > 1) return lines;
  const before = /^\w/.test(spelled) && /[^\s,=[]/.test(text.charAt(entry.valueStart - 1));
  const after = /\w/.test(spelled.slice(-1)) && /[^\s,#\]]/.test(text.charAt(entry.end));
  return [(before ? ' ' : '') + spelled + (after ? ' ' : '')];
}
