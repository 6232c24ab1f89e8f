// Keeps the order of keys. Apps rely on it, as for recent items, but the engine treats it as
// layout.
import type { Editor } from '../document/editor.js';
import type { Path } from '../model/path.js';
import { isScalar, isTable, type Table, type Value } from '../model/value.js';

/** A temporary table that holds keys while they are moved to the end of their own table. */
const ASIDE = '\0aside';

/** Moves keys, with their comments, into the order of `wanted`. The top level keeps its own. */
export function putInOrder(editor: Editor, wanted: Table): void {
  const { codec, context } = editor.format;
  if ('file' in codec.printer) {
    editor.replaceText(codec.printer.file(wanted, context));
    return;
  }
  for (
    let level = partsOf(wanted, []);
    level.length > 0;
    level = level.flatMap(([at, part]) => partsOf(part, at))
  ) {
    const late = level.flatMap(([path, part]) =>
      isTable(part)
        ? outOfOrder(Object.keys(editor.get(path) as Table), Object.keys(part)).map((name) => [
            ...path,
            name,
          ])
        : [],
    );
    if (late.length === 0) continue;
    // Within one commit, a move there and back would be no change.
    editor.commit();
    for (const [index, path] of late.entries()) editor.rename(path, [ASIDE, `k${String(index)}`]);
    editor.commit();
    for (const [index, path] of late.entries()) editor.rename([ASIDE, `k${String(index)}`], path);
    editor.delete([ASIDE]);
    editor.commit();
  }
}

function partsOf(value: Value, at: Path): [Path, Value][] {
  return Object.entries(value as Table).flatMap(([name, part]): [Path, Value][] =>
    isScalar(part) ? [] : [[[...at, name], part]],
  );
}

/** Returns the `wanted` names from the first one that has to move. */
function outOfOrder(actual: readonly string[], wanted: readonly string[]): string[] {
  const staying = actual.reduce((count, name) => (name === wanted[count] ? count + 1 : count), 0);
  return wanted.slice(staying);
}
