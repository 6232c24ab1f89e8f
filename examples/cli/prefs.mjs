// Where the settings come from.
import { join } from 'node:path';
import { Prefs } from 'prefsmith';
import { settings } from './settings.mjs';

/** `flags` has values by key path. `system` is the folder of the administrator's files. */
export function openPrefs({ system, flags, readOnly }) {
  return new Prefs({
    appName: 'todos',
    settings,
    readOnly,
    layers: [
      { name: 'system', path: join(system, 'prefs.toml') },
      'user',
      // A project is somebody else's. It may say what to look for, but not how to print it.
      { name: 'project', path: '.todos.toml', keys: ['markers', 'ignoreCase'] },
      { name: 'env', env: 'TODOS_' },
      { name: 'flags', values: flags },
      { name: 'policy', path: join(system, 'policy.toml'), locks: true },
    ],
  });
}
