// Which backend a path gets.
import type { Backend } from './backend.js';
import { DiskFile, type DiskFileOptions } from './disk-file.js';
import { MEMORY_FILES, MemoryFile, type MemoryFiles } from './memory-file.js';

export interface Backends {
  /** In memory or on the disk, as the options say. The path is absolute. */
  at(path: string): Backend;
  onDisk(path: string): Backend;
}

/** @param file The main file, whose mode and limits the others share. */
export function backendsFor(
  options: { readonly memory?: boolean | string; readonly [MEMORY_FILES]?: MemoryFiles },
  file: DiskFileOptions,
): Backends {
  const { memory = false, [MEMORY_FILES]: files = new Map() as MemoryFiles } = options;
  if (typeof memory === 'string') files.set(file.path, Buffer.from(memory));
  const volume = `memory ${Math.random()}`;
  const onDisk = (path: string): Backend => new DiskFile({ ...file, path });
  const at = (path: string): Backend =>
    memory !== false || files.has(path)
      ? new MemoryFile(path, files, volume, file.maxBytes)
      : onDisk(path);
  return { at, onDisk };
}
