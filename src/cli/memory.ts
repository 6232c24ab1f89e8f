// Files that the command keeps in memory: standard input, and the draft of a conversion.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Prefs, type PrefsOptions } from '../index.js';
import { MEMORY_FILES, type MemoryFiles } from '../internal.js';

const files: MemoryFiles = new Map();

/** The path of a new file in memory, which is missing until it gets `bytes`. */
export function memoryPath(name: string, bytes?: Uint8Array): string {
  const path = resolve('/<memory>', String(files.size), name);
  files.set(path, bytes);
  return path;
}

export function writeMemory(path: string, text: string): void {
  files.set(path, Buffer.from(text));
}

export function isInMemory(path: string): boolean {
  return files.has(path);
}

/** The bytes of a file in memory or on the disk. */
export function bytesOf(path: string): Uint8Array {
  return files.get(path) ?? readFileSync(path);
}

/** A `Prefs` that finds the files in memory too, for its own path and for `saveAs`. */
export function open(options: PrefsOptions): Prefs {
  return new Prefs({ ...options, [MEMORY_FILES]: files } as PrefsOptions);
}
