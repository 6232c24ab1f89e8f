import { readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';

const MAX_LINKS = 40;

/**
 * Where `path` leads, also when the file, its folders or a link's target are missing. It never
 * throws: whoever opens the result meets a loop or a denial, and can say so.
 */
export function followLinks(path: string, budget = { links: MAX_LINKS }): string {
  try {
    return realpathSync.native(path);
  } catch {
    if (dirname(path) === path) return path;
    const folder = followLinks(dirname(path), budget);
    const here = join(folder, basename(path));
    const link = linkAt(here);
    if (link === undefined || budget.links-- <= 0) return here;
    // Not `join`: it would cancel a ".." against a name that may itself be a link.
    return followLinks(isAbsolute(link) ? link : folder + sep + link, budget);
  }
}

function linkAt(path: string): string | undefined {
  try {
    return readlinkSync(path);
  } catch {
    return undefined;
  }
}
