// A codec parses text, and prints keys and values. It never edits text: the engine does that.
import type { Path } from '../model/path.js';
import type { Table, Value } from '../model/value.js';
import type { Context, Surroundings } from './context.js';
import type { Block, Entry } from './tree/syntax.js';
import type { Tree } from './tree/tree.js';

/** A file format. */
export interface Codec {
  readonly name: string;
  /** File extensions, including the dot. The first is used for a file that has no name yet. */
  readonly extensions: readonly string[];
  /** The types that the format cannot write. */
  readonly lacks: readonly ('null' | 'date' | 'bytes')[];
  /**
   * Whether the format has no types, so that `read` itself converts values to the defaults' types.
   */
  readonly untyped?: boolean;
  /** Absent if the format has no comments. */
  readonly comments?: CommentSyntax;
  readonly printer: Printer | FilePrinter;
  /**
   * How a file tells editors where its JSON Schema is: in a top-level key, or on the first line.
   */
  readonly schemaPointer?: { readonly key: string } | { line(address: string): string };
  /**
   * For case-insensitive formats: returns the form in which `name` is stored, in a table with these
   * defaults.
   */
  fold?(name: string, defaults: Value | undefined): string;
  /** Parses `tree.text` into `tree`. */
  read(tree: Tree): void;
}

export interface CommentSyntax {
  /**
   * Formats one line of text as a comment, or returns `undefined` if the format does not allow it
   * there. `sample` is an existing comment from this file, if there is one.
   */
  spell(line: string, inline: boolean, sample: string | undefined): string | undefined;
  /** Returns the text of a comment, without its markers. */
  text(comment: string): string;
  /**
   * Whether other programs that read the file at `path` reject comments. If so, only `setComment`
   * writes comments: the `comments` option is ignored, and a copy into such a file has only values.
   */
  onlyOnRequest?(path: string | undefined): boolean;
  /**
   * The sign between every key and its value, if it is not `=`. In a comment, a few words after
   * this sign are treated as a value, not as prose.
   */
  readonly pairSign?: string;
}

/** A printer that only prints whole files, so each edit rewrites the file. */
export interface FilePrinter {
  /** Returns the initial text of a new file, if it differs from the text of an empty table. */
  blank?(context: Context): string;
  file(table: Table, context: Context): string;
}

/**
 * Prints the parts of a file. Each method throws `UNSUPPORTED` if the format cannot write its
 * input.
 */
export interface Printer {
  /** Returns the text of a new file with no keys, if that text is not empty. */
  blank?(context: Context): string;
  /** The layout that the user chose. It overrides the layout of neighbouring entries. */
  readonly layout?: {
    readonly indent?: string;
    readonly blankLines?: number;
    /** The indentation of a section's pairs, if there is no other section to copy it from. */
    readonly usualIndent?: string;
    /** The indentation step inside brackets, if the file has no example to copy. */
    readonly indentStep?: string;
  };
  /** Returns the table without the values that `stringify` should leave out. */
  omit?(table: Table): Table;
  /** Prints a key for the slot's entry: the whole path for a header, or the segments of a pair. */
  key(path: Path, slot: Slot): string;
  /** Prints a replacement value, or returns `undefined` if it needs a different form of entry. */
  value(value: Value, slot: Slot): Spelling | undefined;
  /**
   * Whether the table or array in the slot can be changed into `value` piece by piece, keeping its
   * current form. If not, the `value` method prints all of it, unless that would lose comments.
   */
  suits?(value: Value, slot: Slot): boolean;
  /** Prints new members of a table. */
  members(members: readonly Member[], site: Site): Printed;
  /** Prints a new element for an array's body, or returns `undefined` if it cannot go there. */
  element?(value: Value, site: Site): Lines | undefined;
  /**
   * Prints new elements of a numbered array, each with its index. If this method exists, `key` is
   * used to renumber the other elements.
   */
  numbered?(elements: readonly (readonly [number, Value])[], site: Site): Printed;
  /**
   * Returns the value that `spelled` would parse to in the slot, or `undefined` if that depends on
   * text outside the entry. With this method, setting a scalar does not parse the file again.
   */
  readBack?(spelled: string, slot: Slot): Value | undefined;
  /**
   * Throws to reject an edit whose problem shows only in the whole result. It is not called for a
   * scalar edit that `readBack` has checked.
   */
  check?(edited: Tree, original: Tree): void;
}

export type Member = readonly [key: string, value: Value];

/**
 * The engine indents each line and adds its line ending. A line break inside a line is kept as is.
 */
export type Lines = readonly string[];

/** An entry whose key or value is about to change. */
export interface Slot {
  readonly file: Surroundings;
  /** Array indexes are numbers, and all other segments strings. */
  readonly path: Path;
  readonly entry: Entry;
  /** The current text of the value. */
  readonly previous: string;
}

export interface Spelling {
  readonly lines: Lines;
  /** Replaces the text between the key and the value. */
  readonly delimiter?: string;
  /** Whether the first line is complete, so that a comment at the end of that line stays there. */
  readonly hanging?: boolean;
  /** Whether the lines after the first are a text block, in which all whitespace is significant. */
  readonly isTextBlock?: boolean;
}

/** A table or array that is about to get new entries. */
export interface Site {
  readonly file: Surroundings;
  /** Array indexes are numbers, and all other segments strings. */
  readonly path: Path;
  /** The block that new pairs go into. If there is none, the table needs a header. */
  readonly block: Block | undefined;
  /**
   * The last segments of `path`, which each pair must write before its name, as in a dotted key.
   */
  readonly prefix: Path;
  /** The entry whose style to follow. */
  readonly sibling: Entry | undefined;
  /** @internal The quote character of nearby strings, if any. New strings should use it too. */
  readonly quote?: string;
  /** If the file has the member as a commented-out line: the text of the value on that line. */
  readonly twinValue?: string;
  /** The member's previous entry, if the member is being rewritten. */
  readonly replaces: Entry | undefined;
  /** Whether the member is an array of extra elements for the array that `sibling` is part of. */
  readonly continues: boolean;
  /** Whether the new text shares a line with its neighbours. */
  readonly oneLine: boolean;
  /** @internal Whether the scalar at `path` was moved there, and so takes its default's type. */
  isRetyped(path: Path): boolean;
  /**
   * Returns `usual`, such as `' = '`, with the spacing of the key's commented-out line if there is
   * one, or otherwise the spacing of the sibling.
   */
  delimiter(key: string, usual: string): string;
}

/**
 * New entries: pairs for the site's block, and sections to add after the table's related sections.
 */
export interface Printed {
  readonly pairs: readonly Pair[];
  readonly sections: readonly Section[];
}

export interface Pair {
  readonly lines: Lines;
  /**
   * Whether the pair opens its own block. This matters only if the block style has `bareTables`.
   */
  readonly isTable?: boolean;
}

export interface Section {
  readonly header: string;
  readonly pairs: readonly Pair[];
}
