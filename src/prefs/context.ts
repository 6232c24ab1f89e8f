// A codec's context, checked, and completed from Node.
import { resolve } from 'node:path';
import type { Context } from '../document/context.js';
import { PrefsError } from '../model/errors.js';
import { takeTable } from '../model/intake.js';
import { DEFAULT_LIMITS, type Limits } from '../model/limits.js';
import type { Machine } from '../model/machine.js';
import {
  checkOptions,
  COUNT,
  FUNCTION,
  invalidOption,
  oneOf,
  rule,
  TABLE,
  TEXT,
} from '../model/options.js';
import { EMPTY_TABLE, type Table } from '../model/value.js';
import { decode } from '../storage/encoding.js';
import { heapHasRoom, heapLimit } from '../storage/heap.js';
import { describeMachine } from '../storage/machine.js';
import { readBytes } from '../storage/reading.js';

/** What `parse`, `stringify` and `parseDocument` may be told besides the text. */
export interface ContextOptions {
  /** Names the file in errors, and anchors its imports. */
  readonly path?: string;
  /** They decide types, and add no keys. */
  readonly defaults?: object;
  /** By default `process.env`. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** The text of an imported file, or `undefined` if there is none. By default from the disk. */
  readonly readFile?: (path: string) => string | undefined;
  readonly limits?: Partial<Limits>;
  /** With `'skip'`, an entry that has a syntax error is left out, and its text is kept. */
  readonly onCorrupt?: 'throw' | 'skip';
}

const RULES = {
  path: TEXT,
  defaults: TABLE,
  env: rule('an object', (value) => typeof value === 'object' && value !== null),
  readFile: FUNCTION,
  limits: TABLE,
  onCorrupt: oneOf('throw', 'skip'),
};

export function completeContext(options: ContextOptions = {}): Context {
  checkOptions('a context', options, RULES);
  const limits = completeLimits(options.limits);
  let machine: Machine | undefined;
  return {
    path: options.path,
    defaults: options.defaults ? takeDefaults(options.defaults, limits) : EMPTY_TABLE,
    env: options.env ?? process.env,
    readFile: options.readFile ?? ((path) => readText(path, limits)),
    machine: () => (machine ??= describeMachine()),
    limits,
    heap: { limit: heapLimit, hasRoom: heapHasRoom },
    onCorrupt: options.onCorrupt ?? 'throw',
  };
}

function completeLimits(limits: Partial<Limits> = {}): Limits {
  checkOptions('limits', limits, { bytes: COUNT, depth: COUNT });
  return {
    bytes: limits.bytes ?? DEFAULT_LIMITS.bytes,
    depth: limits.depth ?? DEFAULT_LIMITS.depth,
  };
}

function takeDefaults(defaults: object, { depth }: Limits): Table {
  try {
    return takeTable(defaults, depth);
  } catch (error) {
    throw error instanceof PrefsError ? invalidOption('defaults', error.message, error) : error;
  }
}

function readText(path: string, limits: Limits): string | undefined {
  const bytes = readBytes(resolve(path), limits.bytes);
  return bytes && decode(bytes).text;
}
