// Who writes the separator behind an entry without a closer, when a change inside it moves its end.
import type { Block, Entry } from '../tree/syntax.js';
import { openBody } from './open-ends.js';
import { movesEnd, type NewValue } from './replacement.js';
import type { Ends } from './separators.js';
import type { BlockChange } from './stretch.js';

/** Outer blocks have to hand over before inner ones ask. */
export class MovingEnds implements Ends {
  readonly #closings = new Map<Block | Entry, string>();

  constructor(
    private readonly changes: ReadonlyMap<Block, BlockChange>,
    private readonly values: ReadonlyMap<Entry, NewValue>,
  ) {}

  closingOf(mover: Block | Entry): string | undefined {
    return this.#closings.get(mover);
  }

  handOver(entry: Entry, separator: string): boolean {
    const mover = this.#moverOf(entry);
    if (mover) this.#closings.set(mover, separator);
    return mover !== undefined;
  }

  #moverOf(entry: Entry): Block | Entry | undefined {
    const value = this.values.get(entry);
    if (value) return movesEnd(value) ? entry : undefined;
    const body = openBody(entry);
    const last = body?.entries.at(-1);
    if (!body || !last) return undefined;
    const change = this.changes.get(body);
    const moves = change?.removed.has(last) || change?.inserts.some(({ after }) => after === last);
    return moves ? body : this.#moverOf(last);
  }
}
