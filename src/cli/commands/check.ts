import { ParseError, PrefsError, type Prefs, type Problem } from '../../index.js';
import { Failure, type Command, type Flags } from '../command.js';
import { FORMAT_FLAGS } from '../formats.js';
import { complain } from '../output.js';
import { openSource, withGivenNames } from '../source.js';

/** How much of a long line is shown on either side of a fault. */
const MARGIN = 60;

export const check: Command = {
  name: 'check',
  usage: 'FILE…',
  summary: 'Shows each error and problem with its location, or nothing if there are none',
  example: 'prefsmith check player.toml keys.ini',
  operands: [1, Infinity],
  flags: FORMAT_FLAGS,
  run(files, flags) {
    for (const fault of files.flatMap((file) => faultsIn(file, flags))) {
      complain(withGivenNames(fault));
      process.exitCode = 1;
    }
  },
};

function faultsIn(file: string, flags: Flags): string[] {
  try {
    return problemsIn(openSource(file, flags));
  } catch (error) {
    if (error instanceof ParseError) return allErrorsIn(file, flags, error);
    if (error instanceof PrefsError || error instanceof Failure) return [error.message];
    throw error;
  }
}

/** @param first All that there is to say if the file cannot even be decoded. */
function allErrorsIn(file: string, flags: Flags, first: ParseError): string[] {
  try {
    return problemsIn(openSource(file, flags, {}, 'skip'));
  } catch (error) {
    if (error instanceof PrefsError || error instanceof Failure) return [first.message];
    throw error;
  }
}

function problemsIn(prefs: Prefs): string[] {
  const lines = prefs.toString().split(/\r\n?|\n/);
  const problems = prefs.problems.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0));
  return problems.map(
    (problem) => problem.message + (problem.file === prefs.path ? frameOf(problem, lines) : ''),
  );
}

/** The line of a problem, unless its message shows that already. */
function frameOf({ line, column = 1, message }: Problem, lines: readonly string[]): string {
  if (line === undefined || message.includes('\n')) return '';
  // A control character could command the terminal.
  const text = (lines[line - 1] ?? '').replace(/[^\P{Cc}\t]/gu, '\uFFFD');
  const start = Math.max(0, column - 1 - MARGIN);
  const excerpt = text.slice(start, column + MARGIN);
  const indent = text.slice(start, column - 1).replace(/[^\t]/gu, ' ');
  const gutter = ' '.repeat(String(line).length);
  return `\n  ${line} | ${excerpt}\n  ${gutter} | ${indent}^`;
}
