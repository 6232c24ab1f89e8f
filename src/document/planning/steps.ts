// What a plan is made of, and how that becomes splices.
import type { Lines, Printer } from '../codec.js';
import { editCompactStart } from '../layout/compact-start.js';
import { cutEntries } from '../layout/entry-cuts.js';
import { insertEntries } from '../layout/entry-insertion.js';
import { cutLines, type LineCut } from '../layout/line-cuts.js';
import { MovingEnds } from '../layout/moving-ends.js';
import { removalOf, sectionLines } from '../layout/removal.js';
import { replaceValue, type NewValue } from '../layout/replacement.js';
import { separate } from '../layout/separators.js';
import type { Splice } from '../layout/splice.js';
import { stretchesOf, type BlockChange, type Insert, type Stretch } from '../layout/stretch.js';
import { insertBelowTwin, withTwinsInOrder } from '../layout/twin-insertion.js';
import { nestingOf } from '../tree/nodes.js';
import type { Block, Entry, Node } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';

export type Step =
  | { readonly kind: 'splice'; readonly splices: readonly Splice[] }
  | { readonly kind: 'cut'; readonly lines: LineCut }
  | { readonly kind: 'replace'; readonly value: NewValue }
  | { readonly kind: 'remove'; readonly node: Node }
  | { readonly kind: 'insert'; readonly block: Block; readonly insert: Insert }
  /** The header goes if its section is left without pairs. */
  | { readonly kind: 'dispensable'; readonly header: Entry };

export function splicesFor(tree: Tree, printer: Printer, steps: readonly Step[]): Splice[] {
  const splices: Splice[] = [];
  const lineCuts: LineCut[] = [];
  const changes = new Map<Block, BlockChange>();
  const values = new Map<Entry, NewValue>();
  const changeOf = (block: Block): BlockChange => {
    const change = changes.get(block) ?? { removed: new Set<Entry>(), inserts: [] };
    changes.set(block, change);
    return change;
  };
  const collect = (edits: readonly (Splice | LineCut)[]): void => {
    for (const edit of edits) {
      if ('isSection' in edit) lineCuts.push(edit);
      else splices.push(edit);
    }
  };

  for (const step of steps) {
    if (step.kind === 'splice') collect(step.splices);
    else if (step.kind === 'cut') collect([step.lines]);
    else if (step.kind === 'replace') values.set(step.value.entry, step.value);
    else if (step.kind === 'insert') changeOf(step.block).inserts.push(step.insert);
    else if (step.kind === 'remove') {
      const { sections, entries } = removalOf(tree, step.node);
      collect(sections);
      for (const entry of entries) changeOf(entry.block).removed.add(entry);
    } else if (isVacated(step.header, changes)) collect([sectionLines(tree, step.header)]);
  }
  const ends = new MovingEnds(changes, values);
  const outerFirst = [...changes].sort(([a], [b]) => nestingOf(a) - nestingOf(b));
  for (const [block, change] of outerFirst) {
    for (const found of stretchesOf(block, change)) {
      const stretch = withTwinsInOrder(tree, found);
      const { splices: separators, added } = separate(tree, stretch, ends);
      collect(separators);
      collect(editStretch(tree, printer, stretch, added));
    }
  }
  for (const [entry, value] of values) collect(replaceValue(tree, value, ends.closingOf(entry)));
  return [...splices, ...cutLines(tree, lineCuts, splices)];
}

/** @param spelled The lines of each new entry, with its separator. */
function editStretch(
  tree: Tree,
  printer: Printer,
  stretch: Stretch,
  spelled: readonly Lines[],
): (Splice | LineCut)[] {
  const others = { ...stretch, added: stretch.added.filter(({ twin }) => !twin) };
  const lines = spelled.filter((_, index) => !stretch.added[index]?.twin);
  return [
    ...(editCompactStart(tree, others, lines) ?? [
      ...cutEntries(tree, others),
      ...(lines.length > 0 ? [insertEntries(tree, printer, others, lines)] : []),
    ]),
    ...stretch.added.flatMap(({ twin }, index) =>
      twin ? insertBelowTwin(tree, printer, stretch, twin, spelled[index] as Lines) : [],
    ),
  ];
}

function isVacated({ body }: Entry, changes: ReadonlyMap<Block, BlockChange>): boolean {
  const change = body && changes.get(body);
  return change?.inserts.length === 0 && change.removed.size === body?.entries.length;
}
