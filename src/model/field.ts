import type { Path } from './path.js';
import type { Value } from './value.js';

/** Describes one setting, for building a settings page. `fields()` returns a list of these. */
export interface Field {
  readonly path: Path;
  readonly type:
    'boolean' | 'integer' | 'number' | 'string' | 'date' | 'bytes' | 'array' | 'table' | 'any';
  readonly default?: Value;
  readonly title?: string;
  readonly description?: string;
  /** The allowed values, if the setting is limited to a fixed list. */
  readonly choices?: readonly Value[];
  readonly minimum?: number;
  readonly maximum?: number;
  /** The JSON Schema `format` of a string, such as `'email'` or `'color'`. */
  readonly format?: string;
  readonly deprecated?: boolean;
}
