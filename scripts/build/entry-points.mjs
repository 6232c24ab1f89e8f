import { readFileSync } from 'node:fs';
import path from 'node:path';

/**
 * The names of the entry points. "exports" and "bin" in package.json are the only list of them:
 * dist/NAME.mjs is built from src/NAME.ts.
 */
export function readEntryPoints(root) {
  const { exports, bin = {} } = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'));
  const nameOf = (file) => path.posix.relative('dist', file).replace(/\.mjs$/, '');
  return {
    libraries: Object.values(exports).flatMap((target) =>
      target.import ? nameOf(target.import) : [],
    ),
    programs: Object.values(bin).map(nameOf),
  };
}
