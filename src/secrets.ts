export type { Cipher, SafeStorage, SecretsOptions } from './secrets/options.js';
export { Secrets } from './secrets/secrets.js';
