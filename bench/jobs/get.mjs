import { middleKey, SIZES } from '../data.mjs';
import { timeEach } from '../measure.mjs';
import { keys } from '../report.mjs';
import { forEach, storesOf } from '../stores.mjs';

export async function get(report) {
  const all = SIZES.map((size) => ({ size, key: middleKey(size), stores: storesOf(size) }));
  for (const { size, key, stores } of all) {
    const times = await timeEach(forEach(stores, (store) => store.get(key)));
    report.medians(`get, ${keys(size)}`, times);
    if (size === 100)
      report.target(`get, ${keys(size)}, to conf`, times.prefsmith / times.conf, 1 / 200);
  }
  const ours = await timeEach(
    Object.fromEntries(all.map(({ size, key, stores }) => [size, () => stores.prefsmith.get(key)])),
  );
  report.target(
    'get, 100,000 keys, to 100 keys, allowing for noise',
    ours[100_000] / ours[100],
    1.25,
  );
}
