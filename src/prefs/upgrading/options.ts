// The options `migrations` and `versionKey`, checked and completed.
import { Editor } from '../../document/editor.js';
import type { Format } from '../../document/format.js';
import { describe } from '../../model/describe.js';
import { messageOf, PrefsError } from '../../model/errors.js';
import { parseKey } from '../../model/key.js';
import { invalidOption } from '../../model/options.js';
import { showPath } from '../../model/path.js';
import type { Prefs } from '../prefs.js';
import { VersionKey } from './version-key.js';

/** By the version that each leads to, counted from 1. */
export type Migrations = Readonly<Record<number, (prefs: Prefs) => unknown>>;

export interface Upgrades {
  /** In the order in which they run. */
  readonly migrations: readonly (readonly [number, Migrations[number]])[];
  /** Undefined if the application knows nothing of versions. */
  readonly version: VersionKey | undefined;
}

export function completeUpgrades(
  options: { readonly migrations?: Migrations; readonly versionKey?: string },
  format: Format,
): Upgrades {
  const migrations = Object.entries(options.migrations ?? {})
    .map(([name, migration]) => checked(name, migration))
    .sort(([a], [b]) => a - b);
  if (!options.migrations && options.versionKey === undefined) {
    return { migrations, version: undefined };
  }
  const latest = migrations.at(-1)?.[0] ?? 0;
  return { migrations, version: keyOf(options.versionKey ?? 'prefsVersion', latest, format) };
}

function checked(name: string, migration: Migrations[number]): Upgrades['migrations'][number] {
  if (!/^[1-9]\d{0,14}$/.test(name)) {
    throw invalidOption('migrations', `number them with whole numbers from 1, not "${name}"`);
  }
  if (typeof migration === 'function') return [Number(name), migration];
  throw invalidOption('migrations', `${name} must be a function, not ${describe(migration)}`);
}

function keyOf(key: string, latest: number, format: Format): VersionKey {
  let version: VersionKey;
  try {
    version = new VersionKey(parseKey(key), latest, format);
    version.stamp(Editor.blank(format));
  } catch (error) {
    throw error instanceof PrefsError
      ? invalidOption('versionKey', messageOf(error), error)
      : error;
  }
  if (!version.isInTheWay(format.context.defaults)) return version;
  throw invalidOption(
    'versionKey',
    `${showPath(version.path)} clashes with a key of the defaults; choose one that they do not use`,
  );
}
