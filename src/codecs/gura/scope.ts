// What a file shares with those that it imports: variables, and the record of what was read.
import type { Tree } from '../../document/tree/tree.js';
import { Expansion } from '../resolving/expansion.js';
import { Imports } from '../resolving/imports.js';
import type { Cursor } from '../scanning/cursor.js';
import type { Settings } from './options.js';

type Variable = string | number | bigint;

const WORD = /\w+/y;
// An open repeat would overflow the stack on millions of letters outside Latin-1.
const LAX_PIECE = /[^\p{Cc}\p{Z}\p{Cf}:$[\],"'#`\\]{1,4096}/uy;

export class Scope {
  readonly #variables = new Map<string, Variable>();
  /** Those whose definition is skipped. The environment must not stand in for them. */
  readonly #broken = new Set<string>();
  readonly #expansion: Expansion;
  readonly #imports: Imports;

  constructor(
    main: Tree,
    readonly settings: Settings,
  ) {
    this.#expansion = new Expansion(main);
    this.#imports = new Imports(main, this.#expansion);
  }

  /** Steps over a plain key, or the name of a variable, and gives it. */
  readWord(cursor: Cursor): string | undefined {
    if (!this.settings.lenient) return cursor.match(WORD);
    const start = cursor.at;
    while (cursor.skip(LAX_PIECE));
    return cursor.at > start ? cursor.text.slice(start, cursor.at) : undefined;
  }

  define(name: string, value: Variable, tree: Tree, offset: number): void {
    if (this.#variables.has(name)) {
      const message = `$${name} is already defined: remove one of the two, or rename it`;
      tree.fail(offset, message, 'DuplicatedVariableError');
    }
    this.#variables.set(name, value);
  }

  /** @param definition The line of one that has a syntax error. */
  withdraw(definition: string): void {
    this.#broken.add(/^\$([^\s:="']*)/.exec(definition)?.[1] ?? '');
  }

  /** Steps over the `$name` at the cursor, and gives its value. */
  use(cursor: Cursor): Variable {
    const start = cursor.at++;
    const name = this.readWord(cursor) ?? '';
    if (this.#broken.has(name)) cursor.fail(`$${name} has a syntax error: fix that`, start);
    const value = this.#variables.get(name) ?? this.#fromEnvironment(cursor.tree, name);
    if (value === undefined) {
      const where = this.settings.env ? ' or in the environment' : '';
      const fault = name ? `$${name} is not defined: define it above${where}` : '$ needs a name';
      const message = `${fault}; for a dollar sign, write \\$ in double quotes, or use single ones`;
      return cursor.fail(message, start, 'VariableNotDefinedError');
    }
    this.#expansion.spend(this.#expansion.sizeOf(value), cursor.tree, start);
    return value;
  }

  /** An empty tree on the file that the import at `offset` names. */
  load(target: string, importer: Tree, offset: number): Tree {
    const path = this.#imports.resolve(importer, target);
    if (this.#imports.has(path)) {
      const message = `${path} has already been read, and a file can be imported only once: remove this import`;
      importer.fail(offset, message, 'DuplicatedImportError');
    }
    const hint = 'create it, or write its path relative to the folder of this file';
    return (
      this.#imports.load(path, importer, offset) ??
      importer.fail(offset, `there is no file ${path}: ${hint}`, 'FileNotFoundError')
    );
  }

  #fromEnvironment({ context: { env } }: Tree, name: string): string | undefined {
    const value = this.settings.env && name !== '' ? env[name] : undefined;
    // Names such as `constructor` find what every object inherits.
    return typeof value === 'string' ? value : undefined;
  }
}
