// Writing bytes whole or not at all. The library writes only text.
import { accessSync, constants, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { Failure } from '../command.js';

/** As the library's saves do, it keeps a link, a mode and an owner, and makes a new file private. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  try {
    const isNew = !existsSync(path);
    if (isNew) mkdirSync(dirname(path), { recursive: true });
    else accessSync(path, constants.W_OK);
    writeFileAtomic.sync(path, '', {
      ...(isNew && { mode: 0o600 }),
      // write-file-atomic ignores short writes, so a full disk would pass for success.
      tmpfileCreated: (temporary) => writeFileSync(temporary, bytes),
    });
  } catch (error) {
    throw new Failure(`cannot write ${path}: ${(error as Error).message}`);
  }
}
