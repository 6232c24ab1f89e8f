import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { checkSaves, writeSavingApps } from './saving-app.mjs';
import { root, run, runAsNewUser } from './scratch.mjs';

const installed = (file) => path.join(import.meta.dirname, 'node_modules', file);

export const NEWER_NODES = ['node22/bin/node', 'node24/bin/node'].map(installed);
const RUNTIMES = [...NEWER_NODES, installed('bun/bin/bun')];

/** On each runtime the example prints what it prints on this Node, and both builds save. */
export function checkRuntimes(app) {
  const example = path.join(app, 'basic.mjs');
  fs.copyFileSync(path.join(root, 'examples', 'basic.mjs'), example);
  const expected = runAsNewUser(example).output;
  assert.match(expected, /^volume = 55$/m);
  const programs = writeSavingApps(app);

  for (const runtime of RUNTIMES) {
    assert.equal(runAsNewUser(example, runtime).output, expected);
    for (const program of programs) checkSaves(program, runtime);
    console.log(`runs on ${path.basename(runtime)} ${run(runtime, ['--version'], app).trim()}`);
  }
}
