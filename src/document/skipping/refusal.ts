import { ParseError } from '../../model/parse-error.js';
import type { Skipped } from '../tree/syntax.js';

/** The error for an edit that skipped text stands in the way of. */
export function refusal({ problem }: Pick<Skipped, 'problem'>, reason = WAITS): ParseError {
  const { message, file, line = 1, column = 1 } = problem;
  return new ParseError(`${message}\n${reason}`, { file, line, column });
}

const WAITS = 'the change cannot be made until this is fixed';
