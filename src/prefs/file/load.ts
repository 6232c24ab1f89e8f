// The one way in: reading the file, and telling what it holds. Nothing is written or reported.
import { PrefsError } from '../../model/errors.js';
import { ParseError } from '../../model/parse-error.js';
import type { Problem } from '../../model/problem.js';
import { isBlank, sameBytes } from '../../storage/bytes.js';
import { blocking, type Pausing } from '../../storage/waiting.js';
import type { Config } from '../config.js';
import type { Damage } from '../state.js';
import { WorkingCopy } from '../working-copy.js';

export type Found =
  | { readonly kind: 'same' | 'missing' }
  | { readonly kind: 'sound' | 'outdated'; readonly bytes: Uint8Array; readonly copy: WorkingCopy }
  | ({ readonly kind: 'broken' } & Damage);

/** Milliseconds to wait, in turn, for an editor that may be half-way through its save. */
const PAUSES = [20, 40, 90];

/** A file that never rests is accepted as it is after so many pauses. */
const MOST_PAUSES = 30;

/**
 * The file, compared with the base of `known`. One that has turned empty, broken or missing is read
 * again for a moment, and each such state gets a full wait of its own.
 * @param damage What has been waited for already.
 */
export function* load(
  config: Config,
  known: WorkingCopy,
  damage: Damage | undefined,
  bytes: Uint8Array | undefined,
): Pausing<Found> {
  let found = inspect(config, known, bytes);
  for (
    let [turn, total] = [0, 0];
    mayBeHalfSaved(found, known, damage) && total < MOST_PAUSES;
    total++
  ) {
    const pause = PAUSES[turn++];
    if (pause === undefined) break;
    yield pause;
    const next = config.backend.read();
    if (!sameBytes(next, bytes)) turn = 0;
    found = inspect(config, known, (bytes = next));
  }
  return 'copy' in found ? { ...found, copy: withEarlierText(config, known, found.copy) } : found;
}

export function loadNow(config: Config, known: WorkingCopy, damage?: Damage): Found {
  return blocking(load(config, known, damage, config.backend.read()));
}

/** What `bytes` are, taken as they stand. */
export function inspect(config: Config, known: WorkingCopy, bytes: Uint8Array | undefined): Found {
  // Edits that wait are tried again at each reading, since a later one may have cleared their way.
  const isSame = sameBytes(bytes, known.base.bytes) && !(bytes && known.base.waiting);
  if (isSame && (!bytes || hasSameImports(config, known))) {
    return { kind: 'same' };
  }
  if (!bytes) return { kind: 'missing' };
  try {
    // A table that is used again would keep the order that its keys had.
    const copy = WorkingCopy.read(
      bytes,
      config,
      config.mirrorsFile ? undefined : known.editor.values,
    );
    if (bytes.length > 0)
      return { kind: isOutdated(config, copy) ? 'outdated' : 'sound', bytes, copy };
    // An empty file is as good as a new one, and gets its version with its first key.
    config.version?.stamp(copy.editor);
    return { kind: 'sound', bytes, copy: copy.with({ text: copy.editor.text }) };
  } catch (error) {
    if (isDamage(error)) return { kind: 'broken', bytes, error };
    throw error;
  }
}

export function isOutdated({ version }: Config, { editor }: WorkingCopy): boolean {
  return version !== undefined && version.read(editor) < version.latest;
}

export function isEmpty(found: Found): boolean {
  return found.kind === 'sound' && found.bytes.length === 0;
}

/** Whether `error` is about the file's text, and so goes when a person fixes that. */
export function isDamage(error: unknown): error is PrefsError {
  return error instanceof ParseError || (error instanceof PrefsError && error.code === 'MIGRATION');
}

function mayBeHalfSaved(found: Found, known: WorkingCopy, damage: Damage | undefined): boolean {
  if ('copy' in found) return isEmpty(found) || hasNewErrors(found.copy, known);
  if (found.kind !== 'broken') return found.kind === 'missing';
  return found.error instanceof ParseError && !sameBytes(found.bytes, damage?.bytes);
}

function hasNewErrors(copy: WorkingCopy, { editor, base }: WorkingCopy): boolean {
  const count = (problems: readonly Problem[]): number =>
    problems.filter(({ code }) => code === 'PARSE').length;
  return count(copy.editor.problems) > count(base.unwritable ?? editor.problems);
}

/** An editor may have failed after it truncated the file, so that only memory has the text. */
function withEarlierText(config: Config, { base }: WorkingCopy, copy: WorkingCopy): WorkingCopy {
  if (!isBlank(copy.base.bytes)) return copy;
  const earlier = isBlank(base.bytes) ? base.backup?.bytes : base.bytes;
  return earlier ? copy.withBackup(`${config.backend.path} had turned empty`, earlier) : copy;
}

function hasSameImports({ format }: Config, { editor }: WorkingCopy): boolean {
  return [...editor.imports].every(([path, text]) => format.context.readFile(path) === text);
}
