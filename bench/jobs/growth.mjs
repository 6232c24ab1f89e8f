import { statSync } from 'node:fs';
import { fileWith, keysOf, valuesOf } from '../data.mjs';
import { Prefs, stringify } from '../library.mjs';
import { heapHeldBy, inTurns, median } from '../measure.mjs';
import { duration, keys, megabytes } from '../report.mjs';

const CODECS = ['toml', 'json', 'ini', 'prefs', 'cola', 'gura', 'rune', 'mimi'];
const [SMALL, LARGE] = [10_000, 100_000];

function open(codec, path) {
  const prefs = new Prefs({ path, codec, autosave: false });
  prefs.get('table0.key0');
  return prefs;
}

function fill(codec, size) {
  const prefs = new Prefs({ path: fileWith('prefs', ''), codec, autosave: false });
  prefs.batch(() => {
    for (const [table, key, value] of keysOf(size)) prefs.set([table, key], value);
  });
  return prefs;
}

/** How the time and the heap of `make` grow from the small size to the large. */
async function growthOf(make, rounds) {
  const heaps = { [SMALL]: [], [LARGE]: [] };
  const turn = (size) => () => {
    let time;
    const heap = heapHeldBy(() => {
      const start = performance.now();
      const prefs = make(size);
      time = performance.now() - start;
      return prefs;
    });
    heaps[size].push(heap);
    return time;
  };
  const times = await inTurns({ [SMALL]: turn(SMALL), [LARGE]: turn(LARGE) }, rounds);
  return {
    time: times[LARGE],
    heap: median(heaps[LARGE]),
    timeRatio: times[LARGE] / times[SMALL],
    heapRatio: median(heaps[LARGE]) / median(heaps[SMALL]),
  };
}

export async function growth(report) {
  const rows = [];
  for (const codec of CODECS) {
    const files = Object.fromEntries(
      [SMALL, LARGE].map((size) => [size, fileWith('prefs', stringify(valuesOf(size), codec))]),
    );
    const opening = await growthOf((size) => open(codec, files[size]), 9);
    const filling = await growthOf((size) => fill(codec, size), 3);
    report.note(
      `${codec}, ${keys(LARGE)}`,
      `open ${duration(opening.time)} and ${megabytes(opening.heap)}; batch ${duration(filling.time)}`,
    );
    rows.push({ codec, opening, filling, heap: opening.heap / statSync(files[LARGE]).size });
  }
  const worst = (job, most, ratioOf) => {
    const [row] = rows.toSorted((a, b) => ratioOf(b) - ratioOf(a));
    report.target(`${job}, at worst (${row.codec})`, ratioOf(row), most);
  };
  worst('time to open 10 × the keys', 15, ({ opening }) => opening.timeRatio);
  worst('heap after opening 10 × the keys', 15, ({ opening }) => opening.heapRatio);
  worst('time of a batch that adds 10 × the keys', 15, ({ filling }) => filling.timeRatio);
  worst('heap after that batch', 15, ({ filling }) => filling.heapRatio);
  worst(`heap of an open file of ${keys(LARGE)}, to its size`, 30, ({ heap }) => heap);
}
