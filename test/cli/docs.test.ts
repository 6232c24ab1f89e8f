// Runs the `console` blocks of the page, in one folder and in their order.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { onPosix } from '../storage/rig/sandbox.js';
import { BIN, commandLine, ROOT } from './rig.js';

const page = readFileSync(join(ROOT, 'docs', 'cli.md'), 'utf8');
const steps = [...page.matchAll(/^```console\n([^]*?)^```$/gm)]
  .flatMap(([, block]) => block.split(/^\$ /m).slice(1))
  .map((step) => /^(.*)\n([^]*)$/.exec(step).slice(1));

const cli = commandLine();

onPosix(
  'each command of docs/cli.md prints what the page shows',
  () => {
    mkdirSync(cli.box.at('node_modules'));
    for (const [name, folder] of [
      ['prefsmith', ROOT],
      ['typescript', join(ROOT, 'node_modules', 'typescript')],
    ]) {
      symlinkSync(folder, cli.box.at('node_modules', name));
    }
    expect(steps.length).toBeGreaterThan(10);
    for (const [command, output] of steps) {
      const script = `prefsmith() { "$NODE" "$BIN" "$@"; }; exec 2>&1; ${command}`;
      const options = cli.options();
      const env = { ...options.env, NODE: process.execPath, BIN };
      const { status, stdout } = spawnSync('sh', ['-c', script], {
        ...options,
        env,
        encoding: 'utf8',
      });
      expect([command, stdout, status]).toEqual([command, output, 0]);
    }
  },
  180_000,
);
