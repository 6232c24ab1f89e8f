import { chmodSync, statSync } from 'node:fs';
import { ParseError, Prefs, type PrefsOptions, type Value } from '../index.js';
import type { SecretsOptions } from './options.js';

const FIXED: PrefsOptions = { codec: 'json', mode: 0o600, writeDefaults: false };

/**
 * The file of encrypted entries. It is reopened for each call, so a secret is gone as soon as
 * another process deletes the entry or the file.
 */
export class SecretsFile {
  readonly path: string;
  readonly #inMemory: Prefs | undefined;

  constructor({ appName, path = 'secrets.json', memory = false }: SecretsOptions) {
    const readOnly = memory === false;
    const prefs = withoutExcerpt(() => new Prefs({ ...FIXED, appName, path, memory, readOnly }));
    this.path = prefs.path;
    if (readOnly) prefs.close();
    else this.#inMemory = prefs;
  }

  names(): string[] {
    return this.#use('read', (prefs) => prefs.keys());
  }

  get(name: string): Value | undefined {
    return this.#use('read', (prefs) => prefs.get([name]));
  }

  set(name: string, entry: string): void {
    this.#use('write', (prefs) => prefs.set([name], entry));
  }

  /** Replaces an entry, but only if it still equals `expected` once the lock is held. */
  replace(name: string, expected: Value, entry: string): void {
    this.#use('write', (prefs) =>
      prefs.batch(() => {
        if (prefs.get([name]) === expected) prefs.set([name], entry);
      }),
    );
  }

  delete(name: string): boolean {
    // Check `has` first, because `delete` takes the lock, which would create the folder.
    return this.#use('write', (prefs) => prefs.has([name]) && prefs.delete([name]));
  }

  #use<T>(access: 'read' | 'write', work: (prefs: Prefs) => T): T {
    return withoutExcerpt(() => {
      if (this.#inMemory) return work(this.#inMemory);
      if (access === 'write') makePrivate(this.path);
      const prefs = new Prefs({ ...FIXED, path: this.path, readOnly: access === 'read' });
      try {
        return work(prefs);
      } finally {
        prefs.close();
      }
    });
  }
}

/** Restricts the file to its owner. `Prefs` would keep a wider mode, and use it for backups too. */
function makePrivate(path: string): void {
  try {
    const stats = statSync(path);
    if (stats.isFile() && (stats.mode & 0o177) !== 0) chmodSync(path, stats.mode & 0o600);
  } catch {
    // The file is missing, belongs to another user, or has no mode. If that stops the save, the
    // save reports it.
  }
}

/** Removes the quoted line from a syntax error, since someone may have pasted a secret there. */
function withoutExcerpt<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { file, line, column } = error;
    const fault = 'the secrets are not a valid JSON object; fix the file, or remove it';
    throw new ParseError(`${String(file)}:${line}:${column}: ${fault}`, { file, line, column });
  }
}
