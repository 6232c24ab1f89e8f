import { describe } from '../../model/describe.js';
import { PrefsError } from '../../model/errors.js';
import { invalidValue } from '../../model/intake.js';
import type { Path } from '../../model/path.js';

/** Above a key or on its line; for the whole file, at its start or at its end. */
export type CommentPosition = 'before' | 'inline' | 'after';

export function checkedPosition(path: Path, position: unknown = 'before'): CommentPosition {
  const [other, subject] =
    path.length > 0 ? (['inline', 'a key'] as const) : (['after', 'the file'] as const);
  if (position === 'before') return position;
  if (position === other) return other;
  throw new PrefsError(
    'INVALID_OPTION',
    `the position of a comment on ${subject} is 'before' or '${other}', not ${describe(position)}`,
  );
}

export function checkedComment(path: Path, text: unknown): string | null {
  if (text === null) return text;
  if (typeof text === 'string' && text.isWellFormed()) return text.replace(/\r\n?/g, '\n');
  throw invalidValue(
    path,
    `a comment is well-formed text, or null to remove it, not ${describe(text)}`,
  );
}
