// Spelling a value in the place of another. The anchor and the tag before it stay.
import type { Entry, Lines, Slot, Spelling } from '../codec.js';
import type { Table, Value } from '../index.js';
import { columnOf, indented, lineEnd, startsLine } from './lines.js';
import { Nesting, prefixed } from './nesting.js';
import { contradicts } from './scalars.js';
import { quotingLike, spellLiteral, spellString } from './spelling.js';
import { styleNear } from './style.js';
import { textBlock, textStyleOf } from './text-blocks.js';
import { hasParts, isArray, isTable } from './values.js';

const COMMENT_OR_CORE_TAG = /(?<=\s)#.*|(?<![^\s:])!(?:!(\w+))?(?:[ \t]+|(?!\S))/g;

export function replacement(value: Value, slot: Slot): Spelling {
  const found = marksOf(slot);
  const marks = found.includes('!') ? withoutWrongTag(found, value) : found;
  const spelling = spell(value, slot, marks);
  return spelling.delimiter === undefined && marks !== found
    ? { ...spelling, delimiter: marks }
    : spelling;
}

/** What stands between the key and the value, or for an item all that stands before the value. */
export function marksOf({ file, entry }: Slot): string {
  return file.text.slice(entry.keyEnd, entry.valueStart);
}

export function nestingAt(text: string, entry: Entry): Nesting {
  return new Nesting(styleNear(text, entry.block, entry), lineEnd(text, entry.end) === text.length);
}

function withoutWrongTag(marks: string, value: Value): string {
  return marks.replace(COMMENT_OR_CORE_TAG, (found: string, name: string | undefined) =>
    !found.startsWith('#') && contradicts(name ?? 'str', value) ? '' : found,
  );
}

function spell(value: Value, slot: Slot, marks: string): Spelling {
  const { file, entry } = slot;
  const previous = slot.previous.trimStart();
  const inFlow = entry.block.style.closed;
  const lead = leadOf(slot, marks);
  if (isArray(value) || isTable(value)) {
    const nesting = nestingAt(file.text, entry);
    const wasFlow = entry.body?.style.closed === true && entry.body.entries.length > 0;
    const isBlock = entry.form === 'pair' ? nesting.hangs(value) : hasParts(value);
    if (inFlow || wasFlow || !isBlock) return { lines: [lead + nesting.inline(value, inFlow)] };
    return collection(value, slot, marks + lead, nesting);
  }
  if (typeof value !== 'string')
    return {
      lines: [lead + spellLiteral(value as Exclude<typeof value, Date | Uint8Array>, previous)],
    };
  const block = inFlow || previous.startsWith('"') ? undefined : text(value, slot);
  if (!block) return { lines: [lead + spellString(value, quotingLike(previous), inFlow)] };
  const movesUp = !entry.isTextBlock && /^[^#]*[\r\n][ \t]*$/.test(marks);
  const delimiter = movesUp ? `${marks.trimEnd()} ` : undefined;
  return { delimiter, lines: prefixed(lead, block), hanging: true, isTextBlock: true };
}

/** What a value needs before it where there was none on that line. */
function leadOf({ file, entry }: Slot, marks: string): string {
  const { form, block, valueStart, head, end } = entry;
  if (form === 'pair' && marks === '')
    return block.style.closed ? ': ' : `${file.eol}${' '.repeat(block.margin ?? 0)}: `;
  return (valueStart === end || valueStart === head) && /\S$/.test(marks) ? ' ' : '';
}

function text(value: string, { file, entry, previous }: Slot): Lines | undefined {
  if (!entry.isTextBlock && !value.includes('\n')) return undefined;
  const nesting = nestingAt(file.text, entry);
  if (!entry.isTextBlock) return nesting.text(value);
  if (!nesting.canEnd(value) && /^[|>]\d?-/.test(previous)) return undefined;
  return textBlock(value, textStyleOf(previous, entry.block.margin ?? 0, nesting.style.step));
}

function collection(
  value: Table | readonly Value[],
  slot: Slot,
  marks: string,
  nesting: Nesting,
): Spelling {
  const {
    file: { text },
    entry,
  } = slot;
  const { form, block, valueStart, head, end } = entry;
  const rest = text.slice(head < 0 ? end : head, lineEnd(text, head < 0 ? end : head));
  // A comment behind the old value would pass to the first entry of a compact one.
  const isCompact = /^- +$/.test(marks) && !rest.includes('#');
  if (isCompact || (marks.includes('#') && startsLine(text, valueStart))) {
    const width = isCompact ? marks.length : columnOf(text, valueStart) - (block.margin ?? 0);
    const [first = '', ...others] = nesting.block(value);
    return { delimiter: marks, lines: [first, ...indented(others, width)], hanging: true };
  }
  const lines =
    form === 'pair'
      ? nesting.below(value)
      : indented(nesting.block(value), nesting.style.dash.length);
  return { delimiter: marks.trimEnd(), lines: ['', ...lines], hanging: true };
}
