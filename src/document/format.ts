import { PrefsError } from '../model/errors.js';
import { showPath, type Path } from '../model/path.js';
import type { Table, Value } from '../model/value.js';
import type { Codec } from './codec.js';
import type { Context } from './context.js';
import type { Node } from './tree/syntax.js';

/** How one file is read and written. */
export interface Format {
  readonly codec: Codec;
  readonly context: Context;
  /** Whether `"15"` is read as 15 where the default is a number, and the like. */
  readonly coerces: boolean;
  /** Whether a value that would be coerced is right as it is written. */
  readonly isMeant?: (path: Path, value: Value) => boolean;
  /** In an untyped text, `isMeant` also decides between a word and the value that it spells. */
  readonly asksSchema?: boolean;
  /** The real defaults, where those of the context also hold samples of types. */
  readonly defaults?: Table;
  /** The stock comments are not the caller's own words, and a new file may list them already. */
  readonly listsSettings?: boolean;
  /** A syntax error is one whatever the context says, since an edit has brought it in. */
  readonly isStrict?: boolean;
  /** A list of repeated lines may be left with one, and then reads as that line's value. */
  readonly mayUnwrapList?: boolean;
  /** Comments to write with a key whenever it is added. */
  readonly stockComments: readonly (readonly [Path, string])[];
}

/** `format`, reading each other file once. An edit must be read back against the same imports. */
export function withSteadyImports(format: Format): Format {
  const texts = new Map<string, string | undefined>();
  const readFile = (path: string): string | undefined => {
    if (!texts.has(path)) texts.set(path, format.context.readFile(path));
    return texts.get(path);
  };
  return { ...format, context: { ...format.context, readFile } };
}

/** Whether the file is to get comments that nobody has set on it. */
export function welcomesComments({ codec, context }: Pick<Format, 'codec' | 'context'>): boolean {
  return codec.comments !== undefined && !codec.comments.onlyOnRequest?.(context.path);
}

/** The error for a value, key or comment that a format has no way to say. */
export function unsupported(path: Path, reason: string, cause?: unknown): PrefsError {
  const what = path.length > 0 ? showPath(path) : 'this';
  return new PrefsError(
    'UNSUPPORTED',
    `cannot write ${what}: ${reason}`,
    cause === undefined ? undefined : { cause },
  );
}

export function isUnsupported(error: unknown): error is PrefsError {
  return error instanceof PrefsError && error.code === 'UNSUPPORTED';
}

/** Throws `UNSUPPORTED` if the node, which an edit at `path` would change, stands in another file. */
export function refuseImported(node: Node | undefined, path: Path): void {
  if (!node?.imported) return;
  const file = node.imported.file ?? 'another file';
  throw unsupported(
    path,
    `it comes from ${file}, and imported files are never written; edit that file`,
  );
}
