// The layer data that is sent to a page, so that its `inspect` can be synchronous.
import { CONTRIBUTIONS, type Contribution } from '../../model/inspection.js';
import { pathId, type Path } from '../../model/path.js';
import { isScalar, tableOf, type Table, type Value } from '../../model/value.js';
import type { Prefs } from '../../prefs/prefs.js';
import type { SharedLayer } from '../protocol.js';
import type { Access } from './access.js';

/** Returns the layers, without the defaults, as a table by index so that it can be patched. */
export function layersOf(prefs: Prefs, access: Access): Table {
  const [, ...layers] = prefs[CONTRIBUTIONS]();
  return tableOf(
    layers.map(({ name, locks = false, values, locate }, index) => {
      const places = access.mayRead([]) ? tableOf(placesIn(values, [], locate)) : {};
      const shared = { name, locks, values: access.visible(values), places } satisfies SharedLayer;
      return [String(index), shared];
    }),
  );
}

function* placesIn(
  value: Value,
  at: Path,
  locate: Contribution['locate'],
): Generator<[string, Value]> {
  if (!locate || isScalar(value)) return;
  for (const [name, part] of Object.entries(value)) {
    const path = [...at, name];
    const location = locate(path);
    if (location) yield [pathId(path), [location.file ?? null, location.line, location.column]];
    yield* placesIn(part, path, locate);
  }
}
