import { messageOf, PrefsError } from '../../model/errors.js';
import type { ParseError } from '../../model/parse-error.js';
import { pathId } from '../../model/path.js';
import type { Problem, ProblemCode } from '../../model/problem.js';

/** How the Electron bridge, which is bundled apart, hears that problems or stored keys may have changed. */
export const ON_REPORT = Symbol.for('prefsmith.onReport');

/** What a problem is about. The problems of one topic are replaced together. */
type Topic =
  'values' | 'text' | 'typos' | 'encoding' | 'version' | 'damage' | 'layers' | 'events' | Work;

/** What may fail without a caller to throw to. */
type Work = 'autosave' | 'watch' | 'last good copy';

/** The problems of one file. Each is reported once, when it appears. */
export class Problems {
  readonly #current = new Map<Topic, readonly Problem[]>();
  #all: readonly Problem[] = Object.freeze([]);
  readonly #observers = new Set<() => void>();
  readonly #unreported: Problem[] = [];

  constructor(
    private readonly file: string,
    private readonly onProblem: ((problem: Problem) => void) | undefined,
  ) {}

  get all(): readonly Problem[] {
    return this.#all;
  }

  has(topic: Topic): boolean {
    return this.#current.has(topic);
  }

  /** Replaces the problems of a topic. */
  set(topic: Topic, problems: readonly Problem[]): void {
    const before = this.#current.get(topic) ?? [];
    const isSame = (problem: Problem, i: number): boolean => problem.message === before[i]?.message;
    if (problems.length === before.length && problems.every(isSame)) return;
    const known = new Set(before.map(identityOf));
    for (const problem of problems)
      if (!known.has(identityOf(problem))) this.#unreported.push(problem);
    if (problems.length > 0) this.#current.set(topic, problems);
    else this.#current.delete(topic);
    this.#all = Object.freeze([...this.#current.values()].flat());
  }

  /** Notes why work failed, or with `undefined` that it succeeded. */
  setFailure(topic: Work, error: unknown): void {
    const code = error instanceof PrefsError ? error.code : 'IO';
    if (error === undefined) this.set(topic, []);
    // The message may name a temporary file, so only a new code makes a new problem.
    else if (this.#current.get(topic)?.[0]?.code !== code)
      this.set(topic, [this.about(code, messageOf(error))]);
  }

  /** Notes something that happened. It stays until `forgetEvents`. */
  addEvent(code: ProblemCode, message: string): void {
    this.addEvents([this.about(code, message)]);
  }

  addEvents(problems: readonly Problem[]): void {
    if (problems.length === 0) return;
    const events = this.#current.get('events') ?? [];
    const known = new Set(events.map(({ message }) => message));
    const added = problems.filter(({ message }) => !known.has(message));
    this.set('events', [...events, ...added.map((problem) => Object.freeze(problem))]);
  }

  forgetEvents(old: ReadonlySet<Problem>): void {
    this.set('events', this.#current.get('events')?.filter((event) => !old.has(event)) ?? []);
  }

  about(code: ProblemCode, message: string): Problem {
    return Object.freeze({ code, message, file: this.file });
  }

  of(error: PrefsError | ParseError): Problem {
    const { code, message } = error;
    if (!('line' in error)) return this.about(code, message);
    return Object.freeze({
      code,
      message,
      file: error.file ?? this.file,
      line: error.line,
      column: error.column,
    });
  }

  /** Calls `observer` after each report. One ends every change, save and reload. */
  observe(observer: () => void): () => void {
    this.#observers.add(observer);
    return () => void this.#observers.delete(observer);
  }

  /** Tells the application of the new ones. */
  report(): void {
    for (const problem of this.#unreported.splice(0)) {
      try {
        this.onProblem?.(problem);
      } catch (error) {
        // The call that got here has done its work, and may be another instance's: it must not fail.
        const waiting = this.#unreported.length;
        this.addEvent('INVALID_OPTION', `onProblem threw: ${messageOf(error)}`);
        this.#unreported.length = waiting;
      }
    }
    for (const observer of this.#observers) observer();
  }
}

/** A problem that has only moved to another line is the same problem. */
function identityOf({ code, path = [], message }: Problem): string {
  const [firstLine = ''] = message.split('\n', 1);
  return code + pathId(path) + firstLine.replace(/:\d+:\d+: /, '');
}
