import { once } from 'node:events';
import { utimesSync, writeFileSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { parse } from 'smol-toml';
import { failure, onPosix } from '../storage/rig/sandbox.js';
import { APP, builtPackage } from './rig.js';

const { box, open, start, leftovers } = builtPackage();
const NAMES = [...'abcdefgh'];
const LONG = 180_000;

/** The tables that the writers have after so many rounds. */
function tables(rounds: number) {
  const keys = Object.fromEntries(Array.from({ length: rounds }, (_, n) => [`k${n}`, n]));
  return Object.fromEntries(NAMES.map((name) => [name, keys]));
}

async function inThread(name: string) {
  const [code] = await once(new Worker(APP, { argv: ['write', box.path, name] }), 'exit');
  return `${code}: `;
}

test.each([
  ['processes', (name: string) => start('write', name).outcome()],
  ['threads', inThread],
])(
  'eight %s lose nothing, and a reader sees only whole files',
  async (_, write) => {
    open().close();
    const seen: number[] = [];
    const reader = setInterval(() => seen.push(Number(parse(box.text()).count)), 50);
    const outcomes = await Promise.all(NAMES.map(write)).finally(() => clearInterval(reader));
    expect(outcomes).toEqual(NAMES.map(() => '0: '));
    expect(new Set(seen).size).toBeGreaterThan(1);
    expect(seen.filter((count, index) => !(count >= (seen[index - 1] ?? 0)))).toEqual([]);
    expect(parse(box.text())).toEqual({ count: 800, ...tables(100) });
    expect(leftovers()).toEqual([]);
  },
  LONG,
);

test(
  'eight processes that flush lose nothing',
  async () => {
    const outcomes = await Promise.all(NAMES.map((name) => start('flush', name).outcome()));
    expect(outcomes).toEqual(NAMES.map(() => '0: '));
    expect(parse(box.text())).toEqual({ count: 0, ...tables(20) });
  },
  LONG,
);

onPosix(
  '100 kills lose nothing acknowledged, and the next save clears up at once',
  async () => {
    const bystander = 'prefs.toml.20240101';
    writeFileSync(box.at(bystander), '');
    let roundsWithRemains = 0;
    for (let round = 0; round < 100; round++) {
      const writer = start('countForEver');
      await writer.says('\n');
      await new Promise((resolve) => setTimeout(resolve, Math.random() * 10));
      await writer.kill();
      if (leftovers().length > 1) roundsWithRemains++;
      const acknowledged = Number(writer.output.trim().split('\n').at(-1));
      const prefs = open({ lockTimeout: 0 });
      expect([acknowledged, acknowledged + 1]).toContain(prefs.get('count'));
      prefs.set('round', round);
      prefs.close();
      expect(leftovers()).toEqual([bystander]);
    }
    expect(roundsWithRemains).toBeGreaterThan(0);
  },
  LONG,
);

test('a live holder keeps its lock, and LOCKED names the lock and its owner', async () => {
  const prefs = open({ lockTimeout: 50 });
  const holder = start('hold');
  await holder.says('holding');
  const names = leftovers();
  for (const name of names) utimesSync(box.at(name), 1, 1);
  const words = `50 ms for the lock ${box.path}.lock, which belongs to process ${holder.process.pid}`;
  expect(() => prefs.set('count', 1)).toThrow(failure('LOCKED', words));
  expect([prefs.get('count'), open().get('count'), leftovers()]).toEqual([0, 0, names]);
});

test.each([-1, NaN, '5'])('a lockTimeout of %p is refused', (lockTimeout) => {
  expect(() => open({ lockTimeout })).toThrow(failure('INVALID_OPTION', 'lockTimeout'));
});
