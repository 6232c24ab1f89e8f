// Edits that change the structure of a file: a new key, and a longer list.
import { inTurns, timeEach } from '../measure.mjs';
import { keys } from '../report.mjs';
import { CODECS, confOf, forEach, prefsOf } from '../stores.mjs';

const ADDS = 100;

const tableFor = (count, size) => `table${(count * 7) % (size / 10)}`;

const DURABLE = {
  'add a key': (store, count) => store.set(`${tableFor(count, 10_000)}.added${count}`, count),
  'append to a list': (store, count) =>
    store.set('recent', [...store.get('recent', []), `file ${count}.txt`]),
};

export async function add(report) {
  for (const codec of CODECS) {
    for (const [name, edit] of Object.entries(DURABLE)) {
      const stores = {
        prefsmith: prefsOf(10_000, { codec }),
        conf: confOf(10_000),
        'conf with cache': confOf(10_000, { cache: true }),
      };
      const times = await timeEach(forEach(stores, edit));
      const job = `durable: ${name}, ${codec}, ${keys(10_000)}`;
      report.medians(job, times);
      report.target(`${job}, to conf`, times.prefsmith / times.conf, 1);
      if (codec === 'toml') report.bars(`Durable: ${name}, ${keys(10_000)}`, times);
    }
    await unsaved(report, codec);
  }
}

/** Each turn opens the file anew, so that its tables stay at about ten keys. */
async function unsaved(report, codec) {
  const turn = (size) => () => {
    const prefs = prefsOf(size, { codec, autosave: false });
    prefs.set('table0.first', 0);
    globalThis.gc();
    const start = performance.now();
    for (let count = 0; count < ADDS; count++) prefs.set([tableFor(count, size), 'added'], count);
    return (performance.now() - start) / ADDS;
  };
  const times = await inTurns({ prefsmith: turn(10_000), [keys(1_000)]: turn(1_000) }, 31);
  const job = `add a key without a save, ${codec}, ${keys(10_000)}`;
  report.medians(job, times);
  report.target(`${job}, to ${keys(1_000)}`, times.prefsmith / times[keys(1_000)], 3);
}
