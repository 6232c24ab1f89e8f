// Putting sections and their keys together into tables.
import { lineStart } from '../../document/tree/lines.js';
import { firstFrom } from '../../document/tree/nodes.js';
import type { Block, Entry } from '../../document/tree/syntax.js';
import type { Tree } from '../../document/tree/tree.js';
import { childDefault } from '../../model/defaults.js';
import { valueAt } from '../../model/path.js';
import { LINES } from '../scanning/block-styles.js';
import { skipDirective } from '../scanning/first-line.js';
import type { Dialect } from './dialect.js';
import { Faults } from './faults.js';
import { Group, type Occurrence } from './group.js';
import { asInDefaults } from './names.js';
import { Nodes } from './nodes.js';
import { closesAtLineEnd } from './quoting.js';
import { skipOfLine, skipOfSection } from './recovery.js';
import { loneValue } from './scalars.js';
import { readSections, type IniSection } from './sections.js';
import type { Assignment, Header } from './statements.js';
import { forbids } from './strictness.js';
import { reportSuspicions } from './suspicions.js';
import { refuseXml } from './xml.js';

export class IniParser {
  readonly #root: Group;
  readonly #faults: Faults;
  #sections: readonly IniSection[] = [];
  #assignments: readonly Assignment[] | undefined;

  constructor(
    private readonly tree: Tree,
    private readonly dialect: Dialect,
  ) {
    this.#root = new Group(tree, tree.root, tree.context.defaults);
    this.#faults = new Faults(tree, dialect);
  }

  parse(): void {
    const { tree } = this;
    refuseXml(tree);
    skipDirective(tree);
    const top = tree.block(undefined, 0, LINES);
    this.#sections = readSections(tree, this.dialect, this.#faults);
    for (const section of this.#sections) this.#section(section, top);
    if (forbids(this.dialect, 'emptySections')) this.#findEmpty(this.#root);
    this.#faults.report();
    reportSuspicions(tree, this.#sections, this.dialect);
    new Nodes(tree, this.dialect).close(this.#root, []);
    tree.problems.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  }

  #section(section: IniSection, top: Block): void {
    const { header, path, assignments, end, badSections } = section;
    const entry = header && this.#headerEntry(header, top);
    const block = entry ? this.tree.block(entry, entry.end, LINES) : top;
    if (end !== undefined && (entry || badSections.length > 0))
      block.end = lineStart(this.tree.text, end);
    this.#skipBad(section, block, top);
    if (!entry && assignments.length === 0) return;

    const group = this.#root.enter(path, true);
    if (!group) {
      this.#faults.add(
        header?.start ?? 0,
        'a key has the name of this section: rename one of the two',
      );
      return;
    }
    if (entry) this.#open(group, entry);
    const defaults = this.dialect.lowerCase ? valueAt(this.tree.context.defaults, path) : undefined;
    for (const assignment of assignments) {
      this.tree.checkDepth(path.length + assignment.path.length, assignment.start);
      this.#assign(
        group,
        defaults ? asInDefaults(assignment.path, defaults) : assignment.path,
        assignment,
        block,
      );
    }
  }

  #skipBad({ header, path, badLines, badSections }: IniSection, block: Block, top: Block): void {
    const { tree, dialect } = this;
    for (const line of badLines) {
      const skip = skipOfLine(tree, line, path, dialect);
      // The keys above the first header may count as a section's.
      const key = header || !skip.key ? skip.key : [...path, ...skip.key];
      this.#faults.skip(block, { ...skip, key }, line.hint);
    }
    for (const { header: line, end } of badSections) {
      this.#faults.skip(top, skipOfSection(tree, line, end, dialect), line.hint);
    }
  }

  #open(group: Group, header: Entry): void {
    const [first] = group.headers;
    if (first && forbids(this.dialect, 'duplicateSections')) {
      this.#faults.add(
        header.start,
        `this section is on line ${String(this.tree.lineOf(first.start))} too: merge the two`,
      );
    }
    if (first && this.dialect.duplicates === 'replace') group.startAfresh();
    group.headers.push(header);
  }

  #assign(section: Group, path: readonly string[], assignment: Assignment, block: Block): void {
    const name = path.at(-1) as string;
    const group = path.length > 1 ? section.enter(path.slice(0, -1), false) : section;
    const earlier = group?.node.members.get(name);
    if (!group || earlier?.kind === 'table') {
      const { start, end } = assignment;
      const hint = 'this key is both a value and a table: rename one of the two';
      this.#faults.skip(block, { start, end }, hint);
      return;
    }
    const entry = this.#pairEntry(assignment, block);
    if (earlier?.entry) this.#repeat(group, name, earlier.entry, { assignment, entry });
    else {
      const value = loneValue(assignment, childDefault(group.defaults, name), this.dialect);
      group.node.members.set(name, this.tree.leaf(entry, value));
      if (assignment.suffix === '[]') group.keepOpen(name, [{ assignment, entry }]);
    }
  }

  #repeat(group: Group, name: string, first: Entry, next: Occurrence): void {
    this.#assignments ??= this.#sections.flatMap(({ assignments }) => assignments);
    const assignment = this.#assignments[firstFrom(this.#assignments, first.start)] as Assignment;
    const known = group.open?.get(name);
    if (Array.isArray(known)) known.push(next);
    else group.keepOpen(name, [{ assignment, entry: first }, next]);
    if (!forbids(this.dialect, 'duplicateKeys')) return;
    if (assignment.suffix === '[]' && next.assignment.suffix === '[]') return;
    const line = String(this.tree.lineOf(first.start));
    this.#faults.add(next.entry.start, `this key is on line ${line} too: remove one`);
  }

  #headerEntry({ start, end }: Header, top: Block): Entry {
    const entry = this.tree.entry(top, 'header', start);
    entry.keyStart = start + 1;
    entry.keyEnd = end - 1;
    entry.valueStart = entry.end = end;
    return entry;
  }

  #pairEntry(assignment: Assignment, block: Block): Entry {
    const entry = this.tree.entry(block, 'pair', assignment.start);
    entry.keyEnd = assignment.keyEnd;
    entry.valueStart = assignment.valueStart;
    entry.end = assignment.end;
    entry.head = assignment.head;
    entry.depth = assignment.path.length;
    if (this.#takesLine(assignment)) entry.takesLine = true;
    return entry;
  }

  #takesLine({ suffix, quoted, valueStart, end }: Assignment): boolean {
    const { inlineComments, quoting } = this.dialect;
    if (suffix === '[json]' || inlineComments.all.length === 0) return true;
    return quoted && closesAtLineEnd(this.tree.text.slice(valueStart, end), quoting);
  }

  /** Notes each section that has no key at or below it, and tells whether `group` is one. */
  #findEmpty(group: Group): boolean {
    const below = [...group.node.members.keys()].map((name) => {
      const member = group.open?.get(name);
      return member instanceof Group && this.#findEmpty(member);
    });
    const isEmpty = below.every(Boolean);
    const [header] = group.headers;
    if (isEmpty && header)
      this.#faults.add(header.start, 'this section is empty: add a key, or remove it');
    return isEmpty;
  }
}
