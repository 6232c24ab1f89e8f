import { align } from '../model/align.js';
import { describeKind } from '../model/describe.js';
import { equal } from '../model/equal.js';
import { PrefsError } from '../model/errors.js';
import { childOf, indexOf, showPath, valueAt, type Path, type Segment } from '../model/path.js';
import {
  EMPTY_TABLE,
  isArray,
  isTable,
  kindOf,
  tableOf,
  type Kind,
  type Table,
  type Value,
} from '../model/value.js';
import type { Journal } from './journal.js';
import { BYTES, type Budget } from './tree/budget.js';
import { childCount, childNode, valueOf } from './tree/nodes.js';
import type { ArrayNode, Node, TableNode } from './tree/syntax.js';

/** Comments to write with an entry, as text; `null` removes one. */
export interface CommentEdits {
  readonly before?: string | null;
  readonly inline?: string | null;
}

/** What a node has become in a text where elements have changed places. */
export interface Counterpart {
  readonly node: Node;
  readonly value: Value;
  /** It is an array whose elements now stand in the order that its draft wants. */
  readonly isReordered: boolean;
}

interface State {
  /** Unknown until it is asked for, and while a change below has outdated it. */
  readonly value: Value | undefined;
  /** A removed member keeps its slot, so that undoing the removal keeps the order. */
  readonly members?: Map<string, Draft | undefined>;
  readonly items?: Draft[];
  /** Its children continue those of its origin. */
  readonly linked?: boolean;
  readonly moved?: boolean;
  readonly comments?: CommentEdits;
}

const CLOSED = { members: undefined, items: undefined, linked: false };

/**
 * A value as edits want it, which remembers the node of the text that it continues. Edits gather
 * here at a cost that does not depend on the file's size; the planner turns them into splices.
 */
export class Draft {
  #origin: Node | undefined;
  #initial: Value | undefined;
  #state: State;

  /** @param initial Without it, the origin's value is built when it is asked for. A patch never does. */
  constructor(
    origin: Node | undefined,
    initial: Value | undefined,
    private readonly journal: Journal,
    private readonly budget?: Budget,
  ) {
    this.#origin = origin;
    this.#initial = initial;
    this.#state = { value: initial };
  }

  get origin(): Node | undefined {
    return this.#origin;
  }

  /** The value that it started with. */
  get initial(): Value {
    if (this.#initial === undefined) this.#initial = valueOf(this.origin as Node);
    return this.#initial;
  }

  get value(): Value {
    const { value, items } = this.#state;
    if (value !== undefined) return value;
    if (!this.isOpen) return this.initial;
    const built = items
      ? Object.freeze(items.map((item) => item.value))
      : tableOf(this.children().map(([key, child]) => [String(key), child.value]));
    this.#state = { ...this.#state, value: built };
    return built;
  }

  /** Another object after each change at or below it. */
  get stamp(): object {
    return this.#state;
  }

  /** Whether it holds another value than it started with. */
  get changed(): boolean {
    return !equal(this.value, this.initial);
  }

  /** Whether its children have drafts of their own. */
  get isOpen(): boolean {
    return this.#state.members !== undefined || this.#state.items !== undefined;
  }

  get isArray(): boolean {
    return this.isOpen ? this.#state.items !== undefined : this.#kind === 'array';
  }

  get isTable(): boolean {
    return this.isOpen ? this.#state.members !== undefined : this.#kind === 'table';
  }

  /** Whether its edits can be made child by child, in the text of its origin. */
  get linked(): boolean {
    return this.#state.linked === true;
  }

  /** Whether it has left the place of its origin. */
  get moved(): boolean {
    return this.#state.moved === true;
  }

  get comments(): CommentEdits | undefined {
    return this.#state.comments;
  }

  get(path: Path, from = 0): Value | undefined {
    const segment = path[from];
    if (segment === undefined) return this.value;
    if (!this.isOpen) return valueAt(this.value, path, from);
    return this.child(segment)?.get(path, from + 1);
  }

  child(segment: Segment): Draft | undefined {
    const { members, items } = this.#open();
    return items ? items[indexOf(segment) ?? items.length] : members?.get(String(segment));
  }

  children(): (readonly [Segment, Draft])[] {
    const { members = [], items } = this.#open();
    if (items) return [...items.entries()];
    return [...members].filter((member): member is [string, Draft] => member[1] !== undefined);
  }

  find(path: Path): Draft | undefined {
    return path.reduce<Draft | undefined>((draft, segment) => draft?.child(segment), this);
  }

  /** `path` with a number for each array index and a string for each name. */
  resolve(path: Path): Path {
    const [segment, ...rest] = path;
    if (segment === undefined) return path;
    const resolved = (this.isArray ? indexOf(segment) : undefined) ?? String(segment);
    return [resolved, ...(this.child(segment)?.resolve(rest) ?? rest.map(String))];
  }

  /** Sets the value at `path`, and makes missing parents. */
  set(path: Path, value: Value): void {
    const parent = this.#parentFor(path);
    const existing = parent?.child(path.at(-1) as Segment);
    if (!parent) this.#assign(value);
    else if (existing) existing.#assign(value);
    else parent.#put(path.at(-1) as Segment, this.#fresh(value));
  }

  /** Removes what is at `path`, which must be there. */
  delete(path: Path): void {
    const parent = this.#parentFor(path) as Draft;
    parent.#remove(path.at(-1) as Segment);
  }

  /** Moves what is at `from`, which must be there, over whatever is at `to`. */
  move(from: Path, to: Path): void {
    const draft = this.find(from) as Draft;
    const source = this.#parentFor(from) as Draft;
    source.#remove(from.at(-1) as Segment);
    const target = this.#parentFor(to) as Draft;
    if (target !== source || target.isArray) draft.#update({ moved: true });
    target.#put(to.at(-1) as Segment, draft);
  }

  comment(edits: CommentEdits): void {
    this.#update({ comments: { ...this.comments, ...edits } });
  }

  /** Starts over at `path`, where the text now has `value` in `node`. */
  settle(path: Path, node: Node, value: Value): void {
    const [segment, ...rest] = path;
    if (segment === undefined) {
      this.#restart(node, value);
      this.#update({ ...CLOSED, value });
      return;
    }
    const child = this.child(segment) as Draft;
    const known = child.#state.value;
    child.settle(rest, node, value);
    this.#restart(this.#origin, undefined);
    if (child.#state.value !== known) this.#update({ value: undefined });
  }

  /** A copy that wants the same value, and continues the counterparts of the origins. */
  rebased(counterparts: ReadonlyMap<Node, Counterpart>): Draft {
    const counterpart = this.origin && counterparts.get(this.origin);
    const copy = new Draft(counterpart?.node, counterpart?.value ?? this.#initial, this.journal);
    const { value, members, items } = this.#state;
    const isUntouched = !this.isOpen && (value === undefined || value === this.#initial);
    const placed = new Set<Node | undefined>(
      counterpart?.isReordered && counterpart.node.kind === 'array' ? counterpart.node.items : [],
    );
    copy.#state = {
      ...this.#state,
      value: isUntouched ? copy.#initial : value,
      members:
        members && new Map([...members].map(([key, child]) => [key, child?.rebased(counterparts)])),
      items: items?.map((old) => {
        const item = old.rebased(counterparts);
        if (placed.has(item.origin)) item.#state = { ...item.#state, moved: false };
        return item;
      }),
    };
    return copy;
  }

  /** Makes the value equal to `value`, touching only the parts that differ. */
  #assign(value: Value): void {
    if (equal(this.value, value)) return;
    if (this.isTable && isTable(value)) this.#assignMembers(value);
    else if (this.isArray && isArray(value)) this.#assignItems(value);
    else this.#update({ ...CLOSED, value });
  }

  #assignMembers(table: Table): void {
    for (const [key] of this.children()) if (!Object.hasOwn(table, key)) this.#remove(key);
    for (const [key, value] of Object.entries(table)) this.set([key], value);
  }

  #assignItems(values: readonly Value[]): void {
    const { items: old = [] } = this.#open();
    const items = align(this.value as readonly Value[], values).map((match, at) => {
      const value = values[at] as Value;
      const item = match && old[match.index];
      if (!item) return this.#fresh(value);
      item.#assign(value);
      if (match.moved) item.#update({ moved: true });
      return item;
    });
    this.#update({ value: undefined, items });
  }

  /** The container that the last segment of `path` is in. All that lead to it are outdated. */
  #parentFor(path: Path, depth = 0): Draft | undefined {
    const segment = path[depth];
    if (segment === undefined) return undefined;
    this.#checkTakes(path, depth);
    this.#update({ value: undefined });
    if (depth === path.length - 1) return this;
    const child = this.child(segment) ?? this.#put(segment, this.#fresh(EMPTY_TABLE));
    return child.#parentFor(path, depth + 1);
  }

  #checkTakes(path: Path, depth: number): void {
    const { members, items } = this.#open();
    if (members || (items && (indexOf(path[depth] as Segment) ?? Infinity) <= items.length)) return;
    const holder = showPath(path.slice(0, depth));
    const reason = items
      ? `${holder} is an array; use an index from 0 to ${String(items.length)}`
      : `${holder} is ${describeKind(kindOf(this.value))}, not a table; replace or delete it first`;
    throw new PrefsError('INVALID_KEY', `cannot set ${showPath(path)}: ${reason}`);
  }

  #put(segment: Segment, child: Draft): Draft {
    const { members, items } = this.#open();
    if (items) this.#splice(items, Number(segment), [child]);
    else if (members) this.#putMember(members, String(segment), child);
    return child;
  }

  #remove(segment: Segment): void {
    const { members, items } = this.#open();
    this.#update({ value: undefined });
    if (items) this.#splice(items, Number(segment), []);
    else if (members) this.#putMember(members, String(segment), undefined);
  }

  #splice(items: Draft[], index: number, added: readonly Draft[]): void {
    const removed = items.splice(index, 1, ...added);
    this.journal.record(() => items.splice(index, added.length, ...removed));
  }

  #putMember(members: Map<string, Draft | undefined>, key: string, child: Draft | undefined): void {
    const [had, previous] = [members.has(key), members.get(key)];
    members.set(key, child);
    this.journal.record(() => (had ? members.set(key, previous) : members.delete(key)));
  }

  #restart(origin: Node | undefined, initial: Value | undefined): void {
    const previous = [this.#origin, this.#initial] as const;
    [this.#origin, this.#initial] = [origin, initial];
    this.journal.record(() => ([this.#origin, this.#initial] = previous));
  }

  #update(change: Partial<State>): void {
    const previous = this.#state;
    this.#state = { ...previous, ...change };
    this.journal.record(() => (this.#state = previous));
  }

  #fresh(value: Value): Draft {
    return new Draft(undefined, value, this.journal);
  }

  /** Of a draft that is not open. */
  get #kind(): Kind {
    return this.#pristine?.kind ?? kindOf(this.value);
  }

  /** The table or array of the text that a draft which is not open still equals. */
  get #pristine(): TableNode | ArrayNode | undefined {
    const { value } = this.#state;
    const isInitial = value === undefined || value === this.#initial;
    return isInitial && this.origin?.kind !== 'leaf' ? this.origin : undefined;
  }

  #open(): State {
    if (this.isOpen || (!this.isArray && !this.isTable)) return this.#state;
    const node = this.#pristine;
    const value = node ? this.#initial : this.value;
    const draftOf = (segment: Segment): Draft =>
      new Draft(childNode(node, segment), childOf(value, segment), this.journal, this.budget);
    if (node) this.budget?.reserve(childCount(node) * BYTES.draft);
    const state = { ...this.#state, value, linked: node !== undefined };
    if (this.isArray) {
      const items = node?.kind === 'array' ? node.items : (value as readonly Value[]);
      return (this.#state = { ...state, items: items.map((_, index) => draftOf(index)) });
    }
    const members = new Map<string, Draft>();
    for (const key of node?.kind === 'table' ? node.members.keys() : Object.keys(value as Table)) {
      members.set(key, draftOf(key));
    }
    return (this.#state = { ...state, members });
  }
}
