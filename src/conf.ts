export { Conf as default } from './conf/conf.js';
export type { Options } from './conf/conf.js';
export type { Schema } from './conf/types.js';
