// What a page may see and change.
import { messageOf, PrefsError } from '../../model/errors.js';
import { knownIn, resolveKey } from '../../model/key.js';
import { invalidOption } from '../../model/options.js';
import type { Location } from '../../model/parse-error.js';
import { patched } from '../../model/patch.js';
import { showPath, startsWith, valueAt, type Path } from '../../model/path.js';
import type { Problem } from '../../model/problem.js';
import type { Key } from '../../model/typed/paths.js';
import type { Table } from '../../model/value.js';
import type { Failure, Notice } from '../protocol.js';

interface Fault<Code> {
  readonly code: Code;
  readonly line?: number;
  readonly column?: number;
}

export class Access {
  /** The path `[]` covers everything. */
  readonly #read: readonly Path[];
  readonly #write: readonly Path[];

  constructor(read: true | readonly Key[], write: true | readonly Key[], values: Table) {
    this.#read = pathsOf('read', read, values);
    this.#write = pathsOf('write', write, values);
  }

  mayRead(path: Path): boolean {
    return this.#read.some((allowed) => startsWith(path, allowed));
  }

  /** Throws `FORBIDDEN` unless the key and all below it may be changed. */
  demandWritable(path: Path): void {
    if (this.#write.some((allowed) => startsWith(path, allowed))) return;
    const what = path.length > 0 ? showPath(path) : 'everything at once';
    throw new PrefsError(
      'FORBIDDEN',
      `a window may not change ${what}: allow it in the write option of servePrefs`,
    );
  }

  /** Throws `FORBIDDEN` unless the key and all below it may be seen. */
  demandReadable(path: Path): void {
    if (this.mayRead(path)) return;
    throw new PrefsError(
      'FORBIDDEN',
      `a window may not read ${showPath(path)}: allow it in the read option of servePrefs`,
    );
  }

  /** The readable part of some values. */
  visible(values: Table): Table {
    if (this.mayRead([])) return values;
    const parts = this.#read.map((path) => ({ path, value: valueAt(values, path) }));
    const outermost = parts.filter(({ path }) => !this.mayRead(path.slice(0, -1)));
    return patched(
      undefined,
      outermost.filter(({ value }) => value !== undefined),
    );
  }

  /** A message may quote the file, so it is sent only if it is about a readable key. */
  notices(problems: readonly Problem[]): Notice[] {
    return problems.flatMap((problem) => {
      const { code, path } = problem;
      // The line of a syntax error may hold any key.
      if (this.mayRead(code === 'PARSE' ? [] : (path ?? []))) return problem;
      return path && !this.mayRead(path) ? [] : codeAndPlace(problem);
    });
  }

  /** @param paths The keys of the request that failed. */
  failure(thrown: unknown, paths: readonly Path[]): Failure {
    if (!(thrown instanceof PrefsError)) return { code: 'IO' };
    const { code, message, file, line, column } = thrown as PrefsError & Partial<Location>;
    if (this.mayRead([])) return { ...codeAndPlace({ code, line, column }), message, file };
    return code === 'FORBIDDEN' ||
      paths.some((path) => this.mayRead(path) && isAbout(message, path))
      ? { code, message }
      : codeAndPlace({ code, line, column });
  }
}

/** Whether an error is about `path` or a key below it. Only the start of its message says so. */
function isAbout(message: string, path: Path): boolean {
  const shown = showPath(path);
  // A key below "a/b" is shown as "a/b/c", and one below ["a/b"] as ["a/b","c"].
  const parent = shown.slice(0, -1) + (shown.startsWith('[') ? ',' : '/');
  return ['invalid value for', 'cannot write'].some(
    (start) => message.startsWith(`${start} ${shown}:`) || message.startsWith(`${start} ${parent}`),
  );
}

function codeAndPlace<Code>({ code, line, column }: Fault<Code>): Fault<Code> {
  return line === undefined ? { code } : { code, line, column };
}

function pathsOf(option: string, keys: true | readonly Key[], values: Table): Path[] {
  try {
    return keys === true ? [[]] : keys.map((key) => resolveKey(key, knownIn(values)));
  } catch (error) {
    throw invalidOption(option, messageOf(error), error);
  }
}
