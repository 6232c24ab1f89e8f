import type {
  Lines,
  Member,
  Pair,
  Printed,
  Printer,
  Site,
  Slot,
  Spelling,
} from '../../document/codec.js';
import type { Context, Surroundings } from '../../document/context.js';
import { unsupported } from '../../document/format.js';
import { indented } from '../../document/layout/splice.js';
import { startsLine } from '../../document/tree/lines.js';
import type { Block } from '../../document/tree/syntax.js';
import { Tree } from '../../document/tree/tree.js';
import type { Path } from '../../model/path.js';
import { isArray, isTable, type Table, type Value } from '../../model/value.js';
import { Cursor } from '../scanning/cursor.js';
import { prefixed, suffixed } from '../scanning/joining.js';
import { wrappedList } from '../scanning/wrapped-list.js';
import { EMPTY_FENCE } from './fences.js';
import { refuseMisreadings, safelyOrdered } from './misreadings.js';
import { readScalar } from './scalars.js';
import { spellName, spellPlural, spellScalar, type Style } from './spelling.js';

/** How the text around a new value is laid out. */
interface Layout extends Style {
  readonly file: Surroundings;
  readonly oneLine: boolean;
  readonly separator: string;
}

export function colaPrinter(
  strict: boolean,
  plurals: ReadonlyMap<string, string>,
  startsFenced: (context: Context) => boolean,
): Printer {
  const pluralAt = (path: Path): string | undefined => plurals.get(path.join('/'));

  function member([key, value]: Member, above: Path, layout: Layout, site?: Site): Pair {
    const path = [...above, key];
    const name = spellName(path);
    if (isTable(value)) {
      const lines = entity(value, path, layout);
      return { lines: prefixed(name + spellPlural(pluralAt(path)), lines), isTable: true };
    }
    if (strict && above.length === 0)
      throw notStrict(path, 'fields at the top level', 'put it in a table');
    const head = name + (site?.delimiter(name, ': ') ?? ': ');
    return { lines: prefixed(head, field(value, path, layout, head.length)) };
  }

  /** From its colon to its semicolon. */
  function entity(table: Table, path: Path, layout: Layout): Lines {
    const isAtRisk = strict && path.length > 1 && pluralAt(path) === undefined;
    const members = isAtRisk ? safelyOrdered(Object.entries(table)) : Object.entries(table);
    const pairs = members.map((each) => member(each, path, layout));
    const inside = pairs.flatMap(({ lines, isTable: isEntity }, i) => {
      const next = pairs[i + 1];
      const isBetweenFields = !isEntity && next !== undefined && !next.isTable;
      return isBetweenFields ? suffixed(lines, layout.separator) : lines;
    });
    if (inside.length === 0) return [': ;'];
    if (layout.oneLine) return [`: ${inside.join(' ')}${pairs.at(-1)?.isTable ? ' ;' : ';'}`];
    return [':', ...indented(inside, layout.file.indentStep ?? '  '), ';'];
  }

  function field(value: Value, path: Path, layout: Layout, column: number): Lines {
    if (!isArray(value)) return [inline(value, path, layout)];
    if (strict) throw notStrict(path, 'arrays', 'store a table');
    const style = { ...layout, previous: layout.previous === "'" ? "'" : '' };
    if (layout.oneLine) return [inline(value, path, style)];
    const items = value.map((item, i) => inline(item, [...path, i], style));
    return wrappedList(items, layout.file, column);
  }

  return {
    blank: (context) => (startsFenced(context) ? EMPTY_FENCE : ''),

    key: (_, { path }) => spellName(path),

    value(value, slot: Slot): Spelling | undefined {
      const { file, path, entry, previous } = slot;
      const layout = layoutIn(entry.block, file, previous, !startsLine(file.text, entry.start));
      // Fields have commas and entities have none, so neither takes the other's place.
      if (entry.form === 'pair' && isTable(value) !== previous.startsWith(':')) return undefined;
      if (entry.form === 'pair' && isTable(value)) return { lines: entity(value, path, layout) };
      const lines = field(value, path, layout, entry.valueStart - entry.start);
      // A name may touch a closing quote, but would run into a number or a boolean.
      const wouldMerge =
        typeof value !== 'string' && !isArray(value) && /\w/.test(file.text.charAt(entry.end));
      return { lines: wouldMerge ? [`${lines.join('')} `] : lines };
    },

    members(members, site): Printed {
      const layout = layoutAt(site);
      return { pairs: members.map((each) => member(each, site.path, layout, site)), sections: [] };
    },

    element: (value, site) => [inline(value, site.path, layoutAt(site))],

    readBack(spelled, { file }) {
      const cursor = new Cursor(new Tree(spelled, file.context));
      const value = readScalar(cursor);
      return cursor.atEnd() ? value : undefined;
    },

    ...(strict && { check: refuseMisreadings }),
  };
}

function layoutAt({ block, file, quote = '', oneLine }: Site): Layout {
  return layoutIn(block as Block, file, quote, oneLine);
}

function layoutIn(block: Block, file: Surroundings, previous: string, oneLine: boolean): Layout {
  let top = block;
  while (top.owner) top = top.owner.block;
  const isFenced = top.end < file.text.length;
  return { file, previous, oneLine, isFenced, separator: block.style.separator };
}

function inline(value: Value, path: Path, style: Style): string {
  if (isTable(value))
    throw unsupported(
      path,
      'an array in cola cannot contain tables; store a table of named tables',
    );
  if (!isArray(value)) return spellScalar(value, path, style);
  return `[${value.map((item, i) => inline(item, [...path, i], style)).join(', ')}]`;
}

function notStrict(path: Path, what: string, hint: string): Error {
  return unsupported(path, `strict cola has no ${what}; ${hint}, or turn strict off`);
}
