import { childOf, pathId, type Path } from '../model/path.js';
import { isTable, tableOf, type Value } from '../model/value.js';
import type { Draft } from './draft.js';
import { unsupported, type Format } from './format.js';

/**
 * `path` as a format that ignores case stores it. A name that the file has as given stays so, and so
 * does that of a new table below the top level, which such formats quote to keep its case.
 */
export function folded(format: Format, root: Draft, path: Path, endsInTable: boolean): Path {
  const { codec, context } = format;
  let draft: Draft | undefined = root;
  let defaults: Value | undefined = context.defaults;
  return path.map((segment, depth) => {
    const other = codec.fold?.(String(segment), defaults) ?? segment;
    const keepsCase = depth > 0 && (endsInTable || depth < path.length - 1);
    const name = draft?.child(segment) || (keepsCase && !draft?.child(other)) ? segment : other;
    [draft, defaults] = [draft?.child(name), childOf(defaults, name)];
    return name;
  });
}

/** Lets a printer spell the new names in `path`, which is `given` folded, as the caller did. */
export function noteNames({ codec, context }: Format, given: Path, path: Path): void {
  if (!codec.fold) return;
  for (const [depth, name] of given.entries()) {
    if (String(name) !== String(path[depth]))
      context.givenNames?.set(pathId(path.slice(0, depth + 1)), String(name));
  }
}

/** `value`, which goes to the folded `path`, with the names in its tables folded likewise. */
export function foldedValue(format: Format, root: Draft, path: Path, value: Value): Value {
  if (!isTable(value)) return value;
  const members = Object.entries(value).map(([key, member]) => {
    const at = folded(format, root, [...path, key], isTable(member));
    noteNames(format, [...path, key], at);
    return [String(at.at(-1)), foldedValue(format, root, at, member)] as const;
  });
  if (new Set(members.map(([name]) => name)).size === members.length) return tableOf(members);
  throw unsupported(
    path,
    'two of its keys differ only in case, which does not count here; rename one',
  );
}
