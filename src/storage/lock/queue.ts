import { utimesSync } from 'node:fs';
import { discard, discardAtExit } from '../scratch.js';
import { ageOf, createEmpty, isAbandoned, newMarker, type Marker } from './marker.js';
import { isThisThread } from './owner.js';

/** A waiter that has not looked for this long is passed over, so a stalled one holds up nobody. */
const ATTENTION_SPAN = 250;

/**
 * A writer's place among those who wait for a lock. Without it, whoever has just unlocked is the
 * first to ask again, and wins every time. The queue gives fairness only: exclusion never rests on it.
 */
export class Place {
  readonly #file: string;
  #marker: Marker | undefined;

  constructor(file: string) {
    this.#file = file;
  }

  /** Joins the queue, or shows that we are still in it. */
  keep(): void {
    if (this.#marker === undefined) {
      this.#marker = newMarker(this.#file, 'place');
      discardAtExit(this.#marker.path);
    }
    try {
      touch(this.#marker.path);
    } catch {
      // A waiter without a place still gets the lock when it is free.
    }
  }

  /** Somebody whose turn comes before ours. */
  predecessorIn(markers: readonly Marker[]): Marker | undefined {
    return markers.find(
      (other) =>
        other.kind === 'place' &&
        (this.#marker === undefined || other.stamp < this.#marker.stamp) &&
        // A background save of this thread cannot take its turn while we block.
        !isThisThread(other.owner) &&
        ageOf(other.path) < ATTENTION_SPAN &&
        !isAbandoned(other),
    );
  }

  leave(): void {
    if (this.#marker) discard(this.#marker.path);
    this.#marker = undefined;
  }
}

function touch(path: string): void {
  try {
    utimesSync(path, new Date(), new Date());
  } catch {
    createEmpty(path);
  }
}
