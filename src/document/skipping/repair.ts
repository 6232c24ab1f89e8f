// Before a broken key is set or deleted, its entry is made a sound one, which the usual edits handle.
import type { Path } from '../../model/path.js';
import type { Printer } from '../codec.js';
import type { Format } from '../format.js';
import { cutLines } from '../layout/line-cuts.js';
import { applySplices, type Replacement } from '../layout/splice.js';
import { siteOf } from '../layout/surroundings.js';
import { readRevision, type Revision } from '../revision.js';
import { lineStart, nextLine, startsLine } from '../tree/lines.js';
import type { Entry, Skipped } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';
import { refusal } from './refusal.js';

/** What to do with skipped text, ahead of an edit. */
export interface Repairs {
  /** Entries that keep their key and their line, for the new value. */
  readonly reused: readonly Skipped[];
  readonly removed: readonly Skipped[];
}

/**
 * The revision with a placeholder for each of these entries, and the paths of the placeholders
 * that are still to be deleted. Sections, and text outside any block, are cut out at once.
 */
export function repaired(tree: Tree, format: Format, repairs: Repairs): [Revision, Path[]] {
  const { printer } = format.codec;
  const isPair = ({ entry, table }: Skipped): boolean => entry?.form === 'pair' && !!table;
  const names = unusedNames(tree.text);
  const placeholders = [
    ...repairs.reused.map((skipped) => ({ skipped, key: skipped.key ?? [] })),
    ...repairs.removed.filter(isPair).map((skipped) => ({ skipped, key: [names.next().value] })),
  ];
  const splices = placeholders.map(({ skipped, key }) =>
    placeholderFor(tree, printer as Printer, skipped, key),
  );
  const cuts = repairs.removed
    .filter((skipped) => !isPair(skipped))
    .map(({ start, end }) => ({
      start: startsLine(tree.text, start) ? lineStart(tree.text, start) : start,
      end: nextLine(tree.text, end),
      isSection: true,
    }));
  const text = applySplices(tree.text, [...splices, ...cutLines(tree, cuts, [])]);
  const revision = readRevision(text, format);
  const paths = placeholders.map(({ skipped, key }) => [...(skipped.table ?? []), ...key]);
  return [revision, paths.slice(repairs.reused.length)];
}

function placeholderFor(tree: Tree, printer: Printer, skipped: Skipped, key: Path): Replacement {
  const { start, end, entry, table = [] } = skipped;
  const prefix = key.slice(0, -1);
  const details = { block: entry?.block, prefix, sibling: entry, oneLine: true };
  const site = siteOf(tree, [...table, ...prefix], details);
  const [text] = printer.members([[String(key.at(-1)), 0]], site).pairs[0]?.lines ?? [];
  if (text === undefined) throw refusal(skipped);
  return { start, end, text: text + separatorAfter(entry) };
}

/** Skipped text may have taken in the separator that the next entry needs. */
function separatorAfter(entry: Entry | undefined): string {
  const isLacking = entry && entry.separator < 0 && entry !== entry.block.entries.at(-1);
  return isLacking ? entry.block.style.separator : '';
}

function* unusedNames(text: string): Generator<string, never> {
  let stem = 'skipped';
  while (text.includes(stem)) stem += 'x';
  for (let count = 0; ; count++) yield stem + String(count);
}
