import fs from 'node:fs';
import path from 'node:path';
import { fileWith, middleKey, SIZES } from '../data.mjs';
import { inTurns, timeEach } from '../measure.mjs';
import { keys } from '../report.mjs';
import { CODECS, forEach, prefsOf, storesOf } from '../stores.mjs';

/** The least that a durable save can do: write, sync, rename, and sync the folder. */
function floorFor(text) {
  const [file, bytes] = [fileWith('floor.toml', text), Buffer.from(text)];
  const synced = (target, flags, work) => {
    const descriptor = fs.openSync(target, flags);
    work?.(descriptor);
    fs.fsyncSync(descriptor);
    fs.closeSync(descriptor);
  };
  return () => {
    synced(`${file}.new`, 'w', (descriptor) => fs.writeSync(descriptor, bytes));
    fs.renameSync(`${file}.new`, file);
    if (process.platform !== 'win32') synced(path.dirname(file), 'r');
  };
}

export async function durable(report) {
  for (const size of SIZES) {
    const [stores, key] = [storesOf(size), middleKey(size)];
    const jobs = forEach(stores, (store, count) => store.set(key, count));
    const times = await timeEach(
      { ...jobs, floor: floorFor(String(stores.prefsmith)) },
      size > 10_000 ? 9 : 41,
    );
    const job = `durable set, ${keys(size)}`;
    report.medians(job, times);
    if (size === 100) report.target(`${job}, to the floor`, times.prefsmith / times.floor, 2.3);
    if (size === 10_000) report.target(`${job}, to conf`, times.prefsmith / times.conf, 1 / 2);
    if (size === 100 || size === 10_000) report.bars(`Durable: set a value, ${keys(size)}`, times);
  }
}

export async function listener(report) {
  for (const codec of CODECS) {
    const open = () => prefsOf(10_000, { codec, autosave: false });
    const [stores, key] = [{ prefsmith: open(), 'without one': open() }, middleKey(10_000)];
    let calls = 0;
    stores.prefsmith.onChange(() => calls++);
    const times = await timeEach(forEach(stores, (store, count) => store.set(key, count)));
    if (calls === 0) throw new Error('the listener was not called');
    const job = `set without a save, with a listener, ${codec}, ${keys(10_000)}`;
    report.medians(job, times);
    report.target(`${job}, to without one`, times.prefsmith / times['without one'], 3);
  }
}

export async function background(report) {
  const [stores, key] = [storesOf(1_000, { autosave: 100 }), middleKey(1_000)];
  const times = await timeEach(forEach(stores, (store, count) => store.set(key, count)));
  stores.prefsmith.close();
  const job = `set with background saves, ${keys(1_000)}`;
  report.medians(job, times);
  report.target(`${job}, to conf`, times.prefsmith / times.conf, 1 / 50);
}

/** The longest time between two turns of the event loop, until `work` has settled. */
async function longestStall(work) {
  let [last, longest, isDone] = [performance.now(), 0, false];
  const done = work().finally(() => (isDone = true));
  while (!isDone) {
    await new Promise(setImmediate);
    const now = performance.now();
    [last, longest] = [now, Math.max(longest, now - last)];
  }
  await done;
  return longest;
}

export async function stall(report) {
  const key = middleKey(1_000);
  const [manual, direct] = [prefsOf(1_000, { autosave: false }), prefsOf(1_000)];
  let count = 0;
  const times = await inTurns(
    {
      prefsmith() {
        manual.set(key, ++count);
        return longestStall(() => manual.flush());
      },
      'a durable set'() {
        const start = performance.now();
        direct.set(key, ++count);
        return performance.now() - start;
      },
    },
    401,
  );
  const job = `longest stall in a background save, ${keys(1_000)}`;
  report.medians(job, times);
  report.target(`${job}, to a durable set`, times.prefsmith / times['a durable set'], 1 / 2);
}
