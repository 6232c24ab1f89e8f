import assert from 'node:assert/strict';
import { faultsOfSaving } from './restricted-app.mjs';
import { NEWER_NODES } from './runtimes.mjs';
import { run } from './scratch.mjs';

const REFUSED = { refusal: /--allow-fs-read.*--allow-fs-write/ };

/** What is allowed in the file's folder, and what has to come of it. */
const GRANTS = [
  [['read', 'write'], { maySave: true }],
  [['read'], REFUSED],
  [['write'], REFUSED],
];

/** Under Node's permission model a save works in an allowed folder, and a refusal names the flags. */
export function checkNodePermissions(app) {
  for (const runtime of [process.execPath, ...NEWER_NODES]) {
    const version = run(runtime, ['--version'], app).trim();
    const model = version.startsWith('v20.') ? '--experimental-permission' : '--permission';
    const faults = GRANTS.flatMap(([allowed, expected]) => {
      const flags = (folder) => [
        model,
        `--allow-fs-read=${app}`,
        ...allowed.map((access) => `--allow-fs-${access}=${folder}`),
      ];
      const found = faultsOfSaving(app, { runtime, flags }, expected);
      return found.map((fault) => `node ${version} with ${allowed.join(' and ')}, ${fault}`);
    });
    assert(faults.length === 0, faults.join('\n'));
    console.log(`saves, or names the missing flags, on node ${version} with ${model}`);
  }
}
