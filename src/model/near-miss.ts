/** Names that differ in one place only are too many below this length, and two places below twice it. */
const SHORTEST = 4;

/** The name among `known` that `name` is most likely a misspelling of, if there is one. */
export function nearMiss(name: string, known: readonly string[]): string | undefined {
  const wanted = plain(name);
  const most = Math.min(2, Math.floor(wanted.length / SHORTEST));
  let best: { readonly name: string; readonly distance: number } | undefined;
  for (const other of known) {
    // Numbered names, such as color1 and color2, are meant to differ.
    if (withoutDigits(other) === withoutDigits(name)) continue;
    const distance = distanceWithin(wanted, plain(other), most);
    if (distance < (best?.distance ?? Infinity)) best = { name: other, distance };
  }
  return best?.name;
}

function plain(name: string): string {
  return name.toLowerCase().replace(/[_-]/g, '');
}

function withoutDigits(name: string): string {
  return name.replace(/\d/g, '');
}

/** How many letters have to be added, dropped, changed or swapped. `Infinity` if more than `most`. */
function distanceWithin(first: string, second: string, most: number): number {
  if (first === second) return 0;
  if (most === 0 || Math.abs(first.length - second.length) > most) return Infinity;
  let same = 0;
  while (first[same] === second[same]) same++;
  const [a, b] = [first.slice(same), second.slice(same)];
  const rest = (i: number, j: number): number => distanceWithin(a.slice(i), b.slice(j), most - 1);
  const isSwap = a[0] === b[1] && a[1] === b[0];
  return 1 + Math.min(rest(1, 1), rest(1, 0), rest(0, 1), isSwap ? rest(2, 2) : Infinity);
}
