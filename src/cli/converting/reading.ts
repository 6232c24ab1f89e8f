// What a conversion starts from.
import type { Codec, Table, CodecName } from '../../index.js';
import { codecFor } from '../formats.js';
import { bytesOf } from '../memory.js';
import { demandFile, openSource, pathOf, warnOfProblems, withGivenNames } from '../source.js';
import { extrasOf, NO_EXTRAS, type Extras } from './extras.js';
import { unpack } from './message-pack.js';
import { defaultExportOf } from './module.js';
import type { Input } from './sides.js';

export interface Source {
  readonly format: Input['format'];
  readonly values: Table;
  readonly extras: Extras;
  /** Writes a copy with the comments. Values alone have none to copy. */
  readonly saveAs?: (path: string, codec: CodecName | Codec, defaults: Table) => void;
}

export async function read({ file, format, flags }: Input): Promise<Source> {
  demandFile(file);
  if (format === 'module' || format === 'msgpack') {
    const path = pathOf(file);
    const values =
      format === 'module'
        ? await defaultExportOf(file)
        : unpack(bytesOf(path), withGivenNames(path));
    return { format, values, extras: NO_EXTRAS };
  }
  const prefs = openSource(file, flags);
  warnOfProblems(prefs);
  return {
    format,
    values: prefs.content,
    extras: extrasOf(prefs, codecFor(file, flags)),
    saveAs(path, codec, defaults) {
      const hasDefaults = Object.keys(defaults).length > 0;
      (hasDefaults ? openSource(file, flags, defaults) : prefs).saveAs(path, codec);
    },
  };
}
