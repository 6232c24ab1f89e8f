import { describe } from '../model/describe.js';
import { diff } from '../model/diff.js';
import { share } from '../model/equal.js';
import { ParseError } from '../model/parse-error.js';
import { overlaps, pathId, type Path } from '../model/path.js';
import { isArray, isTable, kindOf, type Table, type Value } from '../model/value.js';
import { unsupported, type Format } from './format.js';
import { applySplices, type Splice } from './layout/splice.js';
import { endTextBlock } from './layout/text-blocks.js';
import { readRevision, type Revision } from './revision.js';
import { refusal } from './skipping/refusal.js';
import { nodeAt } from './tree/nodes.js';
import type { Skipped } from './tree/syntax.js';

/** Places that may rightly read back as something else than was intended. */
export interface Leeway {
  /** References, which follow their targets. */
  readonly following: readonly Path[];
  /** Tables that gain the members which are added to those that they inherit from. */
  readonly inheriting: readonly Path[];
  /** Values that moved to a key whose default has another type. */
  readonly retyped: readonly Path[];
}

/** Parses edited text, and throws `UNSUPPORTED` unless it holds the values that were intended. */
export function readBack(text: string, format: Format, intended: Table, leeway?: Leeway): Revision {
  const { tree, values } = withTextBlocksEnded(readEdited(text, format), format, intended);
  const following = new Set(leeway?.following.map(pathId));
  const inheriting = new Set(leeway?.inheriting.map(pathId));
  const retyped = new Set(leeway?.retyped.map(pathId));
  for (const { path, value, previous } of mismatches(intended, values, [])) {
    if (path.some((_, i) => following.has(pathId(path.slice(0, i + 1))))) continue;
    if (previous === undefined && inheriting.has(pathId(path.slice(0, -1)))) continue;
    if (previous === 0 && value === 0) continue;
    const isRetyped = value !== undefined && kindOf(value) !== kindOf(previous ?? null);
    // An array that reads as a table of its positions has not changed its type, but lost it.
    const isFlattened = isArray(previous) && isTable(value);
    if (isRetyped && !isFlattened && retyped.has(pathId(path))) continue;
    // Text that is added next to a broken entry may be swallowed by it.
    const cause =
      tree.skipped.find((each) => isAt(each, path)) ??
      (value === undefined ? tree.skipped.at(-1) : undefined);
    if (cause) throw refusal(cause);
    throw unsupported(
      path,
      `in this ${format.codec.name} file, ${shown(previous)} would read back as ${shown(value)}; ` +
        'use another value, or give the key a default of its type',
    );
  }
  return { tree, values };
}

/** The revision after splices that are to change no value. Throws `UNSUPPORTED` if they do. */
export function respliced(
  revision: Revision,
  format: Format,
  splices: readonly Splice[],
): Revision {
  if (splices.length === 0) return revision;
  return readBack(applySplices(revision.tree.text, splices), format, revision.values);
}

function withTextBlocksEnded(revision: Revision, format: Format, intended: Table): Revision {
  const [{ tree }, values] = [revision, share(revision.values, intended)];
  const splices = [...mismatches(intended, values, [])].flatMap(({ path, previous, value }) => {
    const entry = nodeAt(tree.root, path)?.entry;
    const isText = entry?.isTextBlock && typeof previous === 'string' && typeof value === 'string';
    return isText ? endTextBlock(tree, entry, previous, value) : [];
  });
  if (splices.length === 0) return { tree, values };
  const ended = readEdited(applySplices(tree.text, splices), format);
  return { tree: ended.tree, values: share(ended.values, intended) };
}

function isAt(skipped: Skipped, path: Path): boolean {
  return skipped.path !== undefined && overlaps(skipped.path, path);
}

function readEdited(text: string, format: Format): Revision {
  try {
    return readRevision(text, format);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const [reason] = error.message.split('\n');
    throw unsupported([], `the ${format.codec.name} would not be valid (${String(reason)})`, error);
  }
}

/** As `diff`, but it looks into arrays of one length too. */
function* mismatches(
  intended: Value | undefined,
  read: Value | undefined,
  at: Path,
): ReturnType<typeof diff> {
  for (const difference of diff(intended, read, at)) {
    const { path, previous, value } = difference;
    if (!isArray(previous) || !isArray(value) || previous.length !== value.length) yield difference;
    else
      for (const [i, item] of previous.entries()) yield* mismatches(item, value[i], [...path, i]);
  }
}

function shown(value: Value | undefined): string {
  return value === undefined ? 'nothing' : describe(value);
}
