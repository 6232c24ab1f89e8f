// The span tree. Nodes hold a file's values. Entries and blocks hold their positions in the text.
import type { Location } from '../../model/parse-error.js';
import type { Path } from '../../model/path.js';
import type { Problem } from '../../model/problem.js';
import type { Value } from '../../model/value.js';

/** A range of the text, as offsets. `end` is exclusive. */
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
  /** Where the entry starts. This includes any comment before the key on the same line. */
  readonly start: number;
  keyStart: number;
  keyEnd: number;
  valueStart: number;
  /** Where the value ends. For a header, this is the end of the header, not of its section. */
  end: number;
  /**
   * Where the first line ends, if the value continues below its key and has no closing delimiter.
   * Otherwise -1.
   */
  head: number;
  /** The offset of the comma that follows the entry, or -1. */
  separator: number;
  /** How many path segments a pair covers: 2 for a dotted `a.b` or a repeated `a[]`. */
  depth: number;
  /** Whether the value runs to the end of its line, so that no comment can follow it there. */
  takesLine?: boolean;
  /** Whether the value is the text of all lines indented below its first, whatever they contain. */
  isTextBlock?: boolean;
  /** The entries inside the value, or in the section. */
  body: Block | undefined;
  /** Whether the entry has a syntax error. If so, only its start, end and separator are known. */
  isSkipped?: boolean;
}

/** How the entries of a block are laid out. */
export interface BlockStyle {
  /** Whether a bracket or a word ends the block. */
  readonly closed: boolean;
  /** The separator required between two entries: `','` or an empty string. */
  readonly separator: string;
  /** `own`: each entry needs its own line. `any`: any layout works. `one`: all share one line. */
  readonly lines: 'own' | 'any' | 'one';
  /** Whether the block must have at least one entry. */
  readonly needsEntries?: boolean;
  /** Whether a nested table marks its own end, and has no separator before or after it. */
  readonly bareTables?: boolean;
  /** Whether some parsers need the separator before a comment, even after the last entry. */
  readonly separatesComments?: boolean;
}

/** A sequence of entries: a file's top level, a section, or a bracketed or indented block. */
export interface Block {
  /** The entry that opens the block. The top of a file has none. */
  readonly owner: Entry | undefined;
  /** The offset just after the opening delimiter. */
  readonly start: number;
  /** The offset of the closing delimiter, the next section or the end of the text. */
  end: number;
  style: BlockStyle;
  /**
   * For formats where indentation is syntax: how far a new line in the block must be indented. If
   * this is set and the block has no closing delimiter, its first entry may share a line with its
   * owner's marker, as in `- a: 1`.
   */
  margin?: number;
  readonly entries: Entry[];
}

/** The properties that all nodes share. */
export interface Written {
  /** The entry that defines the node. A table that is only implied by other keys has none. */
  entry: Entry | undefined;
  /** Further entries that open the same table or array. */
  reopened?: Entry[];
  /** Duplicates of the key that are ignored. They are removed when the key is removed. */
  shadowed?: Node[];
  /** The value's location, if it is in another file. An imported value cannot be edited. */
  imported?: Location;
  /** The value's label, which moves with the value. */
  label?: Label;
}

/** A value that is replaced as a whole. It need not be a scalar. */
export interface LeafNode extends Written {
  readonly kind: 'leaf';
  value: Value;
}

/** Extra information about a value, such as a YAML tag. It is empty if the entry has none. */
export interface Label extends Span {
  /** The text to write when this label replaces another. */
  readonly text: string;
}

export interface TableNode extends Written {
  readonly kind: 'table';
  readonly members: Map<string, Node>;
  inheritance?: Inheritance;
}

/**
 * An entry through which a table inherits the members of other tables. Each inherited member that
 * the table does not override is a leaf without an entry, and is also a reference.
 */
export interface Inheritance {
  /** The entry's node. It is not a member of the table, but a reference to the other tables. */
  readonly node: LeafNode;
  /** The inherited names, including overridden ones. */
  readonly names: readonly string[];
}

/**
 * An array. Its items are either the elements of its entry's body, or repeated pairs or headers.
 */
export interface ArrayNode extends Written {
  readonly kind: 'array';
  readonly items: Node[];
  /** Whether the keys contain the indexes, which change when an element is added or removed. */
  numbered?: boolean;
}

export type Node = LeafNode | TableNode | ArrayNode;

/** The text to skip for a syntax error: an entry without its separator, or a whole section. */
export interface Skip extends Span {
  /** The key that the entry seems to have in its block. For a section, its path from the top. */
  readonly key?: Path;
  /** For a section: the header that was probably intended. Edits are tested against this header. */
  readonly header?: string;
  /** Whether it is unclear where the broken text ends, so that it may contain other entries too. */
  readonly isOpen?: boolean;
}

/** Skipped text, as the tree keeps it. The paths are known once the whole text is read. */
export interface Skipped extends Skip {
  /** The skipped entry, or `undefined` if the text is outside every block. */
  readonly entry: Entry | undefined;
  readonly problem: Problem;
  /** The path of the table that contains the text. */
  readonly table?: Path;
  /** The path of the setting that was skipped. */
  readonly path?: Path;
}
