// The options, checked and completed once into what the inner code works with.
import type { Format } from '../document/format.js';
import type { Field } from '../model/field.js';
import type { JsonSchema } from '../model/json-schema.js';
import type { StandsAlone } from '../model/merge.js';
import type { Path } from '../model/path.js';
import type { Problem } from '../model/problem.js';
import type { Table } from '../model/value.js';
import type { Backend } from '../storage/backend.js';
import type { ReservedKey } from './reserved-key.js';
import type { VersionKey } from './version-key.js';

/** The part of Standard Schema, version 1, that is used. Zod, Valibot and ArkType all have it. */
export interface StandardSchema {
  readonly '~standard': {
    readonly version: 1;
    /** Gives `{ issues }` for a value that it refuses. It must not give a promise. */
    readonly validate: (value: unknown) => object;
  };
}

/** A Standard Schema that also gives its JSON Schema, as those of Zod and ArkType do. `T` is its output. */
export interface Settings<T = unknown> {
  readonly '~standard': StandardSchema['~standard'] & {
    readonly jsonSchema: { readonly input: (options: { readonly target: string }) => object };
    readonly types?: { readonly output: T } | undefined;
  };
}

/** What is known of the settings, be it from the option `settings` or from plain defaults. */
export interface Declaration {
  readonly json: JsonSchema;
  readonly defaults: Table;
  /** The defaults, with a value of the right type where there is none. */
  readonly samples: Table;
  /** The defaults as input: without those that the schema would transform a second time. */
  readonly inputs?: Table;
  /** Whether the default at a path is a table that is one of several options. */
  readonly isUnion?: (path: Path) => boolean;
  /** True for a whole option of such a union, which another option's members would spoil. */
  readonly standsAlone?: StandsAlone;
}

/** A file, and how to read it. */
export interface Source {
  readonly backend: Backend;
  readonly format: Format;
  readonly encoding: string | undefined;
}

/** How a layer counts, whatever its source. */
export interface LayerRules {
  readonly name: string;
  readonly locks: boolean;
  readonly keys: readonly Path[] | undefined;
  /** Whether it is listed after the user's file. */
  readonly isAbove: boolean;
}

/** The key that each environment variable sets. */
export type Variables = ReadonlyMap<string, Path>;

export type LayerConfig = LayerRules &
  (
    | Pick<Source, 'backend' | 'format'>
    | { readonly variables: Variables }
    | { readonly values: Table }
  );

export interface Config extends Source {
  /** The backend for another file, given as the option `path` is. */
  readonly backendAt: (path: string) => Backend;
  readonly importFrom: Source | undefined;
  readonly defaults: Table;
  /** All but the user's file, the weakest first. Undefined without the option. */
  readonly layers: readonly LayerConfig[] | undefined;
  /** A change is saved before its call returns. */
  readonly writesThrough: boolean;
  /** Milliseconds from a change to its background save, if there are such saves. */
  readonly saveDelay: number | undefined;
  readonly watch: boolean;
  readonly writeDefaults: boolean | 'comments';
  /** A new file that holds no setting yet. */
  readonly newFile: () => { readonly text: string; readonly values: Table };
  /** Only with the option `settings`. Reads then give the output of `schema`. */
  readonly declaration: Declaration | undefined;
  /** The settings, and with `isAll` their fixed tables too. */
  readonly fields: (isAll?: boolean) => readonly Field[];
  readonly jsonSchema: () => Record<string, unknown>;
  /** Where to keep the JSON Schema, if anywhere. */
  readonly schemaFile: Backend | undefined;
  /** Values follow the file, even into its order of keys or its absence, and each change writes it. */
  readonly mirrorsFile?: boolean;
  readonly readOnly: boolean;
  readonly recovers: boolean;
  readonly skips: boolean;
  readonly checkTypes: boolean;
  readonly schema: StandardSchema | undefined;
  /** Undefined if the application has no migrations. */
  readonly version: VersionKey | undefined;
  readonly reserved: readonly ReservedKey[];
  readonly onProblem: ((problem: Problem) => void) | undefined;
}
