// Which source files import which, type imports included.
import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

/** By file: when it was last changed, and what it imports. An editor keeps ESLint running. */
const cache = new Map();

export function resolveImport(file, specifier) {
  return path.resolve(path.dirname(file), specifier).replace(/\.js$/, '.ts');
}

function importsOf(file) {
  const changed = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (changed === undefined) return [];
  if (cache.get(file)?.changed !== changed) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'), true, true);
    const relative = importedFiles.filter(({ fileName }) => fileName.startsWith('.'));
    cache.set(file, {
      changed,
      imports: relative.map(({ fileName }) => resolveImport(file, fileName)),
    });
  }
  return cache.get(file).imports;
}

/** The shortest circle that `file` is in if it imports `target`, or `undefined` if there is none. */
export function circleThrough(file, target) {
  const ways = new Map([[target, [file, target]]]);
  for (const [reached, way] of ways) {
    if (reached === file) return way;
    for (const next of importsOf(reached)) if (!ways.has(next)) ways.set(next, [...way, next]);
  }
  return undefined;
}
