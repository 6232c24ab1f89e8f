// The messages between the main process, the preload script and the page.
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

export type Request = Action & {
  /** The number of the last push that the page had applied. Older releases do not send it. */
  readonly after?: number;
};

type Action =
  | { readonly kind: 'connect' }
  | { readonly kind: 'set'; readonly values: readonly (readonly [Path, Value])[] }
  /** Applied only if the key still has the value `seen`. */
  | {
      readonly kind: 'update';
      readonly path: Path;
      readonly seen: Value | undefined;
      readonly value: Value;
    }
  | { readonly kind: 'delete'; readonly path: Path }
  /** The path `[]` resets all keys. */
  | { readonly kind: 'reset'; readonly path: Path }
  | { readonly kind: 'replace'; readonly table: Table };

/** A problem, without the details that the page is not allowed to see. */
export type Notice = Partial<Problem> & Pick<Problem, 'code'>;

/** An error as plain data, because Electron drops an error's own properties in IPC. */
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
  /** The stored keys, without their values. See `outline`. */
  readonly stored: Table;
  /** The `SharedLayer`s by index, lowest priority first. */
  readonly layers: Table;
  readonly problems: readonly Notice[];
}

/** The result of a request that did not fail. */
export interface Outcome {
  /** Whether a readable key was deleted. */
  readonly wasThere?: boolean;
  /** Set if an update found a value other than `seen`, and so wrote nothing. */
  readonly conflict?: { readonly value: Value | undefined };
}

export type Reply =
  | { readonly failure: Failure }
  | (Outcome & {
      /** The number of the latest push. A write resolves once the mirror has applied that push. */
      readonly serial: number;
      /** Sent to a page that has just connected, or that has missed pushes. */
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
  /** Changes to the snapshot's `layers`. */
  readonly layers?: readonly Patch[];
  readonly problems?: readonly Notice[];
}

/** A page's connection to the main process. */
export interface Bridge {
  request(request: Request): Promise<Reply>;
  /** Returns a function that removes the listener. */
  listen(listener: (push: Push) => void): () => void;
}

/** A `Bridge` whose messages are encoded with `toEntries`. */
export interface EntriesBridge {
  request(request: unknown): Promise<unknown>;
  listen(listener: (push: unknown) => void): () => void;
}

/**
 * The object that the preload script exposes to the page. The two may be built from different
 * releases, so the unencoded `Bridge` is always there, and the page uses `entries` only if present.
 */
export interface Exposed extends Bridge {
  readonly entries?: EntriesBridge;
}
