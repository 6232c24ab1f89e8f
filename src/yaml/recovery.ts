// Finding the text that syntax errors cost. The package does not say where an error ends, so each
// statement is parsed alone, and the broken ones are masked for the parse of the whole text.
import type { Skip, Span, Tree } from '../codec.js';
import { extentOfDamage } from './extents.js';
import { faultOfTypo, type Fault } from './faults.js';
import { columnOf } from './lines.js';
import { outlineOf, type Statement } from './outline.js';
import { typosBehindRepeats } from './repeats.js';
import { isItem, shapesOf, type Shape } from './shapes.js';
import { parseSyntax } from './syntax.js';
import { layoutOf, type Layout, type Typo } from './typos.js';

export interface Damage extends Skip {
  readonly fault: Fault;
  /** It is indented as no block is, so nothing tells which table it belongs to. */
  readonly isStray?: boolean;
}

/** In the order of the text. There is none if the errors are not those of single pairs. */
export function findDamage(tree: Tree, source: string): Damage[] {
  const lines = blockLines(source);
  const { places, typos } = layoutIn(tree, source, lines);
  const top = outlineOf(lines, { places, typos: [...typos, ...typosBehindRepeats(lines, places)] });
  return new Search(tree, source).inBlock(top, false) ?? [];
}

/** The package blames the line at which it stops. The typo is often in a line above that. */
export function clearestFault(tree: Tree, source: string, fault: Fault): Fault {
  const lines = blockLines(source);
  const [typo] = layoutIn(tree, source, lines).typos;
  if (!typo) return fault;
  const above = lines[lines.indexOf(typo.misfit) - 1] ?? typo.misfit;
  const isSame = fault.offset >= above.start && fault.offset <= typo.misfit.end;
  return (isSame ? faultOfTypo(typo) : undefined) ?? fault;
}

/** A span of the text, in which a `?` stands for each broken pair and comments for each stray one. */
export function masked(source: string, span: Span, damage: readonly Damage[]): string {
  let done = span.start;
  const parts = damage.map(({ start, end, isStray }) => {
    const blank = source.slice(start, end).replace(/[^\r\n]/g, ' ');
    const part =
      source.slice(done, start) + (isStray ? blank.replace(/^ /gm, '#') : `?${blank.slice(1)}`);
    done = end;
    return part;
  });
  return parts.join('') + source.slice(done, span.end);
}

/** There are none unless the top level is a mapping without braces. */
function blockLines(source: string): Shape[] {
  const lines = shapesOf(source);
  const text = lines[0]?.text ?? '';
  return isItem(text) || /^[[{]/.test(text) ? [] : lines;
}

function layoutIn(tree: Tree, source: string, lines: readonly Shape[]): Layout {
  return layoutOf(
    lines,
    ({ start, end }) => !parseSyntax(tree, source.slice(start, end), start).fault,
  );
}

class Search {
  #depth = 0;

  constructor(
    private readonly tree: Tree,
    private readonly source: string,
  ) {}

  /** The broken pairs among the statements of one collection, or nothing if all of it has to go. */
  inBlock(statements: readonly Statement[], isInItem: boolean): Damage[] | undefined {
    const found: Damage[] = [];
    for (const run of runsOf(statements, isInItem)) {
      const [first] = run;
      const fault = first.isStray ? undefined : this.#faultIn(first, []);
      if (!fault && !run.some(({ typo }) => typo)) continue;
      const isWhole = run.length > 1 || first.doubt !== undefined;
      const inner = isWhole ? undefined : this.#inside(first, isInItem);
      // Without one of its items, a sequence would be another value.
      if (!inner && (first.form === 'item' || (first.isStray && isInItem))) return undefined;
      for (const each of inner ?? [this.#damageOf(run, fault)]) found.push(each);
    }
    return found;
  }

  #inside(statement: Statement, isInItem: boolean): Damage[] | undefined {
    const { inside, form, start } = statement;
    // If no key is certain, it is not certain that the value is a mapping.
    if (inside.every(({ doubt }) => doubt)) return undefined;
    this.tree.checkDepth(++this.#depth, start);
    const inner = this.inBlock(inside, isInItem || form === 'item');
    this.#depth--;
    return inner && !this.#faultIn(statement, inner) ? inner : undefined;
  }

  #damageOf(run: Run, parsed: Fault | undefined): Damage {
    const [first] = run;
    const span = { start: first.start, end: (run.at(-1) ?? first).end };
    const skip = extentOfDamage(this.source, span);
    const typo = run.find(({ isStray }) => isStray)?.typo ?? first.typo;
    const fault = typo ? this.#faultFor(typo, span, parsed) : (parsed as Fault);
    if (first.isStray) {
      // With its indentation, since a tab or a block above would not let it pass as a comment.
      const start = first.start - columnOf(this.source, first.start);
      return { start, end: skip.end, isOpen: true, isStray: true, fault };
    }
    const isUnclear = typo?.isUnclear === true && typo.line.start !== first.start;
    return { ...skip, isOpen: skip.isOpen === true || isUnclear || run.length > 1, fault };
  }

  #faultFor(typo: Typo, { start, end }: Span, parsed: Fault | undefined): Fault {
    const isInside = typo.line.end > start && typo.line.start < end;
    const own = (isInside ? faultOfTypo(typo) : undefined) ?? parsed;
    const line = this.tree.lineOf(typo.line.start);
    const message = `the typo in line ${line} may be a part of this value, or change its place: fix that line`;
    return own ?? { offset: start, message };
  }

  /** The first error of a statement that stands alone, with some damage masked. */
  #faultIn(statement: Statement, damage: readonly Damage[]): Fault | undefined {
    const { form, column, start, end } = statement;
    // Below a key, both a pair and an item can stand, and a line without a colon is known by the pair above.
    const key = `k:\n${' '.repeat(column)}`;
    const head = form === 'item' ? key : key + key;
    const text = head + masked(this.source, statement, damage);
    const { fault } = parseSyntax(this.tree, text, start);
    const offset = start - head.length + (fault?.offset ?? 0);
    return fault && { ...fault, offset: Math.min(Math.max(offset, start), end) };
  }
}

type Run = [Statement, ...Statement[]];

/** The statements in groups that can only be skipped together. Most have one member. */
function runsOf(statements: readonly Statement[], isInItem: boolean): Run[] {
  const runs: Run[] = [];
  for (const statement of statements) {
    const run = runs.at(-1);
    if (run && joins(run, statement, isInItem)) run.push(statement);
    else runs.push([statement]);
  }
  return runs;
}

/** Whether a statement has to be skipped with those above it. */
function joins(run: Run, { isStray, doubt }: Statement, isInItem: boolean): boolean {
  const above = run.at(-1) ?? run[0];
  if (!doubt) return false;
  if (!isStray) return run[0].isStray && above.doubt === doubt;
  // Text that stands in no block would be left behind when its item moves.
  if (isInItem) return true;
  // A line that is indented below a scalar may be meant as the rest of it.
  return above.inside.length === 0 && !doubt.line.hasTab && doubt.line.column > above.column;
}
