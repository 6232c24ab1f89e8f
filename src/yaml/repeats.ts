// A key that is indented as far as its own members is no syntax error: it reads as empty, and they join
// the mapping above. It shows only if one of them repeats a key there.
import type { Holder, Place } from './places.js';
import { splitPair, type Shape } from './shapes.js';
import type { Typo } from './typos.js';

/** The typos of that kind. Each puts the rest of its mapping in doubt. */
export function typosBehindRepeats(lines: readonly Shape[], places: readonly Place[]): Typo[] {
  const mappings = new Map<Holder | undefined, Holder[]>();
  for (const index of lines.keys()) {
    const holder = places[index + 1]?.holder;
    // The top level has no level to have come from, and in an item a lost dash is likelier.
    if (holder?.line !== index || holder.form !== 'pair' || holder.column === 0) continue;
    if (holder.parent?.form !== 'item' && !mappings.get(holder.parent)?.push(holder))
      mappings.set(holder.parent, [holder]);
  }
  return [...mappings.values()].flatMap((pairs) => typoAmong(pairs, lines) ?? []);
}

function typoAmong(pairs: readonly Holder[], lines: readonly Shape[]): Typo | undefined {
  const lineOf = (at: number): Shape => lines[(pairs[at] as Holder).line] as Shape;
  const isEmpty = ({ line }: Holder, at: number): boolean =>
    lineOf(at).ending === 'none' && pairs[at + 1]?.line === line + 1;
  const seen = new Map<string | undefined, number>();
  let lastEmpty = -1;
  for (const [at, pair] of pairs.entries()) {
    const key = splitPair(lineOf(at).text)?.[0];
    const earlier = seen.get(key) ?? Infinity;
    if (key !== undefined && earlier < lastEmpty) {
      const first = pairs.findIndex((each, index) => index > earlier && isEmpty(each, index));
      const starts = pairs.slice(first).map(({ start }) => start);
      const doubts = { pairs: new Set(starts), parents: new Set<number>(), isUnclear: true };
      return { ...doubts, kind: 'indent', line: lineOf(first), misfit: lineOf(at) };
    }
    seen.set(key, at);
    if (isEmpty(pair, at)) lastEmpty = at;
  }
  return undefined;
}
