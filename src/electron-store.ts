export { ElectronStore as default, type Options } from './conf/electron-store.js';
export type { Schema } from './conf/types.js';
