import { equal } from '../../model/equal.js';
import type { Value } from '../../model/value.js';
import type { Prefs } from '../../prefs/prefs.js';
import type { Outcome, Request } from '../protocol.js';

/** Thrown to leave `update` without a write. */
class Conflict extends Error {
  constructor(readonly value: Value | undefined) {
    super();
  }
}

/** Compares inside `update`, which holds the lock and has read any edit that was made by hand. */
export function updateIfUnchanged(
  prefs: Prefs,
  { path, seen, value }: Extract<Request, { kind: 'update' }>,
): Outcome {
  try {
    prefs.update(path, (current) => {
      if (!equal(current, seen)) throw new Conflict(current);
      return value;
    });
    return {};
  } catch (error) {
    if (error instanceof Conflict) return { conflict: { value: error.value } };
    throw error;
  }
}
