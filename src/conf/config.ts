// The `Config` of a conf store. Using `configure` would bundle every format and slow start-up.
import type { Codec } from '../document/codec.js';
import { MOST_DEPTH } from '../model/limits.js';
import { EMPTY_TABLE } from '../model/value.js';
import type { Config } from '../prefs/config.js';
import { completeContext } from '../prefs/context.js';
import { DiskFile } from '../storage/disk-file.js';

/** conf has no limits, so these are set as high as possible. */
const LIMITS = { bytes: 2 ** 28, depth: MOST_DEPTH };

/** A `Config` without defaults or validation, because `Content` applies those by conf's rules. */
export function configFor(path: string, codec: Codec, mode: number): Config {
  const backendAt = (at: string): DiskFile =>
    new DiskFile({ path: at, mode, lockTimeout: 5000, maxBytes: LIMITS.bytes });
  return {
    backend: backendAt(path),
    backendAt,
    format: {
      codec,
      context: completeContext({ path, limits: LIMITS }),
      coerces: false,
      stockComments: [],
    },
    encoding: undefined,
    mirrorsFile: true,
    writesThrough: true,
    saveDelay: undefined,
    watch: false,
    readOnly: false,
    recovers: false,
    skips: false,
    defaults: EMPTY_TABLE,
    writeDefaults: false,
    newFile: () => ({ text: '', values: EMPTY_TABLE }),
    checkTypes: false,
    schema: undefined,
    declaration: undefined,
    fields: () => [],
    jsonSchema: () => ({}),
    schemaFile: undefined,
    layers: undefined,
    importFrom: undefined,
    version: undefined,
    reserved: [],
    onProblem: undefined,
  };
}
