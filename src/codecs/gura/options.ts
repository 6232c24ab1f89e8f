import { BOOLEAN, checkOptions } from '../../model/options.js';

export interface GuraOptions {
  /** Whether a variable that no file defines is looked up in the environment. Default: `true`. */
  readonly env?: boolean;
  /** Whether a file may import others. Default: `true`. */
  readonly imports?: boolean;
  /** Whether to also read the less strict dialect of the Nim implementation. Default: `false`. */
  readonly lenient?: boolean;
}

export type Settings = Required<GuraOptions>;

export function completeOptions(options: GuraOptions): Settings {
  checkOptions('guraCodec', options, { env: BOOLEAN, imports: BOOLEAN, lenient: BOOLEAN });
  const { env = true, imports = true, lenient = false } = options;
  return { env, imports, lenient };
}
