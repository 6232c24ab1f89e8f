// Laying layers over each other. A layer is plain data, and nothing here reads or keeps any.
import type { Contribution } from '../../model/inspection.js';
import { Merger } from '../../model/merge.js';
import type { Location } from '../../model/parse-error.js';
import { childOf, overlaps, showPath, startsWith, type Path } from '../../model/path.js';
import { placed } from '../../model/position.js';
import type { Problem, ProblemCode } from '../../model/problem.js';
import { isTable, mapTable, type Table, type Value } from '../../model/value.js';
import type { LayerRules } from '../config.js';
import { faultsAmong, ownFaults, without, type Checks } from './layer-check.js';

/** What a layer holds at one moment, before any check. */
export interface LayerData extends LayerRules {
  readonly values: Table;
  /** What went wrong in reading it. */
  readonly problems: readonly Problem[];
  readonly locate?: (path: Path) => Location | undefined;
  /** For messages, where a key has no line: what a person has to change. */
  readonly describe?: (path: Path) => string;
}

export interface Folded {
  readonly values: Table;
  readonly contributions: readonly Contribution[];
  readonly problems: readonly Problem[];
}

/**
 * `layers` over `base`, the weakest first. A value that is refused leaves the one below it.
 * @param backing Given when `base` has the user's values, so that the result has to be valid as a
 * whole: for each layer, the stronger values that it can count on.
 */
export function fold(
  checks: Checks,
  base: Table,
  layers: readonly LayerData[],
  backing?: readonly Table[],
): Folded {
  const [contributions, problems] = [[] as Contribution[], [] as Problem[]];
  let values = base;
  for (const [index, layer] of layers.entries()) {
    const { name, locks, locate } = layer;
    const allowed = allowedPart(layer, values, (path) => {
      const fault = `${showPath(path)} is ignored: the layer "${name}" may not set it`;
      problems.push(problemIn(layer, 'FORBIDDEN', path, path, fault));
    });
    const stronger = backing?.[index];
    const faults = stronger
      ? faultsAmong(checks, over(checks, values, stronger), allowed)
      : ownFaults(checks, values, allowed);
    const outcome = locks ? 'it cannot be locked to that' : 'it is ignored until it is fixed';
    for (const { path, at, reason } of faults)
      problems.push(
        problemIn(layer, 'INVALID_VALUE', path, at, `${showPath(at)}: ${reason}; ${outcome}`),
      );
    const own = without(allowed, faults);
    contributions.push({ name, locks, locate, values: own });
    // An option of a union that stood alone would take keys away that this layer may not set.
    values = over(layer.keys ? { ...checks, declaration: undefined } : checks, values, own);
  }
  return { values, contributions, problems };
}

/** Tables merge, and all else replaces. */
export function over({ declaration }: Checks, below: Table, values: Table): Table {
  return new Merger(declaration?.standsAlone).merge(below, values) as Table;
}

/** What `keys` allow. A table on the way to such a key may not replace a value of another type. */
function allowedPart(
  { keys, values }: LayerData,
  base: Table,
  refuse: (path: Path) => void,
): Table {
  if (!keys) return values;
  const filter = (table: Table, below: Value | undefined, at: Path): Table =>
    mapTable(table, (value, name) => {
      const [path, lower] = [[...at, name], childOf(below, name)];
      if (keys.some((key) => startsWith(path, key))) return value;
      const leadsToKey = keys.some((key) => overlaps(path, key));
      if (!isTable(value) || (leadsToKey && lower !== undefined && !isTable(lower))) {
        refuse(path);
        return undefined;
      }
      const part = filter(value, lower, path);
      return Object.keys(part).length > 0 ? part : undefined;
    });
  return filter(values, base, []);
}

function problemIn(
  layer: LayerData,
  code: ProblemCode,
  path: Path,
  at: Path,
  text: string,
): Problem {
  const location = layer.locate?.(at) ?? layer.locate?.(path);
  const source = layer.describe?.(path) ?? `the layer "${layer.name}"`;
  const message = location ? placed(location, text) : `${source}: ${text}`;
  return Object.freeze({
    code,
    message,
    file: undefined,
    ...location,
    path: Object.freeze([...path]),
  });
}
