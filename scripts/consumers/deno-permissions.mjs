import assert from 'node:assert/strict';
import path from 'node:path';
import { faultsOfSaving } from './restricted-app.mjs';
import { newFolder, run } from './scratch.mjs';

// The launcher in the deno package would first copy this binary into node_modules/deno.
const runtime = path.join(import.meta.dirname, 'node_modules', '@deno', 'linux-x64-glibc', 'deno');

const PERMISSIONS = ['read', 'write', 'env', 'sys'];
const refusal = /Deno's permissions deny access/;

/** The permission that is left out, and what has to come of it. */
const GRANTS = [
  ['nothing', { maySave: true }],
  ['read', { refusal }],
  ['write', { refusal }],
  ['env', { maySave: true, refusal }],
  ['sys', { maySave: true, refusal }],
];

const flagFor = (permission, folder) =>
  ['read', 'write'].includes(permission)
    ? `--allow-${permission}=${folder}`
    : `--allow-${permission}`;

/** On Deno a save works with the flags that its error names, and a refusal is put down to Deno. */
export function checkDenoPermissions(app) {
  const env = { DENO_DIR: newFolder(), DENO_NO_UPDATE_CHECK: '1', NO_COLOR: '1' };
  const faults = GRANTS.flatMap(([missing, expected]) => {
    const allowed = PERMISSIONS.filter((permission) => permission !== missing);
    const flags = (folder) => [
      'run',
      '--no-prompt',
      '--cached-only',
      ...allowed.map((permission) => flagFor(permission, folder)),
    ];
    const found = faultsOfSaving(app, { runtime, flags, env }, expected);
    return found.map((fault) => `deno with ${missing} missing, ${fault}`);
  });
  assert(faults.length === 0, faults.join('\n'));
  console.log(`saves, or names the missing flags, on ${run(runtime, ['-v'], app, env).trim()}`);
}
