// The steps that add members to a table, or elements to an array.
import { pathId } from '../../model/path.js';
import type { Value } from '../../model/value.js';
import type { Member, Pair, Printed, Printer } from '../codec.js';
import { breaksAfter } from '../layout/entry-insertion.js';
import { homeOf, lastHeaderOf, ownHomes, type Home } from '../layout/placement.js';
import { addSections, samplePair, type SectionPlace } from '../layout/sections.js';
import { siteOf } from '../layout/surroundings.js';
import { startsLine } from '../tree/lines.js';
import { firstEntry, indexIn, outerEntries, type Position } from '../tree/nodes.js';
import type { Block, Entry, Node } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';
import type { Step } from './steps.js';
import type { TwinAdditions } from './twin-additions.js';

/** A member to write into a table. */
export interface Arrival {
  readonly member: Member;
  /** The node that held it before, whose place it keeps if it can. */
  readonly old?: Node;
}

export class Additions {
  readonly #homes = new Map<Node, Home | undefined>();

  constructor(
    private readonly tree: Tree,
    private readonly printer: Printer,
    private readonly retyped: ReadonlySet<string>,
    private readonly twins: TwinAdditions | undefined,
  ) {}

  members(table: Position, arrivals: readonly Arrival[]): Step[] {
    const { tree, twins } = this;
    const home = this.#homeOf(table);
    if (!twins || !home) return this.#besideSiblings(table, arrivals);
    const homes = [...(home.prefix.length > 0 ? [home] : []), ...ownHomes(tree, table.node)];
    const placed = arrivals.map(({ member, old }) =>
      old ? undefined : twins.member(homes, table.path, member),
    );
    const others = arrivals.filter((_, index) => !placed[index]);
    return [...placed.flatMap((steps) => steps ?? []), ...this.#besideSiblings(table, others)];
  }

  #besideSiblings(table: Position, arrivals: readonly Arrival[]): Step[] {
    // A table without a home gets one header for all that arrive.
    const apart =
      this.#homeOf(table) || arrivals.length === 1 ? arrivals.filter(({ old }) => old) : [];
    const together = apart.length > 0 ? arrivals.filter(({ old }) => !old) : arrivals;
    return [
      ...apart.flatMap(({ member, old }) => this.#members(table, [member], old && firstEntry(old))),
      ...this.#members(
        table,
        together.map(({ member }) => member),
        undefined,
      ),
    ];
  }

  /** Whether dotted keys spell the table or a parent, so that no header may name it before them. */
  isDotted(table: Position | undefined): boolean {
    if (!table) return false;
    return (this.#homeOf(table)?.prefix.length ?? 0) > 0 || this.isDotted(table.parent);
  }

  /** Elements that follow `left`, or that come first. Nothing if they need another form of array. */
  elements(array: Position, values: readonly Value[], left: Node | undefined): Step[] | undefined {
    const body = array.node.entry?.body;
    if (body) return this.#intoBody(array, body, values, left?.entry);
    const neighbour = left ? outerEntries(left).at(-1) : firstEntry(array.node);
    const like = (left && firstEntry(left)) ?? neighbour;
    if (!neighbour || !like) return undefined;

    const path = array.path.slice(0, -1);
    const isHeader = like.form === 'header';
    const printed = this.printer.members(
      [[String(array.path.at(-1)), values]],
      siteOf(this.tree, path, {
        block: like.block,
        prefix: isHeader ? [] : path.slice(path.length - like.depth + 2),
        sibling: isHeader ? samplePair(like) : like,
        continues: true,
      }),
    );
    const [fitting, other] = isHeader
      ? [printed.sections, printed.pairs]
      : [printed.pairs, printed.sections];
    if (fitting.length === 0 || other.length > 0) return undefined;
    if (isHeader) return [this.#sections(printed, { relative: neighbour, inFront: !left })];
    const { entries } = like.block;
    return insertion(like.block, left ? neighbour : entries[indexIn(like) - 1], printed.pairs);
  }

  /** Elements of a numbered array, behind the pair and the header given. Nothing if they cannot be. */
  numbered(
    array: Position,
    elements: readonly (readonly [number, Value])[],
    pair: Entry | undefined,
    header: Entry | undefined,
  ): Step[] | undefined {
    const home = this.#homeOf(array);
    const first = firstEntry(array.node);
    // Keys that spell the array's name stand among others, so the first of them marks its front.
    const front = home && home.prefix.length > 0 ? first : undefined;
    const block = (pair ?? front ?? home)?.block;
    const after = pair ?? front?.block.entries[indexIn(front) - 1];
    const sibling = pair ?? home?.last ?? (first && samplePair(header ?? first));
    const printed = this.printer.numbered?.(
      elements,
      siteOf(this.tree, array.path, { block, sibling, prefix: home?.prefix ?? [] }),
    );
    if (!printed || (!block && printed.pairs.length > 0)) return undefined;
    return [
      ...(block ? insertion(block, after, printed.pairs) : []),
      this.#sections(printed, { relative: header ?? first, inFront: !header && !home }),
    ];
  }

  #members(table: Position, members: readonly Member[], replaces: Entry | undefined): Step[] {
    if (members.length === 0) return [];
    const home = this.#homeOf(table);
    const relative = this.#brokenRelative(table, members) ?? relativeOf(table);
    const printed = this.printer.members(
      members,
      siteOf(this.tree, table.path, {
        block: home?.block,
        prefix: home?.prefix ?? [],
        sibling: home?.last ?? (relative && samplePair(relative)),
        replaces,
        isRetyped: (path) => this.retyped.has(pathId(path)),
        oneLine: home?.last !== undefined && !breaksAfter(this.tree, home.last),
      }),
    );
    const inPlace = replaces?.form === 'pair' && replaces.block === home?.block;
    const place =
      replaces?.form === 'header' ? { relative: replaces, inFront: true } : { relative };
    return [
      ...(home
        ? insertion(home.block, inPlace ? replaces : home.last, printed.pairs, inPlace)
        : []),
      this.#sections(printed, place),
    ];
  }

  /** A broken header of the same family. New sections follow it, to count once it is fixed. */
  #brokenRelative({ node, path }: Position, members: readonly Member[]): Entry | undefined {
    const names = path.length > 0 ? [path[0]] : members.map(([name]) => name);
    const broken = this.tree.skipped.findLast(
      (skipped) => skipped.header !== undefined && names.includes(skipped.path?.[0]),
    );
    const own = path.length > 0 ? lastHeaderOf(node) : undefined;
    const isInArray = path.some((segment) => typeof segment === 'number');
    return !isInArray && (broken?.start ?? -1) > (own?.start ?? -1) ? broken?.entry : undefined;
  }

  #intoBody(
    { path }: Position,
    block: Block,
    values: readonly Value[],
    left: Entry | undefined,
  ): Step[] | undefined {
    const sibling = left ?? block.entries[0];
    const oneLine = left
      ? !breaksAfter(this.tree, left)
      : sibling !== undefined && !startsLine(this.tree.text, sibling.start);
    const site = siteOf(this.tree, path, { block, sibling, oneLine });
    const items = values.flatMap((value) => {
      const lines = this.printer.element?.(value, site);
      return lines ? { lines } : [];
    });
    return items.length === values.length ? insertion(block, left, items) : undefined;
  }

  #sections({ sections }: Printed, place: SectionPlace): Step {
    return { kind: 'splice', splices: addSections(this.tree, this.printer, sections, place) };
  }

  #homeOf({ node, path }: Position): Home | undefined {
    if (!this.#homes.has(node)) this.#homes.set(node, homeOf(this.tree, node, path));
    return this.#homes.get(node);
  }
}

function insertion(
  block: Block,
  after: Entry | undefined,
  items: readonly Pair[],
  inPlace = false,
): Step[] {
  return items.length > 0 ? [{ kind: 'insert', block, insert: { after, inPlace, items } }] : [];
}

/** The last header of a table's family: its own and its children's, or else its parent's. */
function relativeOf({ node, parent }: Position): Entry | undefined {
  return lastHeaderOf(node) ?? (parent && relativeOf(parent));
}
