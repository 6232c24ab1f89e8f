// The types of conf's API. Apps are written against their shapes.

/** A JSON Schema, draft 2020-12, for each top-level key. */
export type Schema<T> = { [Key in keyof T]?: boolean | object };

/** Values whose properties are no keys of the store. */
type Opaque =
  | readonly unknown[]
  | Date
  | RegExp
  | URL
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | ArrayBuffer
  | ArrayBufferView;

/** The key paths of `T`, with dots. A type that refers to itself is followed ten levels deep. */
export type DotKey<T, Above extends unknown[] = []> = Above['length'] extends 10
  ? never
  : { [Key in keyof T & string]: Key | KeysBelow<Key, NonNullable<T[Key]>, Above> }[keyof T &
      string];

type KeysBelow<Key extends string, V, Above extends unknown[]> = [V] extends [Opaque]
  ? never
  : [V] extends [object]
    ? `${Key}.${DotKey<V, [...Above, 0]>}`
    : never;

/** What `T` has at a path. It may be missing if a table on the way may be. */
export type DotValue<T, Path> = Path extends keyof T
  ? T[Path]
  : Path extends `${infer Key extends keyof T & string}.${infer Rest}`
    ? DotValue<NonNullable<T[Key]>, Rest> | (T[Key] extends object ? never : undefined)
    : never;

/** Some of the values, by name or by path. */
export type SomeOf<T> = Partial<T> & { [Path in Exclude<DotKey<T>, keyof T>]?: DotValue<T, Path> };

export type ElementOf<V> =
  Extract<V, readonly unknown[]> extends readonly (infer Element)[] ? Element : unknown;

export interface MigrationContext {
  fromVersion: string;
  toVersion: string;
  finalVersion: string;
  /** The versions of all steps that run at this opening. */
  versions: string[];
}

/** The options that do not refer to the store's class. */
export interface BaseOptions<T> {
  /** Each is written to the file whenever its key is missing there. */
  defaults?: Readonly<SomeOf<T>>;
  schema?: Schema<T>;
  /** Keywords for the top level, other than `properties`. */
  rootSchema?: object;
  ajvOptions?: object;
  /** The folder. Without it, `projectName` is required. */
  cwd?: string;
  projectName?: string;
  /** By default `nodejs`. */
  projectSuffix?: string;
  /** By default `config`. */
  configName?: string;
  /** By default `json`. */
  fileExtension?: string;
  /** The app's version, which `migrations` need. */
  projectVersion?: string;
  /** It only obscures the file, since the app has to carry the key. */
  encryptionKey?: string | NodeJS.ArrayBufferView;
  encryptionAlgorithm?: 'aes-256-cbc' | 'aes-256-ctr' | 'aes-256-gcm';
  /** Go back to the defaults if the file cannot be used. It is kept as `NAME.corrupt-TIME`. */
  clearInvalidConfig?: boolean;
  serialize?: (value: T) => string | Uint8Array;
  deserialize?: (text: string) => T;
  /** With `false`, a dot in a key is an ordinary character. */
  accessPropertiesByDotNotation?: boolean;
  /** Tell listeners of changes that others make to the file. */
  watch?: boolean;
  /** Read from memory, and give frozen values. */
  cache?: boolean;
  configFileMode?: number;
}
