// What the command needs of the library beyond its public surface. The package does not export it.
export { MEMORY_FILES, type MemoryFiles } from './storage/memory-file.js';
