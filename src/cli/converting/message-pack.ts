// MessagePack, to and from our values.
import { decode, encode } from '@msgpack/msgpack';
import type { Path, Table, Value } from '../../index.js';
import { Failure } from '../command.js';
import { quotedKey } from '../keys.js';
import { isArray, isTable } from '../values.js';
import { tableFrom } from './foreign-values.js';

export function unpack(bytes: Uint8Array, name: string): Table {
  let decoded: unknown;
  try {
    decoded = decode(bytes, { useBigInt64: true });
  } catch (error) {
    throw new Failure(`${name} cannot be read as MessagePack: ${(error as Error).message}`);
  }
  // An integer of 64 bits is a bigint only where a number would round it.
  return mapScalars(tableFrom(decoded, name), (value) =>
    typeof value === 'bigint' && Number.isSafeInteger(Number(value)) ? Number(value) : value,
  ) as Table;
}

export function pack(values: Table): Uint8Array {
  // The depth is bounded where values are read.
  return encode(mapScalars(values, packable), { useBigInt64: true, maxDepth: Infinity });
}

function packable(value: Value, path: Path): Value {
  if (typeof value === 'bigint' && (value < -(2n ** 63n) || value >= 2n ** 64n))
    throw new Failure(
      `cannot write ${quotedKey(path)}: MessagePack's integers have 64 bits; store it as text`,
    );
  // Beside bigints, the encoder would write an integer past 32 bits as a float.
  const isWide = typeof value === 'number' && (value < -(2 ** 31) || value >= 2 ** 32);
  return isWide && Number.isSafeInteger(value) ? BigInt(value) : value;
}

function mapScalars(
  value: Value,
  change: (scalar: Value, path: Path) => Value,
  path: Path = [],
): Value {
  if (isArray(value)) return value.map((item, index) => mapScalars(item, change, [...path, index]));
  if (!isTable(value)) return change(value, path);
  if (Object.hasOwn(value, '__proto__'))
    throw new Failure(
      `cannot write ${quotedKey([...path, '__proto__'])}: MessagePack's reader refuses that name; rename it`,
    );
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) => [key, mapScalars(member, change, [...path, key])]),
  );
}
