// The options, checked and completed once into what the inner code works with.
import type { Format } from '../document/format.js';
import type { Problem } from '../model/problem.js';
import type { Table } from '../model/value.js';
import type { Backend } from '../storage/backend.js';
import type { VersionKey } from './version-key.js';

/** The part of Standard Schema, version 1, that is used. Zod, Valibot and ArkType all have it. */
export interface StandardSchema {
  readonly '~standard': {
    readonly version: 1;
    /** Gives `{ issues }` for a value that it refuses. It must not give a promise. */
    readonly validate: (value: unknown) => object;
  };
}

/** A file, and how to read it. */
export interface Source {
  readonly backend: Backend;
  readonly format: Format;
  readonly encoding: string | undefined;
}

export interface Config extends Source {
  /** The backend for another file, given as the option `path` is. */
  readonly backendAt: (path: string) => Backend;
  readonly importFrom: Source | undefined;
  readonly defaults: Table;
  /** A change is saved before its call returns. */
  readonly writesThrough: boolean;
  /** Milliseconds from a change to its background save, if there are such saves. */
  readonly saveDelay: number | undefined;
  readonly watch: boolean;
  readonly writeDefaults: boolean;
  readonly readOnly: boolean;
  readonly recovers: boolean;
  readonly skips: boolean;
  readonly checkTypes: boolean;
  readonly schema: StandardSchema | undefined;
  /** Undefined if the application has no migrations. */
  readonly version: VersionKey | undefined;
  readonly onProblem: ((problem: Problem) => void) | undefined;
}
