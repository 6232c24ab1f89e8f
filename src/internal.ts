// What the command needs of the library beyond its public surface. The package does not export it.
export {
  BUILT_IN,
  DEFAULT_FORMAT,
  FORMAT_NAMES,
  formatOfExtension,
  impliedOptions,
} from './codecs/registry.js';
export { parseKey } from './model/key.js';
export { nearMiss } from './model/near-miss.js';
export { MEMORY_FILES, type MemoryFiles } from './storage/memory-file.js';
