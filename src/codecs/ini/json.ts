import { unsupported } from '../../document/format.js';
import type { Path } from '../../model/path.js';
import type { Value } from '../../model/value.js';

/** A value for a `[json]` key. */
export function spellJson(value: Value, path: Path): string {
  return JSON.stringify(value, (_, part: unknown) => {
    if (typeof part === 'bigint' || (typeof part === 'number' && !Number.isFinite(part))) {
      throw unsupported(path, `INI has no way to say ${String(part)} here; store it as text`);
    }
    return part;
  });
}
