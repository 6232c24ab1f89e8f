// Internals that the CLI needs. The package does not export this module.
export { parseKey } from './model/key.js';
export { nearMiss } from './model/near-miss.js';
export { BUILT_IN_FORMATS } from './prefs/formats-key.js';
export { MEMORY_FILES, type MemoryFiles } from './storage/memory-file.js';
