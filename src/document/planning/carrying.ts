// What a value takes along when it is written anew: its comments, its labels, and how its scalars were spelt.
import type { Path } from '../../model/path.js';
import { isScalar } from '../../model/value.js';
import { isBlankNote, NoteTaker, type Destination, type Note } from '../comments/notes.js';
import {
  commentAfter,
  commentsAbove,
  commentsBetweenLines,
  commentsWithin,
  inlineComment,
  linesOf,
  tailOf,
} from '../comments/ownership.js';
import type { Draft } from '../draft.js';
import type { Labelling } from '../labels.js';
import { removalOf } from '../layout/removal.js';
import { cut } from '../layout/splice.js';
import { keptParts, scalarText } from '../originals.js';
import type { Transplant } from '../transplants.js';
import { skipBlanksBack, startsLine } from '../tree/lines.js';
import { firstEntry, ownEntries } from '../tree/nodes.js';
import type { Entry, Node, Span } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';
import type { Plan } from './planner.js';
import type { Step } from './steps.js';

export interface Carried {
  /** They remove the comments from the old entries. */
  readonly steps: Step[];
  readonly notes: Note[];
  readonly spellings: (readonly [Path, string])[];
  readonly labels: Labelling[];
  readonly transplants: Transplant[];
}

/** A draft whose old entries are removed, and where those of them are now that live on. */
interface Departure {
  readonly draft: Draft;
  readonly destinations: Destination[];
}

export function carry(tree: Tree, { rewrites, bequests }: Plan): Carried {
  const carried: Carried = { steps: [], notes: [], spellings: [], labels: [], transplants: [] };
  const departures: Departure[] = [];
  const taker = new NoteTaker(tree);

  /** A reference that is written out takes the spellings and labels of what it repeated. */
  const writeOut = ({ origin, value }: Draft, path: Path): void => {
    if (origin?.kind !== 'leaf' || !tree.originals.has(origin)) return;
    for (const [at, node] of keptParts(tree, origin, [origin.value, value], path)) {
      const text = scalarText(tree, node);
      if (text !== undefined) carried.spellings.push([at, text]);
      if (node.label?.text) carried.labels.push([at, node.label.text]);
    }
  };

  const follow = (draft: Draft, path: Path, within: Departure | undefined): void => {
    const { origin } = draft;
    const departs = origin !== undefined && (draft.moved || !within);
    const departure = departs ? { draft, destinations: [] } : within;
    if (departs) departures.push(departure as Departure);
    for (const entry of origin ? ownEntries(origin) : [])
      departure?.destinations.push([entry, path]);
    if (departs && origin.entry && !draft.changed) carried.transplants.push([path, origin.entry]);
    const spelling = origin && !draft.changed ? spellingOf(tree, origin) : undefined;
    if (spelling === undefined) writeOut(draft, path);
    else carried.spellings.push([path, spelling]);
    if (origin?.label?.text) carried.labels.push([path, origin.label.text]);
    if (origin || draft.isOpen) {
      for (const [key, child] of draft.children()) follow(child, [...path, key], departure);
    }
    // A node that only others imply has the comments of the first, unless that one lives on.
    const first = departs && !origin.entry ? firstEntry(origin) : undefined;
    if (first) departure?.destinations.push([first, path]);
  };

  for (const { draft, path, inPlace } of rewrites) {
    if (!inPlace) follow(draft, path, undefined);
    else {
      writeOut(draft, path);
      for (const note of swallowed(tree, taker, draft.origin?.entry as Entry, path))
        carried.notes.push(note);
      const stranded = isScalar(draft.value)
        ? undefined
        : commentBelowKey(tree, draft.origin?.entry as Entry);
      if (stranded) {
        carried.notes.push({ path, loose: [], before: [], inline: taker.take([stranded])[0] });
        carried.steps.push({
          kind: 'splice',
          splices: [cut(skipBlanksBack(tree.text, stranded.start), stranded.end)],
        });
      }
      if (draft.isOpen)
        for (const [key, child] of draft.children()) follow(child, [...path, key], undefined);
    }
  }
  for (const destination of [
    ...departures.flatMap(({ destinations }) => destinations),
    ...bequests,
  ]) {
    const note = taker.attached(destination);
    if (!isBlankNote(note)) carried.notes.push(note);
    for (const cut of cutsAround(tree, destination[0])) carried.steps.push(cut);
  }
  for (const { draft, destinations } of departures.filter(({ draft }) => !isScalar(draft.value))) {
    destinations.sort(([a], [b]) => a.start - b.start);
    for (const span of insideOf(tree, draft.origin as Node)) {
      for (const note of taker.loose(span, destinations)) carried.notes.push(note);
    }
  }
  return carried;
}

/** They remove the comments above an entry or its value, and those behind it on a line that may stay. */
function cutsAround(tree: Tree, entry: Entry): Step[] {
  const above = linesOf(tree, commentsAbove(tree, entry.start));
  const amid = commentsBetweenLines(tree, entry)
    .filter(({ start }) => start < entry.valueStart)
    .map((comment) => linesOf(tree, [comment]));
  const behind = commentsWithin(tree, { start: entry.end, end: tailOf(tree, entry) });
  const splices = behind.map(({ start, end }) => cut(skipBlanksBack(tree.text, start), end));
  return [
    { kind: 'splice', splices },
    ...[above, ...amid].flatMap((lines): Step[] =>
      lines ? [{ kind: 'cut', lines: { ...lines, isSection: false } }] : [],
    ),
  ];
}

/** The comment behind an opening bracket describes the entry, but lies inside the old value. */
function swallowed(tree: Tree, taker: NoteTaker, entry: Entry, path: Path): Note[] {
  const comment = entry.head < 0 && entry.body ? inlineComment(tree, entry) : undefined;
  if (!comment || comment.start >= entry.end) return [];
  return [{ path, loose: [], before: [], inline: taker.take([comment])[0] }];
}

/** The comment behind a value on a line of its own. It would pass to the first entry of a new block. */
function commentBelowKey(tree: Tree, entry: Entry): Span | undefined {
  const { block, start, valueStart, head, end } = entry;
  const isBelow = start < valueStart && head < 0 && startsLine(tree.text, valueStart);
  const mayOpenBlock = block.margin !== undefined && !block.style.closed;
  return isBelow && mayOpenBlock ? commentAfter(tree, end) : undefined;
}

function insideOf(tree: Tree, node: Node): Span[] {
  const { sections, entries } = removalOf(tree, node);
  return [
    ...sections,
    ...entries
      .filter((entry) => commentsBetweenLines(tree, entry).length === 0)
      .map((entry) => ({ start: entry.start, end: tailOf(tree, entry) })),
  ];
}

function spellingOf(tree: Tree, node: Node): string | undefined {
  const { entry } = node;
  const isWhole =
    node.kind === 'leaf' || (node.kind === 'array' && entry?.body?.style.lines === 'one');
  if (!isWhole || !entry || entry.head >= 0) return undefined;
  return tree.text.slice(entry.valueStart, entry.end);
}
