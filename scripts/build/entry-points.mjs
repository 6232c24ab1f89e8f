import { readFileSync } from 'node:fs';
import path from 'node:path';

/**
 * The names of the entry points. "exports" and "bin" in package.json are the only list of them:
 * dist/NAME.mjs and dist/NAME.cjs are built from src/NAME.ts. A library comes in both formats, a
 * program as an ES module, and a preload script, which exports nothing, as CommonJS.
 */
export function readEntryPoints(root) {
  const { exports, bin = {} } = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'));
  const nameOf = (file) => path.posix.relative('dist', file).replace(/\.[cm]js$/, '');
  const targets = Object.values(exports);
  return {
    libraries: targets.flatMap((target) => (target.import ? nameOf(target.import) : [])),
    programs: Object.values(bin).map(nameOf),
    preloads: targets.filter((target) => target.endsWith?.('.cjs')).map(nameOf),
  };
}

/** Whether an entry point runs in a window, where there is no Node. */
export function runsInWindow(name) {
  return name === 'react' || (name.startsWith('electron/') && name !== 'electron/main');
}

/** The entry points whose default export is a class, which `require()` gives itself, with its name. */
export const CLASSES = { conf: 'Conf', 'electron-store': 'ElectronStore' };
