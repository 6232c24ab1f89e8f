// Grouping statements by their header, and deciding which table each section is.
import { BYTES } from '../../document/tree/budget.js';
import type { Tree } from '../../document/tree/tree.js';
import type { Dialect } from './dialect.js';
import type { Faults } from './faults.js';
import { asInDefaults } from './names.js';
import { continues, lostOpener } from './recovery.js';
import { Scanner } from './scanner.js';
import type { Assignment, BadLine, Header, Statement } from './statements.js';

export interface IniSection {
  /** The keys above the first header have none. */
  readonly header: Header | undefined;
  path: readonly string[];
  readonly assignments: Assignment[];
  /** Where the next header starts, if one does. It may be a bad one. */
  end: number | undefined;
  readonly badLines: BadLine[];
  /** The sections with a bad header that follow it, each with the end of its last line. */
  readonly badSections: { readonly header: BadLine; end: number }[];
}

export function readSections(tree: Tree, dialect: Dialect, faults: Faults): IniSection[] {
  const scanner = new Scanner(tree.text, dialect, tree.comments, tree.top);
  const top = newSection(undefined, dialect.rootSection === null ? [] : [dialect.rootSection]);
  const sections = [top];
  let current: IniSection | undefined = top;
  let last = top;
  for (let found = scanner.next(); found; found = scanner.next()) {
    tree.budget.reserve(BYTES.node);
    const statement: Statement =
      found.kind === 'assignment' && current ? faults.checked(found) : found;
    const { start, end } = statement;
    const above = current?.badLines.at(-1);
    if (above && statement.kind !== 'header' && continues(tree, above, start, dialect)) {
      current?.badLines.splice(-1, 1, { ...above, end });
    } else if (
      statement.kind === 'bad' &&
      (statement.isHeader || lostOpener(tree, statement, dialect))
    ) {
      if (current) current.end = start;
      last.badSections.push({ header: statement, end });
      current = undefined;
    } else if (statement.kind !== 'header') {
      if (!current) {
        const hint = 'this key is below a bad header: fix the header so that the key is read';
        faults.add(start, statement.kind === 'bad' ? statement.hint : hint);
        (last.badSections.at(-1) as { end: number }).end = end;
      } else if (statement.kind === 'bad') current.badLines.push(statement);
      else current.assignments.push(statement);
    } else if (dialect.sectionNesting === 'flat') current = top;
    else {
      if (current) current.end = start;
      last = current = sectionOf(tree, statement, dialect);
      sections.push(current);
    }
  }
  if (sections.some(mayClash)) moveClashes(tree.text, sections);
  return sections;
}

function sectionOf(tree: Tree, header: Header, { lowerCase }: Dialect): IniSection {
  tree.checkDepth(header.path.length, header.start);
  const path = lowerCase ? asInDefaults(header.path, tree.context.defaults) : header.path;
  return newSection(header, path);
}

function newSection(header: Header | undefined, path: readonly string[]): IniSection {
  return { header, path, assignments: [], end: undefined, badLines: [], badSections: [] };
}

/** A clash takes a section inside a table that has keys: a nested one, or any below keys at the top. */
function mayClash({ header, assignments }: IniSection): boolean {
  return header ? header.path.length > 1 : assignments.length > 0;
}

/** The names that headers lead through, and whether a key has each too. */
interface Name {
  readonly below: Map<string, Name>;
  isKey: boolean;
}

/** A section whose path meets a key, wherever that stands, goes to the top level under its header's text. */
function moveClashes(text: string, sections: readonly IniSection[]): void {
  const root: Name = { below: new Map(), isKey: false };
  const namesOf = ({ header, path }: IniSection): Name[] => {
    let parent = root;
    return (header?.path ?? path).map((segment) => {
      const name = parent.below.get(segment) ?? { below: new Map(), isKey: false };
      parent.below.set(segment, name);
      return (parent = name);
    });
  };
  const all = sections.map((section) => ({ section, names: namesOf(section) }));
  for (const { section, names } of all.sort((a, b) => a.names.length - b.names.length)) {
    const { header, assignments } = section;
    const table = names.at(-1) ?? root;
    if (header && names.some(({ isKey }) => isKey))
      section.path = [text.slice(header.start, header.end)];
    else if (table.below.size > 0) {
      for (const { path } of assignments) {
        const name = path.reduce<Name | undefined>(
          (parent, segment) => parent?.below.get(segment),
          table,
        );
        if (name) name.isKey = true;
      }
    }
  }
}
