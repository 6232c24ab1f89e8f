import { messageOf, PrefsError } from '../../model/errors.js';
import { ParseError } from '../../model/parse-error.js';
import type { ProblemCode } from '../../model/problem.js';
import type { Problems } from '../problems.js';

/** The failure of work that has no caller to throw to. It is a problem until the work succeeds. */
export class Setback {
  #code: ProblemCode | undefined;

  constructor(
    private readonly problems: Problems,
    private readonly topic: string,
  ) {}

  note(error: unknown): void {
    // A broken file is a problem already.
    if (error instanceof ParseError && this.problems.has('syntax')) {
      this.clear();
      return;
    }
    const code = error instanceof PrefsError ? error.code : 'IO';
    // The message may name a temporary file, and so make each try look like a new problem.
    if (code === this.#code) return;
    this.#code = code;
    this.problems.set(this.topic, [this.problems.about(code, messageOf(error))]);
  }

  clear(): void {
    this.#code = undefined;
    this.problems.set(this.topic, []);
  }
}
