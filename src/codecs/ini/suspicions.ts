// Lines that are valid, but hardly say what their writer meant. They are read as they stand.
import { lineEnd, nextLine, skipBlanks } from '../../document/tree/lines.js';
import type { Tree } from '../../document/tree/tree.js';
import { defaultAt } from '../../model/defaults.js';
import { showPath, type Path } from '../../model/path.js';
import { isTable, type Value } from '../../model/value.js';
import { isSplitAtColon } from './colons.js';
import type { Dialect } from './dialect.js';
import { invisibleEdge, withoutInvisibleEdges } from './invisible.js';
import { asInDefaults, trimmed } from './names.js';
import { Scanner } from './scanner.js';
import type { IniSection } from './sections.js';
import type { Assignment, Header } from './statements.js';

/** The longest text that a message repeats. */
const LONGEST_SHOWN = 60;

export function reportSuspicions(
  tree: Tree,
  sections: readonly IniSection[],
  dialect: Dialect,
): void {
  const { text } = tree;
  const split: (readonly [Assignment, Path])[] = [];
  for (const { header, path, assignments } of sections) {
    if (header) checkHeader(tree, header, path, dialect);
    for (const entry of assignments) {
      checkValue(tree, entry, path, dialect);
      if (entry.head >= 0) checkDeeperLines(tree, entry, path, dialect);
      if (isSplitAtColon(text, entry, dialect)) split.push([entry, path]);
    }
  }
  if (split.length === 0 || !usesEquals(text, sections, dialect)) return;
  for (const [entry, table] of split) checkColon(tree, entry, table, dialect);
}

function checkHeader(tree: Tree, { start, end }: Header, path: Path, dialect: Dialect): void {
  const name = trimmed(tree.text.slice(start + 1, end - 1));
  const found = dialect.padsSections ? undefined : invisibleEdge(name, 0, name.length);
  if (!found || defaultAt(tree.context.defaults, path) !== undefined) return;
  const fix = fixOf(`[${withoutInvisibleEdges(name)}]`);
  const offset = skipBlanks(tree.text, start + 1) + found.offset;
  tree.report('SUSPICIOUS', offset, `the name of this section ${found.fault}: ${fix}`, path);
}

function checkValue(tree: Tree, entry: Assignment, table: Path, dialect: Dialect): void {
  const { text, context } = tree;
  const found = invisibleEdge(text, entry.valueStart, entry.end);
  if (!found || dialect.padsEntries) return;
  const path = pathOf(tree, table, entry, dialect);
  if (defaultAt(context.defaults, path) === entry.text) return;
  const value = withoutInvisibleEdges(text.slice(entry.valueStart, entry.end));
  const fix = fixOf(text.slice(entry.start, entry.valueStart) + value);
  tree.report(
    'SUSPICIOUS',
    found.offset,
    `the value of ${showPath(path)} ${found.fault}: ${fix}`,
    path,
  );
}

function fixOf(fixed: string): string {
  const isShown = fixed.length <= LONGEST_SHOWN && !/[\r\n]/.test(fixed);
  return isShown ? `remove it, to get ${fixed}` : 'remove it';
}

/** Finds the lines of a value that would set a key with a default, were they not indented. */
function checkDeeperLines(tree: Tree, entry: Assignment, table: Path, dialect: Dialect): void {
  const { text, context } = tree;
  if (!isTable(defaultAt(context.defaults, table))) return;
  const outer = pathOf(tree, table, entry, dialect);
  let usual: ReadonlySet<string> | undefined;
  for (let at = nextLine(text, entry.head); at < entry.end; at = nextLine(text, at)) {
    const start = skipBlanks(text, at);
    const inner = entryIn(text.slice(start, lineEnd(text, start)), dialect);
    const path = inner && pathOf(tree, table, inner, dialect);
    const fallback = path && defaultAt(context.defaults, path);
    if (!inner || !path || fallback === undefined || isTable(fallback)) continue;
    usual ??= keysIn(defaultAt(context.defaults, outer), dialect);
    if (usual.has(showPath(inner.path))) continue;
    const fault = `this line is indented, so it is a part of the value of ${showPath(outer)}`;
    const fix = `to set ${showPath(path)}, start it in the same column as line ${String(tree.lineOf(entry.start))}`;
    tree.report('SUSPICIOUS', start, `${fault}: ${fix}`, outer);
  }
}

/** The keys that the lines of a default spell, as in a list of variables. They belong in its value. */
function keysIn(fallback: Value | undefined, dialect: Dialect): Set<string> {
  const lines = [fallback]
    .flat()
    .flatMap((each) => (typeof each === 'string' ? each.split('\n') : []));
  const entries = lines.flatMap((line) => entryIn(line, dialect) ?? []);
  return new Set(entries.map(({ path }) => showPath(path)));
}

/** The entry that a line would be by itself. A requirement such as `name == 1.2` is none. */
function entryIn(line: string, dialect: Dialect): Assignment | undefined {
  if (!dialect.delimiters.all.some(({ sign }) => line.includes(sign))) return undefined;
  const read = new Scanner(line, dialect).next();
  if (read?.kind !== 'assignment' || read.isBare) return undefined;
  return /^[ \t]*(?:==|:\S)/.test(line.slice(read.keyEnd)) ? undefined : read;
}

/** Whether the file has `=` between keys and values, and a colon only on lines with `=` further on. */
function usesEquals(text: string, sections: readonly IniSection[], dialect: Dialect): boolean {
  const others = sections
    .flatMap(({ assignments }) => assignments)
    .filter((entry) => !entry.isBare && !isSplitAtColon(text, entry, dialect));
  return others.length > 0 && others.every(({ keyEnd }) => text[skipBlanks(text, keyEnd)] === '=');
}

function checkColon(tree: Tree, entry: Assignment, table: Path, dialect: Dialect): void {
  const path = pathOf(tree, table, entry, dialect);
  if (defaultAt(tree.context.defaults, path) !== undefined) return;
  const fault = `this line is split at its colon, so its key is ${showPath(path)}, but the other lines use =`;
  const fix =
    "if the colon is a part of the key, set delimiters: ['='] in iniCodec; if not, replace it with =";
  tree.report('SUSPICIOUS', entry.keyEnd, `${fault}: ${fix}`, path);
}

function pathOf({ context }: Tree, table: Path, entry: Assignment, { lowerCase }: Dialect): Path {
  const names = lowerCase
    ? asInDefaults(entry.path, defaultAt(context.defaults, table))
    : entry.path;
  return [...table, ...names];
}
