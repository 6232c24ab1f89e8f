import { z } from 'zod';
import { middleKey, SIZES, valuesOf } from '../data.mjs';
import { Prefs } from '../library.mjs';
import { timeEach } from '../measure.mjs';
import { keys } from '../report.mjs';
import { filesOf, forEach, storesOf } from '../stores.mjs';

export async function get(report) {
  const all = SIZES.map((size) => ({ size, key: middleKey(size), stores: storesOf(size) }));
  for (const { size, key, stores } of all) {
    const times = await timeEach(forEach(stores, (store) => store.get(key)));
    report.medians(`get, ${keys(size)}`, times);
    if (size !== 100) continue;
    const job = `get, ${keys(size)}`;
    report.target(`${job}, to conf`, times.prefsmith / times.conf, 1 / 200);
    report.target(`${job}, to conf with cache`, times.prefsmith / times['conf with cache'], 0.2);
    report.bars(`Get, ${keys(size)}`, times);
  }
  const ours = await timeEach(
    Object.fromEntries(all.map(({ size, key, stores }) => [size, () => stores.prefsmith.get(key)])),
  );
  report.target(
    'get, 100,000 keys, to 100 keys, allowing for noise',
    ours[100_000] / ours[100],
    1.25,
  );
  await options(report);
}

async function options(report) {
  const [key, defaults] = [middleKey(100), valuesOf(100)];
  const open = (more) => new Prefs({ path: filesOf(100).prefsmith, ...more });
  const file = (name, more) => ({ name, path: filesOf(100).prefsmith, ...more });
  const layers = [
    file('system'),
    'user',
    file('project'),
    { name: 'env', env: 'BENCH_' },
    { name: 'flags', values: defaults },
    file('policy', { locks: true }),
  ];
  const stores = {
    plain: open({ defaults }),
    settings: open({ settings: schemaOf(defaults) }),
    'six layers': open({ defaults, layers }),
  };
  const { plain, ...others } = await timeEach(forEach(stores, (store) => store.get(key)));
  for (const [name, time] of Object.entries(others))
    report.target(`get with ${name}, to plain defaults, allowing for noise`, time / plain, 1.25);
}

function schemaOf(value) {
  if (typeof value !== 'object') return z[typeof value]().default(value);
  const members = Object.entries(value).map(([name, member]) => [name, schemaOf(member)]);
  return z.object(Object.fromEntries(members));
}
