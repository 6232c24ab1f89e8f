import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

let folder: string | undefined;

/** A path in a private folder that is removed at exit. */
export function temporaryPath(name: string): string {
  folder ??= makeFolder();
  return join(folder, name);
}

function makeFolder(): string {
  const made = mkdtempSync(join(tmpdir(), 'prefsmith-'));
  process.on('exit', () => {
    rmSync(made, { recursive: true, force: true });
  });
  return made;
}
