import { closeSync, lstatSync, openSync, readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { fingerprint } from '../fingerprint.js';
import { livenessOf, thisThread, type Owner } from './owner.js';
import { earliestStartOf } from './process-start.js';

/** A `claim` on the lock, a `place` in the queue for it, or a `draft`, which is a temporary file. */
export type Kind = 'claim' | 'place' | 'draft';

/**
 * A file that a writer puts beside the one that it saves. The owner is part of the name, so it is
 * known from the first moment, and no name is used twice, so removing one cannot hit a successor.
 */
export interface Marker {
  readonly path: string;
  readonly kind: Kind;
  readonly owner: Owner;
  /** Sorts in the order of making. */
  readonly stamp: string;
}

/** How long an owner counts as alive if nothing is known of it, as on another host. */
export const UNKNOWN_OWNER_PATIENCE = 10_000;

/** Start times are rounded, and clocks get corrected. */
const CLOCK_SLACK = 3000;

// A stamp is a time, a random part, and the owner's boot. Version 1 wrote no boot, and reads past it.
const TIME_DIGITS = 9;
const RANDOM_DIGITS = 6;

const LONGEST_STEM = 32;

// Version 1 had write-file-atomic make its drafts, which added the optional digits.
const FIELDS = /^(claim|place|draft)_([A-Za-z0-9-]*)_(\w+)_([1-9]\d*)_(\d+)_(\d+)_(\w+)(?:\.\d+)?$/;

/** A marker of this thread's for `file`, not yet on disk. */
export function newMarker(file: string, kind: Kind): Marker {
  const owner = thisThread();
  const time = Date.now().toString(36).padStart(TIME_DIGITS, '0');
  const random = Math.random().toString(36).slice(2).padEnd(RANDOM_DIGITS, '0');
  const stamp = time + random.slice(0, RANDOM_DIGITS) + owner.boot;
  const { host, realm, pid, thread, start } = owner;
  const fields = [kind, host, realm, pid, thread, start, stamp].join('_');
  const { folder, prefix } = stemOf(file);
  return { path: folder + prefix + fields, kind, owner, stamp };
}

/** Makes an empty file, or fails with EEXIST. */
export function createEmpty(path: string): void {
  closeSync(openSync(path, 'wx', 0o600));
}

/** Everybody's markers for `file`. */
export function markersOf(file: string): Marker[] {
  const { folder, prefix } = stemOf(file);
  const markers: Marker[] = [];
  for (const name of readdirSync(folder)) {
    const fields = name.startsWith(prefix) && FIELDS.exec(name.slice(prefix.length));
    if (!fields) continue;
    const [, kind, host = '', realm = '', pid, thread, start, stamp = ''] = fields;
    const ids = { pid: Number(pid), thread: Number(thread), start: Number(start) };
    const owner = { host, realm, boot: stamp.slice(TIME_DIGITS + RANDOM_DIGITS), ...ids };
    markers.push({ path: folder + name, kind: kind as Kind, owner, stamp });
  }
  return markers;
}

/** Whether its owner is dead or, if out of this machine's sight, has been silent for too long. */
export function isAbandoned(marker: Marker): boolean {
  const liveness = livenessOf(marker.owner);
  if (liveness === 'unknown') return ageOf(marker.path) > UNKNOWN_OWNER_PATIENCE;
  return liveness === 'plausible' ? predatesItsProcess(marker) : liveness === 'dead';
}

/** Then its process id has been given out again, perhaps after a reboot. */
function predatesItsProcess({ owner, stamp }: Marker): boolean {
  // The stamp is from this machine's clock, where the file's date may be a server's.
  const madeBy = parseInt(stamp.slice(0, TIME_DIGITS), 36) + CLOCK_SLACK;
  return madeBy < Date.now() && madeBy < earliestStartOf(owner.pid);
}

/** Milliseconds since `path` changed. A date in the future counts alike, or it would never age. */
export function ageOf(path: string): number {
  try {
    return Math.abs(Date.now() - lstatSync(path).mtimeMs);
  } catch {
    // It is being removed, which the next look at the folder will show.
    return 0;
  }
}

/** The folder of `file` with its last separator, and how the names of its markers start. */
function stemOf(file: string): { folder: string; prefix: string } {
  const name = basename(file);
  return { folder: file.slice(0, -name.length), prefix: prefixOf(name) };
}

function prefixOf(name: string): string {
  // A long name must leave room for the fields within the 255 bytes that a name may have.
  if (name.length <= LONGEST_STEM) return `${name}.prefsmith_`;
  return `${Array.from(name)
    .slice(0, LONGEST_STEM / 2)
    .join('')}~${fingerprint(name)}.prefsmith_`;
}
