import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/**
 * Makes a folder hold these files and no others. Each is replaced in one step, so that a test run
 * or another build that is under way never meets a missing or half-written file.
 */
export function replaceFolder(folder, files) {
  for (const file of files) {
    const temporary = `${file.path}.${process.pid}.tmp`;
    mkdirSync(path.dirname(file.path), { recursive: true });
    writeFileSync(temporary, file.text, { mode: file.text.startsWith('#!') ? 0o755 : 0o644 });
    renameSync(temporary, file.path);
  }
  const wanted = new Set(files.map((file) => file.path));
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    const file = path.join(entry.parentPath, entry.name);
    // A temporary file may be another build's; "files" in package.json keeps it out of the package.
    if (entry.isFile() && !wanted.has(file) && !file.endsWith('.tmp'))
      rmSync(file, { force: true });
  }
}
