// An editor takes no lock. This process is the editor, and the app is another.
import { appendFileSync, renameSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { parse } from 'smol-toml';
import { builtPackage } from './rig.js';

const { box, start } = builtPackage();
const SAVES = 300;

const WAYS = {
  append: (line: string) => appendFileSync(box.path, line),
  rename(line: string) {
    writeFileSync(box.at('buffer'), box.text() + line);
    renameSync(box.at('buffer'), box.path);
  },
};

test.each(['blocking', 'background'])(
  'an app that makes a %s save every 16 ms loses at most 3 of 600 hand saves',
  async (saves) => {
    const app = start('tick', saves);
    await app.says('ticking');
    const keys: string[] = [];
    const counts = new Set();
    for (const [way, save] of Object.entries(WAYS)) {
      for (let count = 0; count < SAVES; count++) {
        await sleep(5 + ((count * 7) % 19));
        keys.push(way + count);
        save(`${way + count} = true\n`);
        counts.add(/count = (\d+)/.exec(box.text())?.[1]);
      }
    }
    app.process.stdin.end();
    expect(await app.outcome()).toBe('0: ticking');
    const stored = parse(box.text());
    const lost = keys.filter((key) => !(key in stored));
    process.stdout.write(`${saves} saves: ${lost.length} of ${keys.length} hand saves lost\n`);
    expect(counts.size).toBeGreaterThan(50);
    expect(lost.length).toBeLessThanOrEqual(3);
  },
  120_000,
);
