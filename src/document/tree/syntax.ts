// The span tree. Nodes say what a file means; entries and blocks say where it says so.
import type { Location } from '../../model/parse-error.js';
import type { Path } from '../../model/path.js';
import type { Problem } from '../../model/problem.js';
import type { Value } from '../../model/value.js';

/** A stretch of the text, as offsets; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/**
 * - `pair`: a key with its value, which may be a nested block.
 * - `element`: a value in a list, without a key.
 * - `header`: a line that opens a section, and whose key is the whole path from the top.
 */
export type Form = 'pair' | 'element' | 'header';

/** One statement in the text. */
export interface Entry {
  readonly form: Form;
  readonly block: Block;
  /** At a comment that stands before the key on its line, if there is one. */
  readonly start: number;
  keyStart: number;
  keyEnd: number;
  valueStart: number;
  /** Where the value ends. A header ends with its own text, not with its section. */
  end: number;
  /** For a value that hangs on lines below its key, unclosed: where its first line ends. Else -1. */
  head: number;
  /** The offset of the comma that follows the entry, or -1. */
  separator: number;
  /** How many segments of the path a pair stands for: 2 for a dotted `a.b` or a repeated `a[]`. */
  depth: number;
  /** The value runs to the end of its line, so no comment can follow it there. */
  takesLine?: boolean;
  /** The value is the text of all lines that are indented below its head, whatever they look like. */
  isTextBlock?: boolean;
  /** The entries inside the value, or in the section. */
  body: Block | undefined;
  /** It has a syntax error, so only its start, its end and its separator are known. */
  isSkipped?: boolean;
}

/** How the entries of a block stand beside each other. */
export interface BlockStyle {
  /** Whether a bracket or a word ends the block. */
  readonly closed: boolean;
  /** What must stand between two entries: `','` or nothing. */
  readonly separator: string;
  /** Whether each entry needs its `own` line, `any` layout will do, or all stay on `one` line. */
  readonly lines: 'own' | 'any' | 'one';
  /** The block cannot be written without an entry. */
  readonly needsEntries?: boolean;
  /** A nested table ends itself, and has no separator on either side. */
  readonly bareTables?: boolean;
  /** Some readers need the separator before a comment, even behind the last entry. */
  readonly separatesComments?: boolean;
}

/** A run of entries: the top of a file, a section, or the inside of brackets or an indentation. */
export interface Block {
  /** The entry that opens the block. The top of a file has none. */
  readonly owner: Entry | undefined;
  /** Just after the opener. */
  readonly start: number;
  /** At the closer, or where the next section or the end of the text is. */
  end: number;
  style: BlockStyle;
  /**
   * Where indentation is syntax: how far a new line in the block has to be indented. With it, the
   * first entry of a block without a closer may share a line with its owner's marker, as in `- a: 1`.
   */
  margin?: number;
  readonly entries: Entry[];
}

/** What all nodes have. */
export interface Written {
  /** The entry that counts. A table that only the keys of others imply has none. */
  entry: Entry | undefined;
  /** Further entries that open the same table or array. */
  reopened?: Entry[];
  /** Repeats of the key that do not count. They go when the key goes. */
  shadowed?: Node[];
  /** Where the value stands, if that is in another file. It cannot be edited. */
  imported?: Location;
  /** It goes wherever the value does. */
  label?: Label;
}

/** A value that is replaced as a whole. It need not be a scalar. */
export interface LeafNode extends Written {
  readonly kind: 'leaf';
  value: Value;
}

/** What an entry says of its value besides the key and the data. It is empty if that is nothing. */
export interface Label extends Span {
  /** How to spell it in the place of another. */
  readonly text: string;
}

export interface TableNode extends Written {
  readonly kind: 'table';
  readonly members: Map<string, Node>;
  inheritance?: Inheritance;
}

/**
 * An entry that gives its table the members of other tables. Each of those that the table does not
 * override is a leaf without an entry, and a reference.
 */
export interface Inheritance {
  /** It holds the entry, and is no member. As a reference, its targets are the other tables. */
  readonly node: LeafNode;
  /** The names that it gives, overridden ones included. */
  readonly names: readonly string[];
}

/** Its items are the elements of its entry's body, or else repeated pairs or headers. */
export interface ArrayNode extends Written {
  readonly kind: 'array';
  readonly items: Node[];
  /** Its keys spell the positions, which change when an element comes or goes. */
  numbered?: boolean;
}

export type Node = LeafNode | TableNode | ArrayNode;

/** The text that a syntax error costs: an entry without its separator, or a whole section. */
export interface Skip extends Span {
  /** The key that the entry seems to have in its block. For a section, its path from the top. */
  readonly key?: Path;
  /** For a section: how its first line was probably meant. Edits are tried against that. */
  readonly header?: string;
  /** The end of the damage is unclear, so the text may hold other entries too. */
  readonly isOpen?: boolean;
}

/** Skipped text, as the tree keeps it. The paths are known once the whole text is read. */
export interface Skipped extends Skip {
  /** Text that stands in no block has none. */
  readonly entry: Entry | undefined;
  readonly problem: Problem;
  /** The table that it stands in. */
  readonly table?: Path;
  /** The setting that it costs. */
  readonly path?: Path;
}
