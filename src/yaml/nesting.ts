// Laying out new values. Lines are indented as if their key or dash stood in the first column.
import type { Lines } from '../codec.js';
import type { Table, Value } from '../index.js';
import { indented } from './lines.js';
import { spellLiteral, spellString } from './spelling.js';
import type { Style } from './style.js';
import { textBlock } from './text-blocks.js';
import { hasParts, isArray, isTable } from './values.js';

export class Nesting {
  /** @param endsText The value will end a file that has no final line break. */
  constructor(
    readonly style: Style,
    private readonly endsText = false,
  ) {}

  key(name: string, inFlow: boolean): string {
    return spellString(name, { ...this.style.quoting, isAlways: this.style.quotesKeys }, inFlow);
  }

  /** A value on one line. */
  inline(value: Value, inFlow: boolean): string {
    if (isArray(value)) return `[${value.map((item) => this.inline(item, true)).join(', ')}]`;
    if (isTable(value)) {
      const pairs = Object.entries(value).map(
        ([name, member]) => `${this.key(name, true)}: ${this.inline(member, true)}`,
      );
      return `{${pairs.join(', ')}}`;
    }
    if (typeof value === 'string') return spellString(value, this.style.quoting, inFlow);
    // The codec lacks dates and bytes, so the engine has made them text.
    return spellLiteral(value as Exclude<typeof value, Date | Uint8Array>, '');
  }

  pair(key: string, delimiter: string, value: Value): Lines {
    if (this.hangs(value)) return [key + delimiter.trimEnd(), ...this.below(value)];
    return prefixed(key + delimiter, this.#leaf(value));
  }

  item(value: Value): Lines {
    const { dash } = this.style;
    if (!hasParts(value)) return prefixed(dash, this.#leaf(value));
    const [first = '', ...rest] = this.block(value);
    return [dash + first, ...indented(rest, dash.length)];
  }

  /** Whether the value of a pair goes on the lines below its key. */
  hangs(value: Value): value is Table | readonly Value[] {
    const isFlat = isArray(value) && value.every((item) => !hasParts(item) && !isTall(item));
    return hasParts(value) && !(isFlat && this.style.hasFlowLists);
  }

  below(value: Table | readonly Value[]): Lines {
    return indented(this.block(value), isArray(value) ? this.style.dashStep : this.style.step);
  }

  block(value: Table | readonly Value[]): Lines {
    if (isArray(value)) return value.flatMap((item) => this.item(item));
    return Object.entries(value).flatMap(([name, member]) =>
      this.pair(this.key(name, false), ': ', member),
    );
  }

  /** A string of several lines as a `|` block, if it can be one. */
  text(value: Value): Lines | undefined {
    if (!isTall(value) || !this.canEnd(value)) return undefined;
    return textBlock(value, { indent: this.style.step });
  }

  /** Readers differ on whether a block ends in a line break that the file lacks. */
  canEnd(text: string): boolean {
    return !this.endsText || !text.endsWith('\n');
  }

  #leaf(value: Value): Lines {
    return this.text(value) ?? [this.inline(value, false)];
  }
}

function isTall(value: Value): value is string {
  return typeof value === 'string' && value.includes('\n');
}

export function prefixed(prefix: string, [first = '', ...rest]: Lines): Lines {
  return [prefix + first, ...rest];
}
