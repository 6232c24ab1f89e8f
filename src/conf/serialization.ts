// Converts between conf's values and the engine's, as JSON or with `serialize` and `deserialize`.
import { jsonCodec } from '../codecs/json/index.js';
import { printerFor } from '../codecs/json/printer.js';
import type { Codec } from '../document/codec.js';
import { describe, isPlainObject } from '../model/describe.js';
import { messageOf } from '../model/errors.js';
import { takeValue } from '../model/intake.js';
import { MOST_DEPTH } from '../model/limits.js';
import { ParseError } from '../model/parse-error.js';
import { showPath, type Path } from '../model/path.js';
import { tableOf, type Table, type Value } from '../model/value.js';
import { UNDECRYPTABLE } from './encryption.js';
import { copyOf, frozen, isRecord, storeOf, type Plain } from './plain.js';
import type { BaseOptions } from './types.js';

export interface Serialization {
  readonly codec: Codec;
  toPlain(values: Table): Plain;
  /** What a file would hold after `store` was written to it. */
  toTable(store: object): Table;
  /** Normalises the engine's values so that they can be compared with a result of `toTable`. */
  asSeen(values: Table): Table;
  /** Returns a value as the file would hold it. Throws a `TypeError` if it cannot be stored. */
  stored(value: unknown, path: Path): unknown;
}

export function serializationOf(options: BaseOptions<Plain>): Serialization {
  return (options.serialize ?? options.deserialize) ? custom(options) : JSON_TEXT;
}

const JSON_TEXT: Serialization = {
  codec: {
    ...jsonCodec(),
    printer: {
      ...printerFor({ step: '\t', shortArray: 0 }),
      blank: () => '{}',
      layout: { indentStep: '\t' },
    },
  },
  // The engine reads a long integer as a bigint to keep its digits. conf's users expect a number.
  toPlain: (values) => storeOf(values, (leaf) => (typeof leaf === 'bigint' ? Number(leaf) : leaf)),
  toTable(store) {
    const copy: unknown = JSON.parse(jsonOf(store) ?? '{}');
    return frozen(isRecord(copy) ? copyOf(copy, asReadBack) : {}) as Table;
  },
  asSeen: (values) => JSON_TEXT.toTable(JSON_TEXT.toPlain(values)),
  stored(value, path) {
    assertStorable(value, path);
    try {
      return JSON.parse(jsonOf(value) ?? 'null') as unknown;
    } catch (cause) {
      throw new TypeError(`cannot store ${showPath(path)} as JSON: ${messageOf(cause)}`, { cause });
    }
  },
};

/** Each save prints the whole file, so only the app's own functions could keep a comment. */
function custom({
  serialize,
  deserialize = (text) => JSON.parse(text) as Plain,
}: BaseOptions<Plain>): Serialization {
  const print = (store: object): string => {
    const output: unknown = serialize
      ? serialize(store as Plain)
      : JSON.stringify(store, undefined, '\t');
    if (typeof output === 'string') return output;
    if (ArrayBuffer.isView(output)) return new TextDecoder().decode(output as Uint8Array);
    throw new TypeError(
      `serialize must return a string or a Uint8Array, but returned ${typeof output}`,
    );
  };
  const parse = (text: string): Table => {
    // A YAML parser returns nothing for a file of comments, and a string for many typos.
    const values: unknown = deserialize(text);
    if (values === undefined || values === null) return {};
    if (isRecord(values)) return valueOf(storeOf(values)) as Table;
    throw new SyntaxError(
      `the top level of the file is ${describe(values)}, not an object: check it for a typo`,
    );
  };
  const toPlain = (values: Table): Plain =>
    storeOf(values, (leaf) => (typeof leaf === 'object' ? structuredClone(leaf) : leaf));
  return {
    codec: {
      name: 'serialize',
      extensions: [],
      lacks: [],
      // `blank` avoids the app's functions, which may fail this early, as safeStorage does.
      printer: { blank: () => '', file: (values) => print(toPlain(values)) },
      read(tree) {
        if (tree.text === '') return;
        try {
          if (tree.text === UNDECRYPTABLE) throw new Error('it cannot be decrypted');
          for (const [key, value] of Object.entries(parse(tree.text)))
            tree.root.members.set(key, tree.leaf(undefined, value));
        } catch (cause) {
          throw new ParseError(messageOf(cause), {
            file: tree.context.path,
            line: 1,
            column: 1,
            cause,
          });
        }
      },
    },
    toPlain,
    toTable: (store) => parse(print(store)),
    asSeen: (values) => values,
    stored(value, path) {
      if (!serialize) return JSON_TEXT.stored(value, path);
      assertStorable(value, path);
      return copyOf(value);
    },
  };
}

/** Like `takeValue`, but allows lone surrogates, as JSON does. */
function valueOf(input: unknown): Value {
  if (typeof input === 'string') return input;
  if (Array.isArray(input))
    return Object.freeze(Array.from(input, (item) => valueOf(item ?? null)));
  if (!isPlainObject(input)) return takeValue(input, [], MOST_DEPTH);
  return tableOf(
    Object.entries(input).map(([name, member]) => [
      name,
      member === undefined ? member : valueOf(member),
    ]),
  );
}

/** JSON writes a large number as plain digits, which the engine reads back as a bigint. */
function asReadBack(leaf: unknown): unknown {
  const isLong =
    typeof leaf === 'number' && Math.abs(leaf) > Number.MAX_SAFE_INTEGER && Math.abs(leaf) < 1e21;
  return isLong ? BigInt(String(leaf)) : leaf;
}

function assertStorable(value: unknown, path: Path): void {
  if (!['undefined', 'function', 'symbol'].includes(typeof value)) return;
  const hint = value === undefined ? ': use delete() to remove a key' : '';
  throw new TypeError(
    `cannot store a value of the type ${typeof value} at ${showPath(path)}${hint}`,
  );
}

/** Returns `undefined` if the value's own `toJSON` does. */
function jsonOf(value: unknown): string | undefined {
  return JSON.stringify(value);
}
