// What a format tells the engine: how to read, and how to spell. Never how to edit.
import type { Path } from '../model/path.js';
import type { Table, Value } from '../model/value.js';
import type { Context, Surroundings } from './context.js';
import type { Block, Entry } from './tree/syntax.js';
import type { Tree } from './tree/tree.js';

/** A file format. */
export interface Codec {
  readonly name: string;
  /** With their dots. The first is given to a file that has no name yet. */
  readonly extensions: readonly string[];
  /** The types that the format has no way to write. */
  readonly lacks: readonly ('null' | 'date' | 'bytes')[];
  /** The text has no types of its own, and `read` applies those of the defaults itself. */
  readonly untyped?: boolean;
  /** Absent if the format has no comments. */
  readonly comments?: CommentSyntax;
  readonly printer: Printer | FilePrinter;
  /** How a file names its JSON Schema for editors: by a top-level key, or by a first line. */
  readonly schemaPointer?: { readonly key: string } | { line(address: string): string };
  /** If case does not count: what a name is stored as, in a table with these defaults. */
  fold?(name: string, defaults: Value | undefined): string;
  /** Parses `tree.text` into `tree`. */
  read(tree: Tree): void;
}

export interface CommentSyntax {
  /**
   * One line of text as a comment, or `undefined` if the format cannot hold it there.
   * `sample` is a comment of this file, if it has any.
   */
  spell(line: string, inline: boolean, sample: string | undefined): string | undefined;
  /** The text of a comment, without its markers. */
  text(comment: string): string;
  /**
   * Whether other readers of the file at `path` refuse comments. Then only `setComment` writes
   * one: the `comments` option does not apply, and a copy into such a file has the values alone.
   */
  onlyOnRequest?(path: string | undefined): boolean;
  /** The sign of every pair, if that is not `=`. A few words behind it are then a value, and not prose. */
  readonly pairSign?: string;
}

/** Spells only whole files, so each edit writes the file anew. */
export interface FilePrinter {
  /** The text to start a new file from, if it is not that of an empty table. */
  blank?(context: Context): string;
  file(table: Table, context: Context): string;
}

/** Spells the parts of a file. Each method throws `UNSUPPORTED` for what the format cannot say. */
export interface Printer {
  /** The text of a new file without keys, if that is not empty. */
  blank?(context: Context): string;
  /** Layout that the user chose, which goes before that of the neighbours. */
  readonly layout?: {
    readonly indent?: string;
    readonly blankLines?: number;
    /** For the pairs of a section, if no other section shows how. */
    readonly usualIndent?: string;
    /** For what stands between brackets, if the file shows no step. */
    readonly indentStep?: string;
  };
  /** A table without what `stringify` is to leave out. */
  omit?(table: Table): Table;
  /** A key as `entry` would spell it: a header's whole path, or the segments of a pair. */
  key(path: Path, slot: Slot): string;
  /** A value in the place of another, or `undefined` if it needs an entry of another form. */
  value(value: Value, slot: Slot): Spelling | undefined;
  /**
   * Whether the table or array in the slot can become `value` part by part, in the form that it
   * has. If not, `value` is asked for the whole, unless that would lose comments.
   */
  suits?(value: Value, slot: Slot): boolean;
  /** New members of a table. */
  members(members: readonly Member[], site: Site): Printed;
  /** A new element for the body of an array, or `undefined` if it cannot stand there. */
  element?(value: Value, site: Site): Lines | undefined;
  /** New elements of a numbered array, each with its index. With it, `key` renumbers the others. */
  numbered?(elements: readonly (readonly [number, Value])[], site: Site): Printed;
  /**
   * What `spelled` would read as in the slot, or `undefined` if that takes more than the entry
   * to tell. With it, setting a scalar needs no parse of the file.
   */
  readBack?(spelled: string, slot: Slot): Value | undefined;
  /** Refuses an edit for what only its whole result shows. A scalar's `readBack` goes without it. */
  check?(edited: Tree, original: Tree): void;
}

export type Member = readonly [key: string, value: Value];

/** The engine indents each line and ends it. A line break within one is written as it is. */
export type Lines = readonly string[];

/** An entry whose key or value is about to change. */
export interface Slot {
  readonly file: Surroundings;
  /** Array indexes are numbers, and all other segments strings. */
  readonly path: Path;
  readonly entry: Entry;
  /** The value as it is spelt now. */
  readonly previous: string;
}

export interface Spelling {
  readonly lines: Lines;
  /** Replaces what stands between the key and the value. */
  readonly delimiter?: string;
  /** The first line is complete, so a comment on the entry's line stays behind it. */
  readonly hanging?: boolean;
  /** The lines below the first are a text block, in which every blank counts. */
  readonly isTextBlock?: boolean;
}

/** A table or array that is about to get new entries. */
export interface Site {
  readonly file: Surroundings;
  /** Array indexes are numbers, and all other segments strings. */
  readonly path: Path;
  /** Where new pairs go. If there is none, the table needs a header. */
  readonly block: Block | undefined;
  /** The end of `path` that pairs must spell before their own name, as dotted keys do. */
  readonly prefix: Path;
  /** The entry whose style to follow. */
  readonly sibling: Entry | undefined;
  /** @internal The quote that strings have nearby, if any has one. New ones should take it. */
  readonly quote?: string;
  /** The value of the member's commented-out twin, as it is spelt there. */
  readonly twinValue?: string;
  /** The entry that held the member before, if it is being written anew. */
  readonly replaces: Entry | undefined;
  /** The member is an array of further elements for the one that `sibling` repeats. */
  readonly continues: boolean;
  /** The new text shares a line with its neighbours. */
  readonly oneLine: boolean;
  /** @internal Whether the scalar at a path has moved there, and so takes its default's type. */
  isRetyped(path: Path): boolean;
  /** `usual`, such as `' = '`, with the spacing of the key's commented-out twin, or else of the sibling. */
  delimiter(key: string, usual: string): string;
}

/** New entries: pairs for the site's block, and sections to follow the table's relatives. */
export interface Printed {
  readonly pairs: readonly Pair[];
  readonly sections: readonly Section[];
}

export interface Pair {
  readonly lines: Lines;
  /** It opens a block of its own. Matters only where the style has `bareTables`. */
  readonly isTable?: boolean;
}

export interface Section {
  readonly header: string;
  readonly pairs: readonly Pair[];
}
