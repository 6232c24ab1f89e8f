import type { Lines, Printer, Slot } from '../../document/codec.js';
import type { Surroundings } from '../../document/context.js';
import { unsupported } from '../../document/format.js';
import { indented } from '../../document/layout/splice.js';
import type { Entry } from '../../document/tree/syntax.js';
import { Tree } from '../../document/tree/tree.js';
import type { Path } from '../../model/path.js';
import { isArray, isTable, type Table, type Value } from '../../model/value.js';
import { isBareKey, KEY_RULE } from './keys.js';
import { PrefsParser } from './parser.js';
import { fitsSet, isInSet, isSet } from './sets.js';
import { quoted, spell, type Sequence } from './spelling.js';
import { openerOf } from './strings.js';

export const printer: Printer = {
  blank: () => '#PREFS\n',

  key(_, { file, path, entry }) {
    if (!entry.block.style.closed) return bareKey(path);
    return quoted(String(path.at(-1)), file.text.slice(entry.keyStart, entry.keyEnd));
  },

  value(value, slot) {
    const { file, entry, previous } = slot;
    if (!entry.block.style.closed && fitsBlock(value)) {
      const delimiter = `${gapBeforeSign(slot)}=>`;
      return { delimiter, lines: ['', ...blockLines(value, file)], hanging: true };
    }
    if (entry.head >= 0) {
      const gap = gapBeforeSign(slot);
      return { delimiter: `${gap}=${gap && ' '}`, lines: [spell(value)] };
    }
    const [sequence, inSet] = [sequenceOf(file, entry), isInSet(file.text, entry.block)];
    return { lines: [spell(value, { previous, sequence, inSet })] };
  },

  suits(value, { file, entry }) {
    if (entry.head >= 0) return fitsBlock(value);
    return !isSet(file.text, entry.body) || (isArray(value) && fitsSet(value));
  },

  members(members, site) {
    const { file, path, block, sibling, quote } = site;
    const pairs = members.map(([key, value]) => {
      if (!block?.style.closed) {
        const name = bareKey([...path, key]);
        return { lines: pairLines(name, site.delimiter(name, '='), value, file, quote) };
      }
      const previous = quoteAt(file, sibling?.keyStart);
      const name = quoted(key, previous);
      return {
        lines: [name + site.delimiter(name, ': ') + spell(value, { quote: quote ?? previous })],
      };
    });
    return { pairs, sections: [] };
  },

  element(value, { file, block, sibling }) {
    const previous = quoteAt(file, sibling?.valueStart);
    const sequence = sibling && sequenceOf(file, sibling);
    return [spell(value, { previous, sequence, inSet: isInSet(file.text, block) })];
  },

  readBack(spelled, { file, entry }) {
    // An element of a set may have become the repeat of another.
    if (isInSet(file.text, entry.block)) return undefined;
    const parser = new PrefsParser(new Tree(spelled, file.context));
    const value = parser.scalar(false);
    return parser.atEnd() ? value : undefined;
  },
};

/** Other tables stand in braces, where keys have quotes. */
function fitsBlock(value: Value): value is Table {
  const keys = isTable(value) ? Object.keys(value) : [];
  return keys.length > 0 && keys.every(isBareKey);
}

function bareKey(path: Path): string {
  const key = String(path.at(-1));
  if (isBareKey(key)) return key;
  const hint =
    path.length > 1
      ? 'remove the comments in its table, so that the table can be written on one line with quoted keys'
      : 'put it in a table, where it can have quotes';
  throw unsupported(path, `${KEY_RULE}; rename it, or ${hint}`);
}

function pairLines(
  name: string,
  delimiter: string,
  value: Value,
  file: Surroundings,
  quote?: string,
): Lines {
  if (!fitsBlock(value)) return [name + delimiter + spell(value, { quote })];
  return [`${name}${delimiter.trimEnd()}>`, ...blockLines(value, file, quote)];
}

function blockLines(table: Table, file: Surroundings, quote?: string): Lines {
  const lines = Object.entries(table).flatMap(([key, value]) =>
    pairLines(key, '=', value, file, quote),
  );
  return indented(lines, file.indentStep ?? '\t');
}

function gapBeforeSign({ file: { text }, entry: { keyEnd } }: Slot): string {
  return text.slice(keyEnd, text.indexOf('=', keyEnd));
}

function quoteAt({ text }: Surroundings, offset: number | undefined): string | undefined {
  return offset === undefined ? undefined : openerOf(text.slice(offset, offset + 3))?.slice(-1);
}

function sequenceOf({ text }: Surroundings, { valueStart, body }: Entry): Sequence {
  if (isSet(text, body) || text.startsWith('set(', valueStart)) return 'set';
  return text[valueStart] === '(' ? 'tuple' : 'list';
}
