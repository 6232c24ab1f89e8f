import { messageOf, PrefsError } from '../model/errors.js';

const DENIED = ['EACCES', 'EPERM', 'EROFS'];

const CURES: Readonly<Record<string, string>> = {
  EACCES: 'check the permissions of the file and its folder',
  EBUSY: 'close the program that holds the file',
  EDQUOT: 'free some of the disk quota',
  EEXIST: 'a file stands where a folder of the path should be, so move it',
  EFBIG: 'raise the limit on the size of files',
  EISDIR: 'a folder stands where the file should be, so move it',
  ELOOP: 'mend the symbolic links, which form a loop',
  ENAMETOOLONG: 'choose a shorter path',
  ENOSPC: 'free some space on the disk',
  ENOTDIR: 'a file stands where a folder of the path should be, so move it',
  EPERM: 'check the permissions of the file, and that no other program holds it',
  EROFS: 'choose a path on a disk that can be written',
};

/** An `IO` error of its own class only so that `isUnwritableFolder` can tell. */
class UnwritableFolder extends PrefsError {}

/** Whether a system call failed with one of `codes`. Its errors may come from another realm. */
export function hasCode(error: unknown, ...codes: string[]): boolean {
  return codes.includes(codeOf(error));
}

/** Whether a save failed because nothing may be made in the file's folder. */
export function isUnwritableFolder(error: unknown): boolean {
  return error instanceof UnwritableFolder;
}

/** What to throw when `action` on `file` failed. An error of ours passes as it is. */
export function ioFailure(file: string, action: string, cause: unknown): PrefsError {
  if (cause instanceof PrefsError) return cause;
  const cure = CURES[codeOf(cause)] ?? 'check the disk, and try again';
  return new PrefsError('IO', `${file}: cannot ${action} (${messageOf(cause)}): ${cure}`, {
    cause,
  });
}

/** What to throw when something could not be made in the folder of `file`. */
export function folderFailure(file: string, cause: unknown): PrefsError {
  if (!hasCode(cause, ...DENIED)) return ioFailure(file, 'save', cause);
  const fault = `its folder cannot be written (${messageOf(cause)})`;
  const cure = 'make the folder writable, or choose another path';
  return new UnwritableFolder('IO', `${file}: ${fault}: ${cure}`, { cause });
}

export function notAFile(file: string, isFolder: boolean): PrefsError {
  const found = isFolder ? 'a folder' : 'a pipe, socket or device';
  const cause = Object.assign(new Error(`${file} is ${found}`), {
    code: isFolder ? 'EISDIR' : 'EINVAL',
  });
  const message = `${file}: this is ${found}, not a file: move it, or choose another path`;
  return new PrefsError('IO', message, { cause });
}

export function tooLarge(file: string, size: number, maxBytes: number): PrefsError {
  const fault = `${size} bytes are more than the limit of ${maxBytes}`;
  return new PrefsError('LIMIT', `${file}: ${fault}: store less, or raise limits.bytes`);
}

export function readOnly(file: string): PrefsError {
  return new PrefsError('READ_ONLY', `${file}: the file is read-only: make it writable to save`);
}

function codeOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : '';
}
