// Checking what a page sends. It may be anything that survives a structured clone.
import { isPlainObject } from '../../model/describe.js';
import { PrefsError } from '../../model/errors.js';
import { takeTable, takeValue } from '../../model/intake.js';
import { parseKey, parseKeyOrRoot } from '../../model/key.js';
import { DEFAULT_LIMITS } from '../../model/limits.js';
import type { Path } from '../../model/path.js';
import type { Value } from '../../model/value.js';
import type { Request } from '../protocol.js';

/** About how many bytes a message may have. */
const MOST_SIZE = 1024 * 1024;
const PART_SIZE = 8;

export function checkedRequest(message: unknown): Request {
  demandSmall(message);
  const {
    kind,
    path,
    values,
    table,
    seen,
    value,
    after: serial,
  } = isPlainObject(message) ? message : ({} as Record<string, unknown>);
  const after = typeof serial === 'number' ? serial : undefined;
  if (kind === 'connect') return { kind };
  if (kind === 'delete') return { kind, path: parseKey(path), after };
  if (kind === 'reset') return { kind, path: parseKeyOrRoot(path) };
  if (kind === 'replace') return { kind, table: takeTable(table, DEFAULT_LIMITS.depth) };
  if (kind === 'update') {
    const at = parseKey(path);
    const take = (input: unknown): Value => takeValue(input, at, DEFAULT_LIMITS.depth);
    return { kind, path: at, seen: seen === undefined ? seen : take(seen), value: take(value) };
  }
  if (kind !== 'set' || !Array.isArray(values)) throw malformed();
  return {
    kind,
    after,
    values: Array.from(values, (pair: unknown) => {
      if (!Array.isArray(pair)) throw malformed();
      const at = parseKey(pair[0]);
      return [at, takeValue(pair[1], at, DEFAULT_LIMITS.depth)] as const;
    }),
  };
}

/** The keys that a request would change, with all below them. */
export function pathsIn(request: Request): Path[] {
  if (request.kind === 'set') return request.values.map(([path]) => path);
  if (request.kind === 'replace') return [[]];
  return request.kind === 'connect' ? [] : [request.path];
}

/**
 * Throws `LIMIT` for a message that is too large. An object is measured each time it occurs, so
 * cycles and heavily shared objects exceed the limit too.
 */
function demandSmall(message: unknown): void {
  let left = MOST_SIZE;
  const waiting = [message];
  while (waiting.length > 0 && left >= 0) {
    const part = waiting.pop();
    if (typeof part === 'string') left -= part.length;
    else if (typeof part === 'bigint') left -= part.toString(16).length;
    else if (ArrayBuffer.isView(part)) left -= part.byteLength;
    else if (Array.isArray(part)) {
      left -= part.length * PART_SIZE;
      if (left >= 0) for (const item of part) waiting.push(item);
    } else if (isPlainObject(part)) {
      for (const [key, value] of Object.entries(part)) {
        left -= PART_SIZE + key.length;
        waiting.push(value);
      }
    }
  }
  if (left < 0)
    throw new PrefsError(
      'LIMIT',
      'a window may send at most 1 MiB at once: store less, or use several calls',
    );
}

function malformed(): PrefsError {
  return new PrefsError(
    'INVALID_VALUE',
    'the window sent a malformed request: use connectPrefs to access the preferences',
  );
}
