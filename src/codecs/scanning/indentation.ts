// Which of the open levels of indentation a line belongs to.
import { isBlank } from '../../document/tree/lines.js';
import type { Cursor } from './cursor.js';

const SPACE = 0x20;

/** The open levels, outermost first. Ask it with the cursor on the first word of a line. */
export class Indentation {
  readonly #widths: number[];

  /** @param outermost The width of the level that is open from the start. */
  constructor(
    private readonly cursor: Cursor,
    private readonly tabWidth: number,
    outermost = 0,
  ) {
    this.#widths = [outermost];
  }

  /** How far the line is indented. */
  get width(): number {
    const { text, at } = this.cursor;
    let width = 0;
    for (let i = at - 1; isBlank(text.charCodeAt(i)); i--) {
      width += text.charCodeAt(i) === SPACE ? 1 : this.tabWidth;
    }
    return width;
  }

  /** The width of the innermost level. */
  get level(): number {
    return this.#widths.at(-1) ?? 0;
  }

  /** Opens a level for the line, if it lies deeper than the innermost. */
  open(): boolean {
    const { width } = this;
    if (width <= this.level) return false;
    this.#widths.push(width);
    return true;
  }

  close(): void {
    this.#widths.pop();
  }

  /** Whether the line is on a level outside the innermost. */
  get isOuter(): boolean {
    const { width } = this;
    return width !== this.level && this.#widths.includes(width);
  }

  /** Whether the line is on the innermost level. */
  get isInner(): boolean {
    return this.width === this.level;
  }

  /**
   * Fails unless the line, which is on no outer level, is on the innermost.
   * @param opener How the format opens a level, as a hint for a line that lies too deep.
   * @param kind That of the error.
   */
  assertInner(opener: string, kind?: string): void {
    const { cursor, width, level } = this;
    if (width === level) return;
    const message =
      width > level
        ? `this line is indented too far: indent it by ${String(level)}, or ${opener}`
        : `this line is indented by ${String(width)}, which matches no line above it: ` +
          `indent it by ${this.#widths.join(' or ')}`;
    cursor.fail(message, cursor.at, kind);
  }
}
