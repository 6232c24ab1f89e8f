// The option `defaults`, and the defaults in the option `schema`.
import type { Path } from '../model/path.js';
import { isVacant, read, write, type Keys } from './keys.js';
import { copyOf, isRecord, storeOf, type Plain } from './plain.js';
import type { Serialization } from './serialization.js';

export class Defaults {
  /** The entries of the `defaults` option, as the file would hold them. */
  readonly entries: readonly (readonly [Path, unknown])[];
  /** The option's and the schema's defaults merged, for `reset`. The option takes priority. */
  readonly #all = storeOf({});

  /** @param schema `undefined` if there is no schema, or if ajv's `useDefaults` is off. */
  constructor(
    given: object,
    private readonly schema: object | undefined,
    private readonly keys: Keys,
    private readonly serialization: Serialization,
  ) {
    const defined = Object.entries(given).filter(([, value]) => value !== undefined);
    this.entries = keys.entriesOf(Object.fromEntries(defined)).map(([path, value]) => {
      if (path.length > 0) return [path, serialization.stored(value, path)];
      throw new TypeError(
        'the option defaults has a key such as __proto__, which cannot be stored',
      );
    });
    this.#addFromSchema(schema, []);
    for (const [path, value] of this.entries) {
      const hasPlace = isVacant(this.#all, path) || read(this.#all, path) !== undefined;
      if (hasPlace) write(this.#all, path, copyOf(value));
    }
    this.#addFromSchema(schema, []);
  }

  at(path: Path): unknown {
    return read(this.#all, path);
  }

  /**
   * Adds the entries of the `defaults` option that `store` lacks. ajv adds the schema's defaults.
   * @param withParents Whether a missing parent table gets its whole default. ajv would skip that
   * default once the table exists.
   */
  fill(store: Plain, withParents: boolean): Plain {
    for (const [path, value] of this.entries) {
      if (!isVacant(store, path)) continue;
      const missing = path.slice(
        0,
        1 + path.findIndex((_, depth) => read(store, path.slice(0, depth + 1)) === undefined),
      );
      if (withParents && missing.length < path.length && this.at(missing) !== undefined)
        write(store, missing, copyOf(this.at(missing)));
      else write(store, path, copyOf(value));
    }
    return store;
  }

  /** Before a validated read, adds the option's defaults wherever ajv would add the schema's. */
  show(store: Plain): Plain {
    const schema = { ...this.schema };
    for (const [path, value] of this.entries) {
      const [top, parent] = [path.slice(0, 1), path.slice(0, -1)];
      if (read(schema, [...top, 'default']) !== undefined && isVacant(store, top))
        write(store, top, copyOf(this.at(top)));
      const properties = parent.flatMap((name) => [name, 'properties']);
      const hasPlace = isRecord(read(schema, properties)) && isRecord(read(store, parent));
      if ((parent.length === 0 || hasPlace) && isVacant(store, path))
        write(store, path, copyOf(value));
    }
    return store;
  }

  #addFromSchema(properties: unknown, at: Path): void {
    const hasParent = this.at(at) !== undefined;
    for (const [name, rule] of Object.entries(isRecord(properties) ? properties : {})) {
      if (!isRecord(rule)) continue;
      const path = [...at, name];
      if (rule.default !== undefined && isVacant(this.#all, path))
        write(this.#all, path, this.serialization.stored(rule.default, path), true);
      // ajv does not create a table just because its members have defaults.
      const isReached = !hasParent || this.at(path) !== undefined;
      if (this.keys.arePaths && isReached) this.#addFromSchema(rule.properties, path);
    }
  }
}
