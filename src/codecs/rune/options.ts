import { PrefsError } from '../../model/errors.js';
import { takeTable } from '../../model/intake.js';
import { DEFAULT_LIMITS } from '../../model/limits.js';
import { BOOLEAN, checkOptions, invalidOption, TABLE } from '../../model/options.js';
import { spellInline, spellName } from './spelling.js';

export interface RuneOptions {
  /** With `false`, `$env` and `$sys` are errors. */
  readonly env?: boolean;
  /** With `false`, `gather` is an error. */
  readonly imports?: boolean;
  /** The `@` entries of a new file. */
  readonly metadata?: object;
}

export interface Settings {
  readonly env: boolean;
  readonly imports: boolean;
  /** The text of a new file. */
  readonly blank: string;
}

export function completeOptions(options: RuneOptions): Settings {
  checkOptions('runeCodec', options, { env: BOOLEAN, imports: BOOLEAN, metadata: TABLE });
  const { env = true, imports = true, metadata = {} } = options;
  return { env, imports, blank: spellMetadata(metadata) };
}

function spellMetadata(metadata: object): string {
  const style = { previous: '', defaults: {} };
  try {
    return Object.entries(takeTable(metadata, DEFAULT_LIMITS.depth))
      .map(([key, value]) => `@${spellName([key])} ${spellInline(value, [key], style)}\n`)
      .join('');
  } catch (error) {
    throw error instanceof PrefsError ? invalidOption('metadata', error.message, error) : error;
  }
}
