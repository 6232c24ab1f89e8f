// Copies that are kept beside a file, with its mode and owner.
import { existsSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { sameBytes } from './bytes.js';
import type { DiskFile } from './disk-file.js';
import { writeDraft } from './draft.js';
import { ioFailure } from './failures.js';
import { syncFolder } from './folder.js';
import { newMarker } from './lock/marker.js';
import { inherit } from './permissions.js';
import { discard } from './scratch.js';
import { retrying } from './waiting.js';

const PRIVATE = 0o600;

/**
 * Keeps `bytes`, which the file holds, as `FILE.label-TIME`, and then runs `replace`. Gives the
 * copy's path. The caller holds the lock.
 */
export function keepingCopy(
  file: DiskFile,
  label: string,
  bytes: Uint8Array,
  replace: () => void,
): string {
  const copy = keepCopy(file.identity(), label, bytes);
  try {
    replace();
  } catch (error) {
    // While the file still has these bytes, each further try would leave another copy of them.
    if (sameBytes(file.read(), bytes)) discard(copy);
    throw error;
  }
  return copy;
}

function keepCopy(file: string, label: string, bytes: Uint8Array): string {
  const stem = `${file}.${label}-${new Date().toISOString().replace(/[-:]|\.\d+/g, '')}`;
  let copy = stem;
  for (let count = 2; existsSync(copy); count++) copy = `${stem}-${String(count)}`;
  try {
    putInPlace(writeDraft(file, bytes), copy, file);
  } catch (error) {
    throw ioFailure(file, `keep a copy as ${copy}`, error);
  }
  syncFolder(dirname(file));
  return copy;
}

/** Replaces `copy` in one step, but does not wait for the disk. */
export function refreshCopy(file: string, copy: string, bytes: Uint8Array): void {
  const { path: draft } = newMarker(file, 'draft');
  try {
    writeFileSync(draft, bytes, { flag: 'wx', mode: PRIVATE });
    putInPlace(draft, copy, file);
  } catch (error) {
    discard(draft);
    throw ioFailure(copy, 'save', error);
  }
}

function putInPlace(draft: string, copy: string, original: string): void {
  try {
    inherit(draft, statSync(original, { throwIfNoEntry: false }), PRIVATE);
    retrying(() => renameSync(draft, copy));
  } catch (error) {
    discard(draft);
    throw error;
  }
}
