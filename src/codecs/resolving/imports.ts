import { Tree } from '../../document/tree/tree.js';
import { messageOf, PrefsError } from '../../model/errors.js';
import type { Expansion } from './expansion.js';
import { normalized, pathBeside } from './file-paths.js';

/** The other files that one file draws on, directly or not. */
export class Imports {
  readonly #read = new Set<string>();

  constructor(
    private readonly main: Tree,
    private readonly expansion: Expansion,
  ) {
    if (main.context.path !== undefined) this.#read.add(normalized(main.context.path));
  }

  /** The file that `target` names, as `importer` spells it. */
  resolve({ context: { path, env } }: Tree, target: string): string {
    return pathBeside(path, target, env.HOME ?? env.USERPROFILE);
  }

  /** Whether that is the main file or one that has been loaded. Loading it again could be a cycle. */
  has(path: string): boolean {
    return this.#read.has(path);
  }

  /** An empty tree on the text of a resolved path, or nothing if it is missing. `offset` is the import's. */
  load(path: string, importer: Tree, offset: number): Tree | undefined {
    const text = this.#text(path, importer, offset);
    this.main.imports.set(path, text);
    if (text === undefined) return undefined;
    this.#read.add(path);
    this.expansion.spend(text.length, importer, offset);
    return new Tree(text.replace(/^\uFEFF/, ''), { ...this.main.context, path });
  }

  #text(path: string, importer: Tree, offset: number): string | undefined {
    try {
      return path.includes('\0') ? undefined : this.main.context.readFile(path);
    } catch (cause) {
      if ((Object(cause) as { code?: unknown }).code === 'ENOENT') return undefined;
      const code = cause instanceof PrefsError ? cause.code : 'IO';
      if (code === 'PARSE') throw cause;
      throw new PrefsError(code, importer.positions.framed(offset, messageOf(cause)), { cause });
    }
  }
}
