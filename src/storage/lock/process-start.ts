import type * as ChildProcess from 'node:child_process';
import type * as Os from 'node:os';
import { join } from 'node:path';
import { now } from '../waiting.js';

/** Asking starts a program, so a waiter does not ask at every look. An old answer is safe: it is never too late. */
const ANSWER_LIFE = 2000;

const answers = new Map<number, { readonly start: number; readonly at: number }>();

/** A time before which the process that now has `pid` did not exist, found without /proc. */
export function earliestStartOf(pid: number): number {
  const known = answers.get(pid);
  if (known && now() - known.at < ANSWER_LIFE) return known.start;
  const os = require('node:os') as typeof Os;
  const start = askSystem(pid) || Date.now() - os.uptime() * 1000;
  answers.set(pid, { start, at: now() });
  return start;
}

/** NaN if the system will not say. */
function askSystem(pid: number): number {
  try {
    if (process.platform !== 'win32') {
      return Date.parse(`${outputOf('/bin/ps', ['-o', 'lstart=', '-p', String(pid)])} UTC`);
    }
    const system = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32');
    const shell = join(system, 'WindowsPowerShell', 'v1.0', 'powershell.exe');
    const query = `(Get-Process -Id ${pid}).StartTime.ToUniversalTime().ToString('o')`;
    return Date.parse(outputOf(shell, ['-NoProfile', '-NonInteractive', '-Command', query]));
  } catch {
    return NaN;
  }
}

function outputOf(program: string, parameters: string[]): string {
  const { execFileSync } = require('node:child_process') as typeof ChildProcess;
  return execFileSync(program, parameters, {
    encoding: 'latin1',
    env: { ...process.env, LC_ALL: 'C', TZ: 'UTC' },
    stdio: ['ignore', 'pipe', 'ignore'],
    timeout: 2000,
    windowsHide: true,
  }).trim();
}
