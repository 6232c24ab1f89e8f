// Outside edits that the main process had read, but a page had not, when the page made a request.
import { mergeThreeWay } from '../../model/array-merge.js';
import type { Difference } from '../../model/diff.js';
import { PrefsError } from '../../model/errors.js';
import { followPath } from '../../model/fates.js';
import { patched } from '../../model/patch.js';
import { showPath, startsWith, valueAt, type Path } from '../../model/path.js';
import { isScalar, isTable, type Value } from '../../model/value.js';
import type { Request } from '../protocol.js';

/** A request is under way for a moment, so only the latest pushes can have crossed it. */
const MOST_PUSHES = 16;

export class MissedEdits {
  #pushes: { readonly serial: number; readonly changes: readonly Difference[] }[] = [];

  record(serial: number, changes: readonly Difference[]): void {
    if (changes.length > 0)
      this.#pushes = [...this.#pushes, { serial, changes }].slice(-MOST_PUSHES);
  }

  /** The request as its page would have made it with the outside edits since in view. */
  rebase(request: Request): Request {
    const { after = Infinity } = request;
    const missed = this.#pushes.flatMap(({ serial, changes }) => (serial > after ? changes : []));
    if (request.kind === 'delete')
      return { ...request, path: missed.reduce(followed, request.path) };
    if (request.kind !== 'set') return request;
    return { ...request, values: request.values.map((pair) => missed.reduce(merged, pair)) };
  }
}

/** An index means the element that the page saw there. */
function followed(path: Path, change: Difference): Path {
  if (!startsWith(path, change.path)) return path;
  const rest = followPath(change.previous, change.value, path.slice(change.path.length));
  if (rest) return [...change.path, ...rest];
  const fault = `cannot change ${showPath(path)}: its element has just been removed from the file`;
  throw new PrefsError('INVALID_KEY', `${fault}; read the list again`);
}

function merged([key, value]: readonly [Path, Value], change: Difference): readonly [Path, Value] {
  const path = followed(key, change);
  if (isScalar(value) || !startsWith(change.path, path)) return [path, value];
  const inside = change.path.slice(path.length);
  const part = mergeThreeWay(change.previous, valueAt(value, inside), change.value);
  if (inside.length === 0) return [path, part ?? value];
  const hasPlace = isTable(valueAt(value, inside.slice(0, -1)));
  return [path, hasPlace ? patched(value, [{ path: inside, value: part }]) : value];
}
