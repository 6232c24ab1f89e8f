// range(…): a few characters that stand for any number of integers.
import type { Entry, LeafNode } from '../../document/tree/syntax.js';
import { PrefsError } from '../../model/errors.js';
import type { Value } from '../../model/value.js';
import type { Cursor } from '../scanning/cursor.js';
import { isInteger, readToken } from './scalars.js';

/** What a number takes in memory, however short it is in the text. */
const LEAST_BYTES = 8;
const FORM = 'write range(stop), range(start, stop) or range(start, stop, step), with integers';

/** The ranges of a file. All are measured before any is expanded, so that too much fails at once. */
export class Ranges {
  /** Where the last range starts that was read. */
  lastOffset = -1;
  readonly #pending: [LeafNode, () => Value][] = [];
  #bytes = 0;

  constructor(private readonly cursor: Cursor) {}

  /** Reads what follows `range(`. The leaf has its numbers after `expand`. */
  read(entry: Entry, depth: number): LeafNode {
    const { cursor } = this;
    const tokens = this.#arguments();
    const [from = '', to = '', by = '1'] = tokens.length === 1 ? ['0', ...tokens] : tokens;
    const [start, stop, step] = [BigInt(from), BigInt(to), BigInt(by)];
    if (step === 0n) {
      cursor.fail('the step of a range cannot be 0: use 1, or -1 to count down', entry.valueStart);
    }
    const count = Math.max(0, Number((stop - start + step - (step > 0n ? 1n : -1n)) / step));
    if (count > 0) cursor.tree.checkDepth(depth + 1, entry.valueStart);
    this.#charge(entry, count * Math.max(LEAST_BYTES, from.length + 2, to.length + 2));
    this.lastOffset = entry.valueStart;
    return this.defer(entry, () => Object.freeze(numbersOf(start, step, count)));
  }

  /** A leaf whose value needs the numbers of the ranges read so far. */
  defer(entry: Entry, value: () => Value): LeafNode {
    const leaf = this.cursor.tree.leaf(entry, null);
    this.#pending.push([leaf, value]);
    return leaf;
  }

  expand(): void {
    for (const [leaf, value] of this.#pending) leaf.value = value();
  }

  #arguments(): string[] {
    const { cursor } = this;
    const tokens: string[] = [];
    cursor.skipBlanks();
    do {
      const start = cursor.at;
      const token = readToken(cursor);
      if (!isInteger(token) || tokens.length === 3) cursor.fail(`this is no range: ${FORM}`, start);
      tokens.push(token);
      cursor.skipBlanks();
      if (!cursor.eat(',') && !cursor.sees(')')) cursor.fail(`expected a comma or ) here: ${FORM}`);
      cursor.skipBlanks();
    } while (!cursor.eat(')'));
    return tokens;
  }

  #charge({ valueStart }: Entry, bytes: number): void {
    const { context, positions } = this.cursor.tree;
    const most = context.limits.bytes;
    this.#bytes += bytes;
    if (this.#bytes <= most) return;
    const what = bytes > most ? 'this range expands' : 'the ranges up to here expand';
    const message = `${what} to more than ${String(most)} bytes: use fewer numbers, or raise limits.bytes`;
    throw new PrefsError('LIMIT', positions.framed(valueStart, message));
  }
}

function numbersOf(start: bigint, step: bigint, count: number): Value[] {
  const numbers: Value[] = [];
  for (let next = start; numbers.length < count; next += step) {
    const number = Number(next);
    numbers.push(Number.isSafeInteger(number) ? number : next);
  }
  return numbers;
}
