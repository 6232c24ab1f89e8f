// What the three parts of the bridge say to each other.
import type { ErrorCode } from '../model/errors.js';
import type { Field } from '../model/field.js';
import type { Patch } from '../model/patch.js';
import type { Path } from '../model/path.js';
import type { Problem } from '../model/problem.js';
import type { Table, Value } from '../model/value.js';

/** The IPC channel of a bridge, and the name of its object in the page. */
export function channelOf(name: string | undefined): string {
  return name === undefined ? 'prefsmith' : `prefsmith:${name}`;
}

export type Request =
  | { readonly kind: 'connect' }
  | { readonly kind: 'set'; readonly values: readonly (readonly [Path, Value])[] }
  /** Carried out only if the key still has the value `seen`. */
  | {
      readonly kind: 'update';
      readonly path: Path;
      readonly seen: Value | undefined;
      readonly value: Value;
    }
  | { readonly kind: 'delete'; readonly path: Path }
  /** The path `[]` is everything. */
  | { readonly kind: 'reset'; readonly path: Path }
  | { readonly kind: 'replace'; readonly table: Table };

/** As much of a problem as the page may know. */
export type Notice = Partial<Problem> & Pick<Problem, 'code'>;

/** Electron drops an error's own properties, so a failure crosses as data. */
export interface Failure extends Omit<Notice, 'code'> {
  readonly code: ErrorCode;
}

export interface SharedLayer {
  readonly name: string;
  readonly locks: boolean;
  readonly values: Table;
  /** `[file, line, column]` by `pathId`. Empty unless the page may read everything. */
  readonly places: Table;
}

export interface Snapshot {
  readonly values: Table;
  readonly defaults: Table;
  readonly fields: readonly Field[];
  /** The keys that are stored, as `outline` gives them. */
  readonly stored: Table;
  /** A `SharedLayer` at each position, the weakest first. */
  readonly layers: Table;
  readonly problems: readonly Notice[];
}

/** What became of a request that did not fail. */
export interface Outcome {
  /** Whether a readable key was deleted. */
  readonly wasThere?: boolean;
  /** The value that an update found in place of the one it had seen. Nothing was written. */
  readonly conflict?: { readonly value: Value | undefined };
}

export type Reply =
  | { readonly failure: Failure }
  | (Outcome & {
      /** The number of the last push so far. A write is done once the mirror has had that one. */
      readonly serial: number;
      /** For a page that was not getting pushes until now. */
      readonly snapshot?: Snapshot;
    });

export interface Update extends Patch {
  readonly source: 'local' | 'external';
}

export interface Push {
  readonly serial: number;
  readonly updates: readonly Update[];
  /** Changes to the snapshot's `stored`. */
  readonly stored?: readonly Patch[];
  /** Changes to its `layers`. */
  readonly layers?: readonly Patch[];
  readonly problems?: readonly Notice[];
}

/** A page's connection to the main process. */
export interface Bridge {
  request(request: Request): Promise<Reply>;
  /** Gives the function that ends it. */
  listen(listener: (push: Push) => void): () => void;
}

/** A `Bridge` whose messages have the form that `toEntries` gives. */
export interface EntriesBridge {
  request(request: unknown): Promise<unknown>;
  listen(listener: (push: unknown) => void): () => void;
}

/**
 * What the preload script puts into the page. The two may be built from different releases, so
 * plain tables are always on offer, and a page uses `entries` only if it finds them.
 */
export interface Exposed extends Bridge {
  readonly entries?: EntriesBridge;
}
