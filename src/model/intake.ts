import { describe, isPlainObject, tagOf } from './describe.js';
import { PrefsError } from './errors.js';
import { depthFault } from './limits.js';
import { showPath, type Path, type Segment } from './path.js';
import { putMember, type Table, type Value } from './value.js';

const KINDS = 'a string, number, bigint, boolean, null, Date, Uint8Array, array or plain object';

export function invalidValue(path: Path, reason: string): PrefsError {
  const place = path.length > 0 ? ` for ${showPath(path)}` : '';
  return new PrefsError('INVALID_VALUE', `invalid value${place}: ${reason}`);
}

/** Validates a value that a caller wants to store at `path`, and returns a frozen copy. */
export function takeValue(input: unknown, path: Path, maxDepth: number): Value {
  return new Intake([...path], maxDepth).take(input);
}

/** Like `takeValue`, for the top level, which must be a plain object. */
export function takeTable(input: unknown, maxDepth: number): Table {
  if (isPlainObject(input)) return takeValue(input, [], maxDepth) as Table;
  throw invalidValue([], `expected a plain object, but got ${describe(input)}`);
}

class Intake {
  readonly #ancestors: object[] = [];

  constructor(
    private readonly path: Segment[],
    private readonly maxDepth: number,
  ) {}

  take(input: unknown): Value {
    const fault = depthFault(this.path.length, this.maxDepth);
    if (fault) throw new PrefsError('LIMIT', `${showPath(this.path.slice(0, 3))} ${fault}`);
    switch (typeof input) {
      case 'string':
        return this.#text(input);
      case 'number':
      case 'bigint':
      case 'boolean':
        return input;
      case 'object':
        return input === null ? null : this.#object(input);
      case 'undefined':
        throw invalidValue(this.path, 'undefined cannot be stored; to remove a key, delete it');
      default:
        throw this.#foreign(input);
    }
  }

  #text(text: string): string {
    if (text.isWellFormed()) return text;
    throw invalidValue(this.path, `${describe(text)} has a lone surrogate; use toWellFormed()`);
  }

  #object(input: object): Value {
    if (tagOf(input) === 'Uint8Array') return new Uint8Array(input as Uint8Array);
    if (tagOf(input) === 'Date') {
      const time = (input as Date).getTime();
      if (Number.isNaN(time))
        throw invalidValue(this.path, 'the Date is invalid; pass a valid one');
      return new Date(time);
    }
    if (this.#ancestors.includes(input)) {
      throw invalidValue(this.path, 'it contains itself; remove the cycle');
    }
    this.#ancestors.push(input);
    const copy = Array.isArray(input)
      ? Array.from(input, (item, index) => this.#child(index, item))
      : this.#table(input);
    this.#ancestors.pop();
    return Object.freeze(copy);
  }

  #table(input: object): Table {
    if (!isPlainObject(input)) throw this.#foreign(input);
    const table: Record<string, Value> = {};
    for (const [key, value] of Object.entries(input)) {
      if (value !== undefined) putMember(table, this.#text(key), this.#child(key, value));
    }
    return table;
  }

  #child(segment: Segment, input: unknown): Value {
    this.path.push(segment);
    const value = this.take(input);
    this.path.pop();
    return value;
  }

  #foreign(input: unknown): PrefsError {
    return invalidValue(this.path, `${describe(input)} cannot be stored; use ${KINDS}`);
  }
}
