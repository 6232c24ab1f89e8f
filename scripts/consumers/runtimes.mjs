import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { checkSaves, writeSavingApps } from './saving-app.mjs';
import { root, run, runAsNewUser } from './scratch.mjs';

const RUNTIMES = ['node22/bin/node', 'node24/bin/node', 'bun/bin/bun'];

/** On each runtime the example prints what it prints on this Node, and both builds save. */
export function checkRuntimes(app) {
  const example = path.join(app, 'basic.mjs');
  fs.copyFileSync(path.join(root, 'examples', 'basic.mjs'), example);
  const expected = runAsNewUser(example).output;
  assert.match(expected, /^volume = 55$/m);
  const programs = writeSavingApps(app);

  for (const name of RUNTIMES) {
    const runtime = path.join(import.meta.dirname, 'node_modules', name);
    assert.equal(runAsNewUser(example, runtime).output, expected);
    for (const program of programs) checkSaves(program, runtime);
    console.log(`runs on ${path.basename(name)} ${run(runtime, ['--version'], app).trim()}`);
  }
}
