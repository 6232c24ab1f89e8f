import type { Path } from './path.js';
import type { Value } from './value.js';

/** One setting, as a settings page needs it. */
export interface Field {
  readonly path: Path;
  readonly type:
    'boolean' | 'integer' | 'number' | 'string' | 'date' | 'bytes' | 'array' | 'table' | 'any';
  readonly default?: Value;
  readonly title?: string;
  readonly description?: string;
  /** The only values that it takes. */
  readonly choices?: readonly Value[];
  readonly minimum?: number;
  readonly maximum?: number;
  /** JSON Schema's name for the kind of text, such as `'email'` or `'color'`. */
  readonly format?: string;
  readonly deprecated?: boolean;
}
