import { join } from 'node:path';
import { Actor } from '../storage/rig/actors.js';
import { sandbox } from '../storage/rig/sandbox.js';

const { Prefs } = require('../../dist/index.cjs');

export const APP = join(__dirname, 'app.cjs');

/** A file in an empty folder, for the built package here and in other processes. */
export function builtPackage() {
  const box = sandbox();
  const actors: Actor[] = [];
  afterEach(() => Promise.all(actors.splice(0).map((actor) => actor.kill())));
  return {
    box,
    open: (options = {}) => new Prefs({ path: box.path, defaults: { count: 0 }, ...options }),
    start(role: string, name = '', wrapper: string[] = []) {
      const actor = new Actor([...wrapper, process.execPath, APP, role, box.path, name]);
      actors.push(actor);
      return actor;
    },
    /** All in the folder but the file and its last good copy. */
    leftovers: () => box.names().filter((name) => !/^prefs\.toml(\.last-good)?$/.test(name)),
  };
}
