// The option `defaults`, and the defaults in the option `schema`.
import type { Path } from '../model/path.js';
import { isVacant, read, write, type Keys } from './keys.js';
import { copyOf, isRecord, storeOf, type Plain } from './plain.js';
import type { Serialization } from './serialization.js';

export class Defaults {
  /** Those of the option, as the file would hold them. */
  readonly entries: readonly (readonly [Path, unknown])[];
  /** Those of both, which `reset` goes back to. The option's go first. */
  readonly #all = storeOf({});

  /** @param schema Without it, or with ajv's defaults turned off, `undefined`. */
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
   * Adds those of the option that `store` lacks. The schema's are left to ajv.
   * @param withParents Whether a missing table on the way gets its whole default, which ajv would then skip.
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

  /** For a read through a schema: the option's defaults show where ajv would add the schema's own. */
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
      // ajv makes no table for the sake of its members' defaults.
      const isReached = !hasParent || this.at(path) !== undefined;
      if (this.keys.arePaths && isReached) this.#addFromSchema(rule.properties, path);
    }
  }
}
