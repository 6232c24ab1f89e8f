// Compares a draft with the text that it came from, and decides what to do with each entry.
import { pathId, type Path } from '../../model/path.js';
import { isArray, isTable, type Value } from '../../model/value.js';
import type { Printer } from '../codec.js';
import type { Destination } from '../comments/notes.js';
import { commentsAbove, commentsWithin, inlineComment, tailOf } from '../comments/ownership.js';
import type { Draft } from '../draft.js';
import { refuseImported, type Format } from '../format.js';
import { isCrowded } from '../layout/open-ends.js';
import { lastHeaderOf } from '../layout/placement.js';
import type { Splice } from '../layout/splice.js';
import { slotOf } from '../layout/surroundings.js';
import { BYTES } from '../tree/budget.js';
import { nextLine } from '../tree/lines.js';
import {
  childCount,
  childrenOf,
  firstEntry,
  outerEntries,
  spansWithin,
  type Position,
} from '../tree/nodes.js';
import type { Entry, Node } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';
import { storable } from '../types/writing.js';
import { Additions, type Arrival } from './additions.js';
import { movedSections, respellKeys } from './renaming.js';
import type { Step } from './steps.js';
import { TwinAdditions } from './twin-additions.js';

export interface PlanInput {
  readonly tree: Tree;
  readonly format: Format;
  readonly printer: Printer;
  /** References to write as literals, although their value is the same. */
  readonly pinned: ReadonlySet<Draft>;
  /** Tables whose inheritance has to go. What it gave them is among the pinned. */
  readonly disinherited: ReadonlySet<Draft>;
  /** Values that have another key now. */
  readonly retyped: readonly Path[];
  /** Tables whose header a person left empty, and which must outlast the keys put under it. */
  readonly keptHeaders: Set<string>;
  /**
   * Whether a table that moves may stay under new headers, a crowded list keep its lines, and a
   * new key go below its twin.
   */
  readonly keepsLayout: boolean;
}

/** A draft that is written anew at `path`, and whose comments have to follow it there. */
export interface Rewrite {
  readonly kind: 'rewrite';
  readonly draft: Draft;
  readonly path: Path;
  /** Only its value is, in the place of the old one. */
  readonly inPlace: boolean;
}

export interface Plan {
  readonly steps: Step[];
  readonly rewrites: Rewrite[];
  /** Entries that go, each with the path that gets its comments. */
  readonly bequests: Destination[];
}

export function plan(input: PlanInput, root: Draft): Plan {
  const planner = new Planner(input);
  planner.visit(root, [], undefined);
  return planOf(planner);
}

/** The plan for one container alone. Nothing if its parent has to write it anew. */
export function planAt(input: PlanInput, draft: Draft, at: Position): Plan | undefined {
  const planner = new Planner(input);
  return planner.visit(draft, at.path, at.parent) ? planOf(planner) : undefined;
}

function planOf(planner: Planner): Plan {
  const steps = planner.steps.filter((step): step is Step => step.kind !== 'rewrite');
  return {
    steps: steps.filter((step) => step.kind !== 'remove' || !planner.respelt.has(step.node)),
    rewrites: planner.steps.filter((step) => step.kind === 'rewrite'),
    bequests: planner.bequests,
  };
}

class Planner {
  readonly steps: (Step | Rewrite)[] = [];
  /** Nodes that left their parent, but not their place in the text. */
  readonly respelt = new Set<Node>();
  readonly bequests: Destination[] = [];
  readonly #additions: Additions;

  constructor(private readonly input: PlanInput) {
    const { tree, format, printer, keepsLayout } = input;
    const retyped = new Set(input.retyped.map(pathId));
    const twins =
      keepsLayout && tree.comments.length > 0
        ? new TwinAdditions(tree, format.codec, printer, retyped)
        : undefined;
    this.#additions = new Additions(tree, printer, retyped, twins);
  }

  /** Plans a draft's changes where its origin stands. If that cannot be, plans nothing: false. */
  visit(draft: Draft, path: Path, parent: Position | undefined): boolean {
    const at = { node: draft.origin as Node, path, parent };
    const isPinned = this.input.pinned.has(draft);
    if (!isPinned && (!draft.linked || at.node.imported) && !draft.changed) return true;
    refuseImported(at.node, path);
    this.input.tree.budget.reserve(childCount(at.node) * BYTES.plannedChild);
    const mark = this.steps.length;
    const fits =
      !draft.linked || this.#isBestReplaced(draft, at.node) || this.#outgrowsForm(draft, at)
        ? this.#replace(draft, at)
        : draft.isArray
          ? this.#array(draft, at)
          : this.#table(draft, at);
    if (!fits) this.steps.length = mark;
    return fits;
  }

  /** A container that is empty before or after has no layout worth keeping. */
  #isBestReplaced(draft: Draft, node: Node): boolean {
    const { entry } = node;
    const [wasEmpty, isEmpty] = [hasNoChildren(node), draft.children().length === 0];
    if (wasEmpty === isEmpty || !entry || entry.form === 'header' || node.reopened) return false;
    const { body } = entry;
    if (!body) return wasEmpty;
    if (this.#holdsSkipped(entry) && draft.isTable) return false;
    return body.style.needsEntries === true || commentsWithin(this.input.tree, body).length === 0;
  }

  #holdsSkipped(entry: Entry): boolean {
    return spansWithin(this.input.tree.skipped, entry).length > 0;
  }

  #needsNewLayout({ entry }: Node): boolean {
    return !this.input.keepsLayout && entry !== undefined && isCrowded(this.input.tree, entry);
  }

  #outgrowsForm(draft: Draft, { node: { entry }, path }: Position): boolean {
    const { tree, printer } = this.input;
    if (!entry?.body || (printer.suits?.(draft.value, slotOf(tree, entry, path)) ?? true))
      return false;
    const inside =
      entry.head < 0
        ? entry.body
        : { start: nextLine(tree.text, entry.head), end: tailOf(tree, entry) };
    return commentsWithin(tree, inside).length === 0 && !this.#holdsSkipped(entry);
  }

  #replace(draft: Draft, { node, path }: Position): boolean {
    const { tree, printer } = this.input;
    const { entry } = node;
    if (!entry || entry.form === 'header' || node.reopened) return false;
    if (!entry.body && !hasNoChildren(node)) return false;
    const value = this.#storable(draft, path);
    const spelling = printer.value(value, slotOf(tree, entry, path));
    if (!spelling) return false;
    const keepsComments = node.kind === 'leaf' || isTable(value) || isEmptiedList(node, value);
    this.steps.push({ kind: 'replace', value: { entry, spelling, keepsComments } });
    this.steps.push({ kind: 'rewrite', draft, path, inPlace: true });
    return true;
  }

  #table(draft: Draft, at: Position): boolean {
    const children = draft.children();
    if (children.length === 0 && at.parent && !at.node.entry) return false;
    const names = new Map([...childrenOf(at.node)].map(([key, node]) => [node, key]));
    const added: Arrival[] = [];
    for (const [key, child] of children) {
      const path = [...at.path, key];
      if (child.origin && !child.moved) {
        const isRenamed = names.get(child.origin) !== key;
        const isUpset = (isRenamed || child.changed) && this.#needsNewLayout(child.origin);
        if (isRenamed && !isUpset) this.#respell(child, path);
        names.delete(child.origin);
        if (isUpset || !this.visit(child, path, at)) added.push(this.#rewrite(child, path));
      } else if (!this.#moveSections(child, path, at)) {
        added.push({ member: [String(key), this.#arrival(child, path)] });
      }
    }
    for (const [node, key] of names) this.#remove(node, [...at.path, key]);
    const arrivals = this.input.disinherited.has(draft) ? this.#disinherit(at, added) : added;
    if (added.length > 0) this.#take(this.#additions.members(at, arrivals));
    this.#watchHeader(at, children, added.length > 0);
    return true;
  }

  /** The members that were inherited take the place of the entry that gave them, and its comments. */
  #disinherit({ node, path }: Position, added: readonly Arrival[]): readonly Arrival[] {
    const old = node.kind === 'table' ? node.inheritance?.node : undefined;
    if (!old) return added;
    this.#remove(old, path);
    const heirs = added.filter((arrival) => arrival.old && !arrival.old.entry);
    const heir = heirs[0]?.member[0];
    this.bequests.push([old.entry as Entry, heir === undefined ? path : [...path, heir]]);
    return added.map((arrival) => (heirs.includes(arrival) ? { ...arrival, old } : arrival));
  }

  #array(draft: Draft, at: Position): boolean {
    if (at.node.kind === 'array' && at.node.numbered) return this.#renumber(draft, at);
    const items = draft.children();
    const leaving = new Set([...childrenOf(at.node)].map(([, node]) => node));
    let left: Node | undefined;
    let added: Value[] = [];
    const addAll = (): boolean => {
      const steps = added.length > 0 ? this.#additions.elements(at, added, left) : [];
      added = [];
      this.#take(steps ?? []);
      return steps !== undefined;
    };
    for (const [index, item] of items) {
      const path = [...at.path, index];
      if (!item.origin || item.moved) added.push(this.#arrival(item, path));
      else if (addAll() && this.visit(item, path, at)) {
        left = item.origin;
        leaving.delete(left);
      } else return false;
    }
    if (!addAll()) return false;
    for (const node of leaving) this.#remove(node, at.path);
    return items.length > 0 || at.node.entry !== undefined;
  }

  /** The elements that stay keep their lines, under their new numbers. */
  #renumber(draft: Draft, at: Position): boolean {
    const items = draft.children();
    const indexes = new Map([...childrenOf(at.node)].map(([index, node]) => [node, index]));
    let pair: Entry | undefined;
    let header: Entry | undefined;
    let added: [number, Value][] = [];
    const addAll = (): boolean => {
      const steps = added.length > 0 ? this.#additions.numbered(at, added, pair, header) : [];
      added = [];
      this.#take(steps ?? []);
      return steps !== undefined;
    };
    for (const [index, item] of items) {
      const [path, { origin }] = [[...at.path, index], item];
      if (!origin || item.moved) {
        added.push([Number(index), this.#arrival(item, path)]);
        continue;
      }
      if (indexes.get(origin) !== index) this.#respell(item, path);
      indexes.delete(origin);
      if (!addAll() || !this.visit(item, path, at)) return false;
      const last = outerEntries(origin).at(-1);
      if (last?.form === 'pair') pair = last;
      else header = lastHeaderOf(origin);
    }
    for (const node of indexes.keys()) this.#remove(node, at.path);
    return addAll() && (items.length > 0 || at.node.entry !== undefined);
  }

  /** Removes a member and adds it again, in the form that its new value needs. */
  #rewrite(draft: Draft, path: Path): Arrival {
    const node = draft.origin as Node;
    // A table that only its keys implied has no comments: theirs go or stay as in any delete.
    if (draft.linked && draft.isTable && draft.children().length === 0) {
      for (const [key, member] of childrenOf(node)) this.#remove(member, [...path, key]);
    } else {
      this.#remove(node, path);
      this.steps.push({ kind: 'rewrite', draft, path, inPlace: false });
    }
    return { member: [String(path.at(-1)), this.#storable(draft, path)], old: node };
  }

  /** The value of a draft that is new to its parent. It may have come from elsewhere. */
  #arrival(draft: Draft, path: Path): Value {
    if (draft.origin || draft.isOpen)
      this.steps.push({ kind: 'rewrite', draft, path, inPlace: false });
    return this.#storable(draft, path);
  }

  #moveSections(draft: Draft, at: Path, table: Position): boolean {
    const [moved, path] = (this.input.keepsLayout && movedSections(draft, at)) || [];
    if (!moved || !path || this.#additions.isDotted(table)) return false;
    if (!this.visit(moved, path, table)) return false;
    this.#respell(moved, path);
    this.respelt.add(moved.origin as Node);
    return true;
  }

  /**
   * A table that only deeper headers implied gets its own below them with its first pair, and
   * loses it again with its last. People put theirs above, which tells the two apart.
   */
  #watchHeader(
    { node, path }: Position,
    children: readonly (readonly [unknown, Draft])[],
    grows: boolean,
  ): void {
    const { tree, keptHeaders } = this.input;
    const header = node.entry;
    if (header?.form !== 'header' || node.reopened) return;
    const isAbove = ([, { origin, moved }]: readonly [unknown, Draft]): boolean =>
      !moved && origin !== undefined && (firstEntry(origin) ?? header).start < header.start;
    if (!children.some(isAbove) || isCommented(tree, header)) return;
    if (grows && header.body?.entries.length === 0) keptHeaders.add(pathId(path));
    if (!keptHeaders.has(pathId(path))) this.steps.push({ kind: 'dispensable', header });
  }

  #respell(draft: Draft, path: Path): void {
    refuseImported(draft.origin, path);
    this.#splice(respellKeys(this.input.tree, this.input.printer, draft, path));
  }

  #remove(node: Node, path: Path): void {
    refuseImported(node, path);
    this.steps.push({ kind: 'remove', node });
  }

  #storable(draft: Draft, path: Path): Value {
    return storable(this.input.format, path, draft.value);
  }

  #splice(splices: readonly Splice[]): void {
    this.steps.push({ kind: 'splice', splices });
  }

  #take(steps: readonly Step[]): void {
    for (const step of steps) this.steps.push(step);
  }
}

/** Without brackets, the comments above its elements have nowhere else to stay. */
function isEmptiedList({ kind, entry }: Node, value: Value): boolean {
  const isOpen = entry?.body?.margin !== undefined && !entry.body.style.closed;
  return kind === 'array' && isOpen && isArray(value) && value.length === 0;
}

function hasNoChildren(node: Node): boolean {
  return childCount(node) === 0;
}

function isCommented(tree: Tree, header: Entry): boolean {
  const section = { start: header.start, end: (header.body?.entries[0] ?? header).start };
  return (
    commentsAbove(tree, header.start).length + commentsWithin(tree, section).length > 0 ||
    inlineComment(tree, header) !== undefined
  );
}
