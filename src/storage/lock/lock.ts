import { PrefsError } from '../../model/errors.js';
import { cancelAtExit, cleanUpAtExit } from '../exit.js';
import { folderFailure, hasCode } from '../failures.js';
import { inFolderOf } from '../folder.js';
import { discard } from '../scratch.js';
import { now, pauseAfter, type Pausing } from '../waiting.js';
import { LockFolder, lockPathOf } from './lock-folder.js';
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
type LockCheck = () => void;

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
  const release = (): void => {
    cancelAtExit(release);
    held.delete(file);
    lock.release();
  };
  held.set(file, check);
  // process.exit runs no `finally`.
  cleanUpAtExit(release);
  try {
    return work(check);
  } finally {
    release();
  }
}

function* acquire(request: LockRequest): Pausing<LockFolder> {
  const { file, timeout } = request;
  const place = new Place(file);
  const start = now();
  try {
    let outcome = attempt(request, place);
    while (!(outcome instanceof LockFolder)) {
      const waited = now() - start;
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

function attempt({ file, mode }: LockRequest, place: Place): LockFolder | Obstacle {
  const claim = newMarker(file, 'claim');
  inFolderOf(file, mode, () => createEmpty(claim.path));
  let outcome: LockFolder | Obstacle | undefined;
  try {
    const others = look(file).filter(({ path }) => path !== claim.path);
    outcome = obstacleIn(others, place) ?? takeAlone(new LockFolder(file, claim), others);
    return outcome;
  } finally {
    if (!(outcome instanceof LockFolder)) discard(claim.path);
  }
}

function takeAlone(lock: LockFolder, others: readonly Marker[]): LockFolder | Obstacle {
  const leftovers = others.filter(isAbandoned);
  // The lock goes before the claim that shows whose it was, in case we die in between.
  for (const marker of leftovers) if (marker.kind === 'claim') lock.removeIfLeftBy(marker);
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
