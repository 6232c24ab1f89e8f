// The steps that add a member below its commented-out twin.
import { pathId, type Path } from '../../model/path.js';
import { isTable } from '../../model/value.js';
import type { Codec, Member, Printer } from '../codec.js';
import { Twins, type Twin } from '../comments/twins.js';
import type { Home } from '../layout/placement.js';
import { siteLike, siteOf } from '../layout/surroundings.js';
import type { Block } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';
import type { Step } from './steps.js';

export class TwinAdditions {
  readonly #twins = new Map<Block, Twins>();

  constructor(
    private readonly tree: Tree,
    private readonly codec: Codec,
    private readonly printer: Printer,
    private readonly retyped: ReadonlySet<string>,
  ) {}

  /** Nothing if the member of the table at `path` has no twin in any of its homes. */
  member(homes: readonly Home[], path: Path, member: Member): Step[] | undefined {
    for (const home of homes.toReversed()) {
      const steps = this.#inHome(home, path, member);
      if (steps) return steps;
    }
    return undefined;
  }

  #inHome(home: Home, path: Path, member: Member): Step[] | undefined {
    const [name, value] = member;
    const key = [...home.prefix, name];
    const twin = this.#twinsIn(home.block).find(key);
    if (twin) return this.#below(twin, home, path, member);
    if (!isTable(value)) return undefined;

    // A new table is written as dotted keys if all of them have twins.
    const steps: Step[][] = [];
    for (const inner of Object.entries(value)) {
      const found = this.#inHome({ ...home, prefix: key }, [...path, name], inner);
      if (!found) return undefined;
      steps.push(found);
    }
    return steps.length > 0 ? steps.flat() : undefined;
  }

  #below(
    twin: Twin,
    { block, prefix, last }: Home,
    path: Path,
    member: Member,
  ): Step[] | undefined {
    const { after, lines, uncommented } = twin;
    const site = siteOf(this.tree, path, {
      block,
      prefix,
      sibling: last,
      isRetyped: (at) => this.retyped.has(pathId(at)),
    });
    const { pairs, sections } = this.printer.members(
      [member],
      siteLike(site, uncommented.tree.text, uncommented.entry),
    );
    if (sections.length > 0) return undefined;
    const span = { start: lines[0].start, end: (lines.at(-1) ?? lines[0]).end };
    const items = pairs.map((pair) => ({ ...pair, twin: span }));
    return [{ kind: 'insert', block, insert: { after, items } }];
  }

  #twinsIn(block: Block): Twins {
    const twins = this.#twins.get(block) ?? new Twins(this.tree, this.codec, this.printer, block);
    this.#twins.set(block, twins);
    return twins;
  }
}
