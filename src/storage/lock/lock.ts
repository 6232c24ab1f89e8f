import { PrefsError } from '../../model/errors.js';
import { folderFailure, hasCode } from '../failures.js';
import { inFolderOf } from '../folder.js';
import { packages } from '../packages.js';
import { discard } from '../scratch.js';
import { pauseAfter, type Pausing } from '../waiting.js';
import { LockFile, lockPathOf } from './lock-file.js';
import { createEmpty, isAbandoned, markersOf, newMarker, type Marker } from './marker.js';
import { describeOwner } from './owner.js';
import { Place } from './queue.js';

export interface LockRequest {
  /** With links followed. */
  readonly file: string;
  /** The mode of a new file, which missing folders take after. */
  readonly mode: number;
  readonly timeout: number;
}

/** Throws `LOCKED` if the lock has been taken away. */
export type LockCheck = () => void;

/** Whom we must wait for. */
type Obstacle = Marker | 'another program';

// An app may load the ESM and the CommonJS build side by side, and one must not wait for the other.
const HELD = Symbol.for('prefsmith.held-locks');

/**
 * Waits for the lock on a file, and runs `work` under it without a pause in between. A thread that
 * has the lock already joins in.
 *
 * A writer puts down a claim and then lists the folder. Of two who do so at once, at least one sees
 * the other and withdraws, so whoever sees no other live claim is alone. A dead writer's claim is
 * just not counted, which leaves no moment of takeover to race for.
 */
export function* underLock<T>(request: LockRequest, work: (check: LockCheck) => T): Pausing<T> {
  const { file } = request;
  const held = ((globalThis as { [HELD]?: Map<string, LockCheck> })[HELD] ??= new Map<
    string,
    LockCheck
  >());
  const outer = held.get(file);
  if (outer) return work(outer);

  const lock = yield* acquire(request);
  const check = (): void => {
    if (!lock.isOurs()) throw lost(file);
  };
  held.set(file, check);
  try {
    return work(check);
  } finally {
    held.delete(file);
    lock.release();
  }
}

function* acquire(request: LockRequest): Pausing<LockFile> {
  // Loading takes long, and must not be done at the cost of those who wait.
  packages();
  const { file, timeout } = request;
  const place = new Place(file);
  const start = performance.now();
  try {
    let outcome = attempt(request, place);
    while (!(outcome instanceof LockFile)) {
      const waited = performance.now() - start;
      if (waited >= timeout) throw timedOut(request, outcome);
      place.keep();
      yield Math.min(pauseAfter(waited), timeout - waited);
      // A claim that is bound to fail would only get in the way of the one whose turn it is.
      outcome = obstacleIn(look(file), place) ?? attempt(request, place);
    }
    return outcome;
  } catch (error) {
    throw folderFailure(file, error);
  } finally {
    place.leave();
  }
}

function attempt({ file, mode }: LockRequest, place: Place): LockFile | Obstacle {
  const claim = newMarker(file, 'claim');
  inFolderOf(file, mode, () => createEmpty(claim.path));
  let outcome: LockFile | Obstacle | undefined;
  try {
    const others = look(file).filter(({ path }) => path !== claim.path);
    outcome = obstacleIn(others, place) ?? takeAlone(new LockFile(file, claim), others);
    return outcome;
  } finally {
    if (!(outcome instanceof LockFile)) discard(claim.path);
  }
}

function takeAlone(lock: LockFile, others: readonly Marker[]): LockFile | Obstacle {
  const leftovers = others.filter(isAbandoned);
  // The lock goes before the claim that shows whose it was, in case we die in between.
  if (leftovers.some(({ kind }) => kind === 'claim')) lock.removeOrphan();
  for (const { path } of leftovers) discard(path);
  return lock.take() ? lock : 'another program';
}

function obstacleIn(markers: readonly Marker[], place: Place): Marker | undefined {
  const rival = markers.find((marker) => marker.kind === 'claim' && !isAbandoned(marker));
  return rival ?? place.predecessorIn(markers);
}

function look(file: string): Marker[] {
  try {
    return markersOf(file);
  } catch (error) {
    // The next attempt makes the folder again.
    if (hasCode(error, 'ENOENT')) return [];
    throw error;
  }
}

function timedOut({ file, timeout }: LockRequest, obstacle: Obstacle): PrefsError {
  const fault = `${file}: waited ${timeout} ms for the lock ${lockPathOf(file)}`;
  const rest =
    obstacle === 'another program'
      ? 'whose owner is unknown: remove it if no other program is writing the file'
      : `which belongs to ${describeOwner(obstacle.owner)}: try again, or raise lockTimeout`;
  return new PrefsError('LOCKED', `${fault}, ${rest}`);
}

function lost(file: string): PrefsError {
  const fault = `the lock ${lockPathOf(file)} was taken away, so nothing was saved`;
  return new PrefsError('LOCKED', `${file}: ${fault}: try again`);
}
