import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { seeded } from '../properties/random.js';
import { sandbox } from '../storage/rig/sandbox.js';

const box = sandbox();

test('random calls with random options do as they do in conf', () => {
  const { seed, numRuns } = seeded(200);
  const args = [join(__dirname, 'differential.mjs'), String(seed), String(numRuns), box.folder];
  const counts = JSON.parse(
    execFileSync(process.execPath, args, { encoding: 'utf8', timeout: 280_000 }),
  );
  expect(counts.calls).toBeGreaterThan(4 * counts.errors);
  expect(Math.min(counts.errors, counts.events, counts.steps)).toBeGreaterThan(0);
}, 300_000);
