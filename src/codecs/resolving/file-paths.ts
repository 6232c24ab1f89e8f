// The paths of files. Codecs have no `node:path`, and a file may come from any system.

const ROOT = /^(?:[A-Za-z]:[\\/]|\\\\|[\\/])/;

/** Where `target` is, for a file at `importer`. `.` and `..` are resolved, so one file has one path. */
export function pathBeside(
  importer: string | undefined,
  target: string,
  home: string | undefined,
): string {
  const expanded = home !== undefined && /^~[\\/]/.test(target) ? home + target.slice(1) : target;
  const folder = importer?.slice(0, nameStart(importer)) ?? '';
  return normalized(ROOT.test(expanded) ? expanded : folder + expanded);
}

/** Where the file's own name starts, behind its folder. */
export function nameStart(path: string): number {
  return Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1;
}

export function normalized(path: string): string {
  const root = ROOT.exec(path)?.[0] ?? '';
  const isWindows = root.length > 1;
  const names: string[] = [];
  for (const name of path.slice(root.length).split(isWindows ? /[\\/]/ : '/')) {
    if (name === '..' && names.length > 0 && names.at(-1) !== '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name);
  }
  return isWindows ? root.replace('/', '\\') + names.join('\\') : root + names.join('/');
}
