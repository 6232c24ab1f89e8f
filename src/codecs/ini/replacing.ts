// A new value, or a new key, for an entry that is there.
import type { Lines, Slot, Spelling } from '../../document/codec.js';
import {
  gapEnd,
  indentAt,
  isBlank,
  lineEnd,
  lineStart,
  nextLine,
  skipBlanks,
} from '../../document/tree/lines.js';
import type { Entry } from '../../document/tree/syntax.js';
import { defaultAt } from '../../model/defaults.js';
import type { Path } from '../../model/path.js';
import { isArray, isScalar, isTable, type Value } from '../../model/value.js';
import type { Dialect } from './dialect.js';
import { hasInvisibleEdge } from './invisible.js';
import { withBreaksOf } from './line-breaks.js';
import { spellHeader, spellKey } from './name-spelling.js';
import { readKey } from './names.js';
import type { KeyName } from './statements.js';
import { firstElement } from './scalars.js';
import { delimiterLike } from './spacing.js';
import { readIn, readsAs, type Frame } from './trial.js';
import { listSpellings, scalarSpellings, spellJson, type Previous } from './value-spelling.js';

export function keyOf(
  text: string,
  entry: Entry,
  dialect: Dialect,
): KeyName & { isElement: boolean } {
  const name = readKey(text.slice(entry.start, entry.keyEnd), dialect);
  return { ...name, isElement: entry.depth > name.path.length };
}

export function replaceKey(
  path: Path,
  { file, entry, path: whole }: Slot,
  dialect: Dialect,
): string {
  if (entry.form === 'header')
    return spellHeader(path, file.text.slice(entry.keyStart, entry.keyEnd), file, dialect);
  const { suffix, isElement } = keyOf(file.text, entry, dialect);
  return spellKey(
    isElement ? whole.slice(0, -1) : whole,
    path.length - Number(isElement),
    suffix,
    file,
    dialect,
  );
}

/** Nothing if the value needs another key, several entries or a header. */
export function replaceValue(value: Value, slot: Slot, dialect: Dialect): Spelling | undefined {
  const { file, entry, path } = slot;
  const { suffix, isElement } = keyOf(file.text, entry, dialect);
  const lead = leadOf(slot, dialect);
  if (suffix === '[json]') {
    // Nested keys cannot spell an empty table, but do spell its members, and other programs read those.
    const wasEmptyTable = dialect.keyNesting !== 'none' && slot.previous === '{}' && !isElement;
    if (wasEmptyTable && isTable(value)) return undefined;
    const needsIt =
      typeof value === 'object' && !(isTable(value) && slot.previous.trimStart()[0] !== '{');
    return needsIt || isElement ? { lines: [lead + spellJson(value, path)] } : undefined;
  }
  if (suffix === '[]' && !isElement) return undefined;

  const isBare = entry.keyEnd === entry.valueStart;
  const delimiter = isBare ? delimiterLike(file.text, entry.block, dialect) : undefined;
  const previous = previousOf(slot);
  const frame = frameOf(slot, isElement, delimiter ?? '', dialect);
  for (const [first = '', ...below] of spellingsOf(value, previous, isElement, dialect)) {
    const startsBelow = first === '' && slot.previous !== '' && entry.head >= 0;
    const lines = [startsBelow ? first : lead + first, ...below];
    const hanging = below.length > 0;
    const after = hanging ? belowOf(frame.after) : frame.after;
    const broken = hanging || entry.head >= 0 ? undefined : withBreaksOf(slot.previous, first);
    if (broken !== undefined && readsAs(value, [broken], frame, dialect))
      return { lines: [broken] };
    if (readsAs(value, lines, { ...frame, after }, dialect)) return { lines, delimiter, hanging };
  }
  return undefined;
}

export function readBack(spelled: string, slot: Slot, dialect: Dialect): Value | undefined {
  const { file, entry, previous } = slot;
  // Only a parse of the whole file brings its problems up to date.
  const hasColon = file.text.slice(entry.keyEnd, entry.valueStart).includes(':');
  const maySeemWrong = (text: string): boolean =>
    hasInvisibleEdge(text) || (hasColon && text.includes('='));
  if (maySeemWrong(previous) || maySeemWrong(spelled)) return undefined;
  const { isElement } = keyOf(file.text, entry, dialect);
  // An indented `key==` could turn into a line of the value above.
  return spelled.startsWith('=')
    ? undefined
    : readIn([spelled], frameOf(slot, isElement, '', dialect), dialect);
}

function spellingsOf(
  value: Value,
  previous: Previous,
  isElement: boolean,
  dialect: Dialect,
): Iterable<Lines> {
  if (isScalar(value)) return scalarSpellings(value, previous, dialect);
  return isArray(value) && !isElement
    ? listSpellings(value, previous, dialect.arrayForm, dialect)
    : [];
}

/** The blank that a value needs in front where there was no value, and so none either. */
function leadOf({ file: { text }, entry }: Slot, { padsEntries }: Dialect): string {
  const { keyEnd, valueStart, end, head } = entry;
  const wasEmpty = valueStart === (head >= 0 ? head : end) && keyEnd < valueStart;
  if (!wasEmpty || padsEntries || isBlank(text.charCodeAt(valueStart - 1))) return '';
  return isBlank(text.charCodeAt(keyEnd)) || text[valueStart - 1] === ':' ? ' ' : '';
}

function previousOf({ file: { text }, entry, previous }: Slot): Previous {
  if (entry.head < 0) return { text: previous.trimStart(), hanging: undefined };
  const hanging = indentAt(text, entry.end).slice(indentAt(text, entry.start).length);
  return { text: text.slice(entry.valueStart, entry.head), hanging };
}

function frameOf(
  { file, entry, path }: Slot,
  isElement: boolean,
  delimiter: string,
  dialect: Dialect,
): Frame {
  const { text, context } = file;
  const own = entry.head >= 0 ? entry.head : entry.end;
  let next = gapEnd(text, nextLine(text, entry.end));
  while (next < text.length && dialect.comments.leading(text, skipBlanks(text, next)))
    next = gapEnd(text, nextLine(text, next));
  return {
    before: text.slice(lineStart(text, entry.start), entry.valueStart) + delimiter,
    after:
      text.slice(own, lineEnd(text, own)) +
      text.slice(lineEnd(text, entry.end), lineEnd(text, next)) +
      '\n\n;',
    fallback: isElement
      ? firstElement(defaultAt(context.defaults, path.slice(0, -1)))
      : defaultAt(context.defaults, path),
    isElement,
  };
}

/** What follows a value that hangs: the comment on the entry's line stays above it. */
function belowOf(after: string): string {
  return after.slice(lineEnd(after, 0));
}
