// Noticing that files may have changed. Nothing here keeps the process alive.
import { statSync, watch, type FSWatcher } from 'node:fs';
import { basename, dirname, win32 } from 'node:path';
import { clearInterval, clearTimeout, setInterval, setTimeout } from 'node:timers';
import type { Watcher } from './backend.js';
import { followLinks } from './links.js';

/** Milliseconds without a change after which a writer is taken to have finished. */
const QUIET = 30;
/** So many of those spans may pass before a file that never rests is reported all the same. */
const MOST_SPANS = 10;
/** The system misses some changes: on network drives, past its limits, and in links on the way. */
const POLL = 1000;

/** A folder that exists, and the name in it that is the file or leads towards it. */
interface Post {
  readonly folder: string;
  readonly name: string;
}

/** Follows paths, whatever file is at them: a watch on the file itself would end at a rename. */
export class DiskWatcher implements Watcher {
  #paths: readonly string[] = [];
  /** By post and the folder's identity, since one that was made anew needs a new watch. */
  readonly #watches = new Map<string, FSWatcher>();
  #seen = '';
  #poll: NodeJS.Timeout | undefined;
  #settling: NodeJS.Timeout | undefined;

  constructor(private readonly onChange: () => void) {}

  /** Reports once, as the files may have changed since they were read. */
  follow(paths: readonly string[]): void {
    if (paths.join('\0') === this.#paths.join('\0')) return;
    this.#paths = paths;
    this.#poll ??= setInterval(() => {
      if (this.#state() !== this.#seen) this.#stir();
    }, POLL).unref();
    this.#stir();
  }

  close(): void {
    clearInterval(this.#poll);
    clearTimeout(this.#settling);
    this.#poll = this.#settling = undefined;
    this.#paths = [];
    this.#post();
  }

  #stir(): void {
    if (!this.#settling) this.#settle(this.#state(), 1);
  }

  #settle(before: string, span: number): void {
    this.#settling = setTimeout(() => {
      this.#post();
      const state = this.#state();
      if (state !== before && span < MOST_SPANS) {
        this.#settle(state, span + 1);
        return;
      }
      [this.#settling, this.#seen] = [undefined, state];
      this.onChange();
    }, QUIET).unref();
  }

  #state(): string {
    return this.#paths.map(stateOf).join();
  }

  /** Moves the watches to where the paths, and the links among them, lead now. */
  #post(): void {
    const posts = this.#paths.flatMap((path) => [postFor(path), postFor(followLinks(path))]);
    const wanted = new Map(posts.map((post) => [`${folderId(post.folder)}/${post.name}`, post]));
    for (const id of this.#watches.keys()) if (!wanted.has(id)) this.#drop(id);
    for (const [id, post] of wanted) if (!this.#watches.has(id)) this.#add(id, post);
  }

  #add(id: string, { folder, name }: Post): void {
    const restart = (): void => {
      this.#drop(id);
      this.#stir();
    };
    try {
      const handle = watch(folder, { persistent: false }, (_, changed) => {
        // A folder that is deleted or moved reports its own name. Windows gives its whole path.
        if (changed === basename(folder) || win32.isAbsolute(changed ?? '')) restart();
        else if (changed === null || changed === name) this.#stir();
      });
      this.#watches.set(id, handle.on('error', restart));
    } catch {
      // The poll still sees the changes, only later.
    }
  }

  #drop(id: string): void {
    this.#watches.get(id)?.close();
    this.#watches.delete(id);
  }
}

function postFor(path: string): Post {
  const folder = dirname(path);
  const isFound = folder === path || folderId(folder) !== undefined;
  // On Windows, libuv may abort when it watches a path with a short name, such as RUNNER~1.
  return isFound ? { folder: followLinks(folder), name: basename(path) } : postFor(folder);
}

function folderId(path: string): string | undefined {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isDirectory() ? `${path}:${stats.dev}:${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

/** Differs once the file at `path` has been written or replaced. */
export function stateOf(path: string): string {
  try {
    const { dev, ino, size, mtimeNs, ctimeNs } = statSync(path, { bigint: true });
    return [dev, ino, size, mtimeNs, ctimeNs].join(':');
  } catch (error) {
    // Missing and denied are states too, and whoever reads the file can say which.
    return String(error);
  }
}
