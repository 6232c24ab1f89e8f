// The statements of a text that may not parse, as its indentation shows them.
import type { Holder } from './places.js';
import type { Shape } from './shapes.js';
import type { Layout, Typo } from './typos.js';

/** A pair or an item, with the lines that hang on it. */
export interface Statement extends Pick<Holder, 'form' | 'start' | 'column'> {
  end: number;
  readonly inside: Statement[];
  /** The typo that puts it in doubt as a whole. */
  doubt: Typo | undefined;
  /** The first typo that puts it or a part of it in doubt. */
  typo: Typo | undefined;
  /** Whether its line is indented wrongly, so that it stands in no block. */
  readonly isStray: boolean;
}

/** The statements of the top level. */
export function outlineOf(lines: readonly Shape[], { places, typos }: Layout): Statement[] {
  const moved = new Set(typos.flatMap(({ kind, line }) => (kind === 'indent' ? line.start : [])));
  const statements = new Map<Holder, Statement>();
  const top: Statement[] = [];
  for (const [index, { end }] of lines.entries()) {
    const { holder } = places[index + 1] ?? {};
    const added: Holder[] = [];
    for (let each = holder; each && !statements.has(each); each = each.parent) added.push(each);
    for (const each of added.reverse()) {
      const { form, start, column, parent } = each;
      const isStray = moved.has(start);
      const statement = { form, start, column, end, inside: [], isStray, ...UNDOUBTED };
      statements.set(each, statement);
      (parent ? statements.get(parent)?.inside : top)?.push(statement);
    }
    if (holder) (statements.get(holder) as Statement).end = end;
  }

  const [pairs, parents] = [byStart(typos, 'pairs'), byStart(typos, 'parents')];
  // In this order, the inside of each statement is done before it.
  for (const statement of [...statements.values()].reverse()) {
    const { start, inside } = statement;
    statement.end = Math.max(statement.end, inside.at(-1)?.end ?? 0);
    statement.doubt = pairs.get(start) ?? (inside.length === 0 ? parents.get(start) : undefined);
    statement.typo = statement.doubt ?? inside.find(({ typo }) => typo)?.typo;
  }
  return top;
}

const UNDOUBTED = { doubt: undefined, typo: undefined };

/** The first typo that has each offset among those doubts. */
function byStart(typos: readonly Typo[], doubts: 'pairs' | 'parents'): Map<number, Typo> {
  return new Map(
    typos.toReversed().flatMap((typo) => [...typo[doubts]].map((start) => [start, typo] as const)),
  );
}
