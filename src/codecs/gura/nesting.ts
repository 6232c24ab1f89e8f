// Laying out objects and arrays.
import type { Lines } from '../../document/codec.js';
import type { Surroundings } from '../../document/context.js';
import { indented } from '../../document/layout/splice.js';
import type { Path } from '../../model/path.js';
import { isArray, isTable, type Table, type Value } from '../../model/value.js';
import { prefixed, withCommas } from '../scanning/joining.js';
import { wrappedList } from '../scanning/wrapped-list.js';
import { spellKey, spellScalar } from './spelling.js';

const STEP = '    ';

/** The JavaScript parser takes such a key for a value, if it is the first of an element. */
const LIKE_A_VALUE = /^(?:\d|null|true|false|empty|(?:inf|nan)$)/;

export function hasPairs(value: Value): value is Table {
  return isTable(value) && Object.keys(value).length > 0;
}

/** Whether the value is an object with pairs, or has one inside. */
export function holdsPairs(value: Value): boolean {
  return isArray(value) ? value.some(holdsPairs) : hasPairs(value);
}

export class Nesting {
  readonly #step: string;

  constructor(
    private readonly file: Surroundings,
    lenient: boolean,
    private readonly quote = '',
  ) {
    const { indentStep = STEP } = file;
    this.#step = lenient && indentStep === '  ' ? indentStep : STEP;
  }

  pair(name: string, delimiter: string, value: Value, path: Path): Lines {
    if (hasPairs(value)) return [name + delimiter.trimEnd(), ...this.below(value, path)];
    const lines = this.value(value, path, '', name.length + delimiter.length);
    return prefixed(name + delimiter, lines);
  }

  /** The pairs of an object, as they hang below its key. */
  below(table: Table, path: Path): Lines {
    return indented(this.#pairs(table, Object.keys(table), path), this.#step);
  }

  /** An element of an array, or anything but pairs behind a key. */
  value(value: Value, path: Path, previous = '', column = 0): Lines {
    if (isArray(value)) return this.#array(value, path, column);
    if (!isTable(value)) return [spellScalar(value, path, previous || this.quote)];
    const keys = Object.keys(value);
    if (keys.length === 0) return ['empty'];
    const first = keys.find((key) => !LIKE_A_VALUE.test(key));
    return this.#pairs(value, first === undefined ? keys : [...new Set([first, ...keys])], path);
  }

  #pairs(table: Table, keys: readonly string[], path: Path): Lines {
    return keys.flatMap((key) =>
      this.pair(spellKey(key), ': ', table[key] as Value, [...path, key]),
    );
  }

  #array(values: readonly Value[], path: Path, column: number): Lines {
    const items = values.map((item, index) => this.value(item, [...path, index]));
    if (!holdsPairs(values) && items.every(({ length }) => length === 1)) {
      return wrappedList(items.flat(), { ...this.file, indentStep: this.#step }, column);
    }
    return ['[', ...indented(withCommas(items), this.#step), ']'];
  }
}
