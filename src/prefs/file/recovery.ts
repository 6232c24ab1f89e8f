// Going on after a file was damaged, without throwing its bytes away.
import { ParseError } from '../../model/parse-error.js';
import { isZeroed, sameBytes } from '../../storage/bytes.js';
import { blocking } from '../../storage/waiting.js';
import type { Config } from '../config.js';
import type { Edit } from '../edits/edit.js';
import type { Damage, State } from '../state.js';
import { WorkingCopy } from '../working-copy.js';
import { isGood, readLastGood } from './last-good.js';
import { inspect, isEmpty, isOutdated, load, type Found } from './load.js';
import { rebase, type Merged } from './merge.js';

/**
 * Who reads the file, which decides what becomes of damage that may be recovered from.
 * - `open` and `save` set it aside.
 * - `update` goes on with the newest good text, and leaves the rest to the save that follows.
 * - `follow` (the watcher, `reload`, a background save) leaves the file to its owner.
 */
export type Trigger = 'open' | 'save' | 'update' | 'follow';

/** A fault in an imported file is not fixed by replacing ours. */
export function isRecoverable({ recovers, backend }: Config, { bytes, error }: Damage): boolean {
  return (
    error instanceof ParseError && error.file === backend.path && (recovers || isZeroed(bytes))
  );
}

/** As `load`, but only a file that is about to be replaced is waited for. An empty one may be. */
export function loadAtOpening(config: Config, blank: WorkingCopy, damage?: Damage): Found {
  const judged = (found: Found): Found => {
    if (!config.recovers || !isEmpty(found) || !readLastGood(config)) return found;
    const place = { file: config.backend.path, line: 1, column: 1 };
    const error = new ParseError(`${place.file} was empty`, place);
    return { kind: 'broken', bytes: new Uint8Array(), error };
  };
  const bytes = config.backend.read();
  const first = judged(inspect(config, blank, bytes));
  const isNew = first.kind === 'broken' && !sameBytes(bytes, damage?.bytes);
  if (!isNew || !isRecoverable(config, first)) return first;
  return judged(blocking(load(config, blank, damage, bytes)));
}

/** The newest good text with our edits on top. Throws the damage's error if that may not be used. */
export function recover(
  config: Config,
  state: State,
  damage: Damage,
  trigger: Trigger,
  ours: WorkingCopy,
  own?: readonly Edit[],
): Merged {
  if (trigger === 'follow' || !isRecoverable(config, damage)) throw damage.error;
  const kept = trigger === 'open' ? readLastGood(config) : newerLastGood(config, state, ours);
  const merged = kept ? rebase(kept, state.pending.edits, own) : { copy: ours };
  if (trigger === 'update') return merged;
  const { bytes } = damage;
  const memory = trigger === 'open' ? 'the defaults' : 'its last good text';
  const message = `${headlineOf(damage)}; it was replaced by ${kept ? 'its last good copy' : memory}`;
  const backup = bytes.length > 0 ? { label: 'corrupt', bytes } : undefined;
  const notice = { code: 'RECOVERED', message } as const;
  return { ...merged, copy: merged.copy.with({ bytes, status: 'unsaved', backup, notice }) };
}

/** For an opening that may not write. The next save finds the file damaged, and recovers it then. */
export function recoverInMemory(config: Config, damage: Damage, failure?: string): Merged {
  const isOurs = isRecoverable(config, damage);
  if (!isOurs && !(config.recovers && damage.error instanceof ParseError)) throw damage.error;
  const reason = isOurs ? 'it was opened with readOnly' : 'the fault is in a file that it imports';
  const kept = readLastGood(config);
  const what = `${kept ? 'its last good copy is' : 'the defaults are'} used instead`;
  const message = `${headlineOf(damage)}; ${what}, and the file is left as it is, since ${failure ?? reason}`;
  const problem = { code: 'RECOVERED', message, file: config.backend.path } as const;
  return { copy: kept ?? WorkingCopy.blank(config), problems: [problem] };
}

/** The last good copy, if it is newer than the text that `ours` builds on. */
function newerLastGood(config: Config, state: State, ours: WorkingCopy): WorkingCopy | undefined {
  // While we keep the copy up to date, it can only differ because another process has saved.
  const isKept = config.recovers && isGood(ours) && !state.problems.has('last good copy');
  const copy = isKept || ours.base.bytes?.length === 0 ? readLastGood(config) : undefined;
  const isSame = sameBytes(copy?.base.bytes, ours.base.bytes);
  return copy && !isSame && !isOutdated(config, copy) ? copy : undefined;
}

function headlineOf({ error }: Damage): string {
  return error.message.split('\n', 1).join();
}
