// Stored keys that have no effect, since a stronger layer has them too.
import type { Editor } from '../../document/editor.js';
import { equal } from '../../model/equal.js';
import type { Contribution } from '../../model/inspection.js';
import { pathId, showPath, valueAt, type Path } from '../../model/path.js';
import { placed } from '../../model/position.js';
import type { Problem } from '../../model/problem.js';
import { isTable, memberOf, type Value } from '../../model/value.js';

export interface Covered {
  readonly path: Path;
  readonly by: Contribution;
}

/** Each with the strongest layer that covers it. */
export function coveredIn(stored: Value | undefined, above: readonly Contribution[]): Covered[] {
  const found = new Map<string, Covered>();
  const visit = (by: Contribution, own: Value | undefined, over: Value, path: Path): void => {
    if (own === undefined) return;
    if (!isTable(own) || !isTable(over)) found.set(pathId(path), { path, by });
    else {
      for (const [name, member] of Object.entries(over))
        visit(by, memberOf(own, name), member, [...path, name]);
    }
  };
  for (const layer of above) visit(layer, stored, layer.values, []);
  return [...found.values()];
}

/** It is usual for a flag to cover a stored key, so that is only reported once the app has set the key. */
export class Shadows {
  #set = new Set<string>();

  /** @param isSet Whether the change that has just been made has set a key. */
  problemsIn(
    editor: Editor,
    covered: readonly Covered[],
    isSet: (path: Path) => boolean,
  ): Problem[] {
    const set = covered.filter(({ path }) => this.#set.has(pathId(path)) || isSet(path));
    this.#set = new Set(set.map(({ path }) => pathId(path)));
    return covered.flatMap(({ path, by }) => {
      const isNews = by.locks
        ? !equal(editor.get(path), valueAt(by.values, path))
        : this.#set.has(pathId(path));
      const location = isNews ? editor.locate(path) : undefined;
      if (!location) return [];
      const reason = `the layer "${by.name}" ${by.locks ? 'locks' : 'sets'} it`;
      const message = placed(location, `${showPath(path)} has no effect while ${reason}`);
      return Object.freeze({ code: 'SHADOWED', message, ...location, path: Object.freeze(path) });
    });
  }
}
