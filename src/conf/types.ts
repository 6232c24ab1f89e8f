// The types of conf's API. Apps are written against their shapes.

/** A JSON Schema, draft 2020-12, for each top-level key. */
export type Schema<T> = { [Key in keyof T]?: boolean | object };

/** Types whose properties are not treated as nested keys. */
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

/** The type at a dotted path of `T`. It includes `undefined` if a parent object is optional. */
export type DotValue<T, Path> = Path extends keyof T
  ? T[Path]
  : Path extends `${infer Key extends keyof T & string}.${infer Rest}`
    ? DotValue<NonNullable<T[Key]>, Rest> | (T[Key] extends object ? never : undefined)
    : never;

/** A subset of the values of `T`, keyed by top-level name or by dotted path. */
export type SomeOf<T> = Partial<T> & { [Path in Exclude<DotKey<T>, keyof T>]?: DotValue<T, Path> };

export type ElementOf<V> =
  Extract<V, readonly unknown[]> extends readonly (infer Element)[] ? Element : unknown;

/** The second argument of `beforeEachMigration`. */
export interface MigrationContext {
  /** The version before this migration, or `'0.0.0'` if the file records none. */
  fromVersion: string;
  /** The version of this migration. */
  toVersion: string;
  /** The `projectVersion` option. */
  finalVersion: string;
  /** The versions of all migrations that run while the file is being opened. */
  versions: string[];
}

/** The options that do not refer to the store's class. */
export interface BaseOptions<T> {
  /** Default values. A default is written to the file whenever its key is missing there. */
  defaults?: Readonly<SomeOf<T>>;
  /** A JSON Schema for each top-level key. ajv checks the values on reading and on writing. */
  schema?: Schema<T>;
  /** JSON Schema keywords for the top-level object. Use `schema` instead of `properties`. */
  rootSchema?: object;
  /** Options to pass to ajv. `allErrors` and `useDefaults` are on by default. */
  ajvOptions?: object;
  /** The folder that holds the file. Default: the config directory for `projectName`. */
  cwd?: string;
  /** The app's name, which selects its config directory. Required unless `cwd` is set. */
  projectName?: string;
  /** Appended to `projectName` in the folder's name, or `''` for no suffix. Default: `'nodejs'`. */
  projectSuffix?: string;
  /** The file's name without its extension. Default: `'config'`. */
  configName?: string;
  /** The file's extension. It does not change the format. Default: `'json'`. */
  fileExtension?: string;
  /** The app's current version, such as `'1.2.0'`. Required with `migrations`. */
  projectVersion?: string;
  /**
   * Encrypts the file with this key. That only obscures the content, since the key ships with the
   * app. For tokens and passwords, use `prefsmith/secrets`.
   */
  encryptionKey?: string | NodeJS.ArrayBufferView;
  /** The algorithm to use with `encryptionKey`. Default: `'aes-256-cbc'`. */
  encryptionAlgorithm?: 'aes-256-cbc' | 'aes-256-ctr' | 'aes-256-gcm';
  /**
   * Resets the file to the defaults, instead of throwing, if it cannot be parsed or decrypted or if
   * it violates the schema. The old file is kept as `NAME.corrupt-TIME`. Default: `false`.
   */
  clearInvalidConfig?: boolean;
  /**
   * Turns the values into the file's text. Default: JSON. With this option or `deserialize`, each
   * save rewrites the whole file, so comments are not kept.
   */
  serialize?: (value: T) => string | Uint8Array;
  /** Parses the file's text into an object. Default: JSON. */
  deserialize?: (text: string) => T;
  /** Treats `'a.b'` as the key `b` inside `a`. With `false`, it is one name. Default: `true`. */
  accessPropertiesByDotNotation?: boolean;
  /** Watches the file, and calls listeners when something else changes it. Default: `false`. */
  watch?: boolean;
  /**
   * Keeps the values in memory instead of reading the file on every call, and returns them frozen.
   * Without `watch`, outside changes are then not seen until the next write. Default: `false`.
   */
  cache?: boolean;
  /**
   * The file's permissions, such as `0o600`, limited by the umask. By default a new file gets
   * `0o666`, limited in the same way, and an existing file keeps its permissions.
   */
  configFileMode?: number;
}
