import { messageOf, PrefsError } from '../model/errors.js';

const DENIED = ['EACCES', 'EPERM', 'EROFS'];

/** Node's and Deno's own permissions, which no change to the disk can satisfy. */
const NODE_REFUSAL = 'ERR_ACCESS_DENIED';
const DENO_REFUSAL = /^Requires \w+ access/;

const HINTS: Readonly<Record<string, string>> = {
  EACCES: 'check the permissions of the file and its folder',
  EBUSY: 'close the program that has the file open',
  EDQUOT: 'free some of the disk quota',
  EEXIST: 'a file stands where a folder of the path should be, so move it',
  EFBIG: 'raise the limit on the size of files',
  EISDIR: 'a folder is where the file should be, so move that folder',
  ELOOP: 'fix the symbolic links, which form a loop',
  ENAMETOOLONG: 'choose a shorter path',
  ENOSPC: 'free some space on the disk',
  ENOTDIR: 'a file stands where a folder of the path should be, so move it',
  EPERM: 'check the permissions of the file, and that no other program has it open',
  EROFS: 'choose a path on a disk that can be written',
};

/** An `IO` error of its own class only so that `isUnwritableFolder` can tell. */
class UnwritableFolder extends PrefsError {}

/** Whether a system call failed with one of `codes`. Its errors may come from another realm. */
export function hasCode(error: unknown, ...codes: string[]): boolean {
  return codes.includes(codeOf(error));
}

/** Whether the file system lacks a call such as chmod or fsync, or Node's permissions turn it off. */
export function isUnsupported(error: unknown): boolean {
  return hasCode(error, 'ENOTSUP', 'EOPNOTSUPP', 'ENOSYS', 'EINVAL', NODE_REFUSAL);
}

/** Whether a save failed because nothing may be made in the file's folder. */
export function isUnwritableFolder(error: unknown): boolean {
  return error instanceof UnwritableFolder;
}

/** Whether a save failed because the file is read-only, or its folder is. */
export function isUnwritable(error: unknown): error is PrefsError {
  return isUnwritableFolder(error) || (error instanceof PrefsError && error.code === 'READ_ONLY');
}

/** What to throw when `action` on `file` failed. An error of ours passes as it is. */
export function ioFailure(file: string, action: string, cause: unknown): PrefsError {
  if (cause instanceof PrefsError) return cause;
  const message = `${file}: cannot ${action} (${messageOf(cause)}): ${hintFor(cause)}`;
  return new PrefsError('IO', message, { cause });
}

/** What to throw when something could not be made in the folder of `file`. */
export function folderFailure(file: string, cause: unknown): PrefsError {
  if (!hasCode(cause, ...DENIED) || permissionHint(cause)) return ioFailure(file, 'save', cause);
  const fault = `its folder cannot be written (${messageOf(cause)})`;
  const hint = 'make the folder writable, or choose another path';
  return new UnwritableFolder('IO', `${file}: ${fault}: ${hint}`, { cause });
}

export function notAFile(file: string, isFolder: boolean): PrefsError {
  const found = isFolder ? 'a folder' : 'a pipe, socket or device';
  const cause = Object.assign(new Error(`${file} is ${found}`), {
    code: isFolder ? 'EISDIR' : 'EINVAL',
  });
  const message = `${file}: this is ${found}, not a file: move it, or choose another path`;
  return new PrefsError('IO', message, { cause });
}

/** A file past the limit is not read, and so must not be written. */
export function assertFits(file: string, size: number, maxBytes: number): void {
  if (size <= maxBytes) return;
  const fault = `${size} bytes are more than the limit of ${maxBytes}`;
  throw new PrefsError('LIMIT', `${file}: ${fault}: store less, or raise limits.bytes`);
}

export function readOnly(file: string): PrefsError {
  return new PrefsError('READ_ONLY', `${file}: the file is read-only: make it writable to save`);
}

/** How to get past the runtime's own permissions, if it was they that refused. */
export function permissionHint(error: unknown): string | undefined {
  if (hasCode(error, NODE_REFUSAL)) {
    return "Node's permission model denies access: pass the file's folder to --allow-fs-read and --allow-fs-write";
  }
  if (!DENO_REFUSAL.test(messageOf(error)) && !String(error).startsWith('NotCapable'))
    return undefined;
  return "Deno's permissions deny access: pass --allow-read and --allow-write for the file's folder, and --allow-env and --allow-sys";
}

function hintFor(error: unknown): string {
  return permissionHint(error) ?? HINTS[codeOf(error)] ?? 'check the disk, and try again';
}

function codeOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : '';
}
