import { existsSync, readFileSync, readlinkSync } from 'node:fs';
import type * as Os from 'node:os';
import { hasCode } from '../failures.js';
import { fingerprint } from '../fingerprint.js';

/** One thread of one process. */
export interface Owner {
  /** The host's name, for people. */
  readonly host: string;
  /** Equal where process ids mean the same: on one host, since one boot, in one container. */
  readonly realm: string;
  /** The same without the host's name, which on macOS changes with the network. Empty if unknown. */
  readonly boot: string;
  readonly pid: number;
  /** The kernel's id where `start` is known, else a random number. */
  readonly thread: number;
  /** When the thread began, which tells it from a later one with its ids; 0 without /proc. */
  readonly start: number;
}

/** `plausible`: its process id is in use, but perhaps by another, or its thread may have ended. */
export type Liveness = 'alive' | 'plausible' | 'unknown' | 'dead';

/** Without /proc, a boot is known by its time in seconds, which two processes compute a little apart. */
const BOOT_TIME = 't';
const BOOT_TIME_SLACK = 3;

let self: Owner | undefined;

export function thisThread(): Owner {
  return (self ??= identify());
}

export function isThisThread(owner: Owner): boolean {
  const { pid, thread, start } = thisThread();
  return isLocal(owner) && owner.pid === pid && owner.thread === thread && owner.start === start;
}

export function livenessOf(owner: Owner): Liveness {
  if (!isLocal(owner)) return 'unknown';
  if (owner.start !== 0 && isThisThread(owner)) return 'alive';
  if (!isInUse(owner.pid)) return 'dead';
  if (owner.start === 0) return 'plausible';
  try {
    const { start, hasEnded } = readTask(owner.pid, owner.thread);
    return start === owner.start && !hasEnded ? 'alive' : 'dead';
  } catch (error) {
    // /proc may hide other users' processes, so a thread is gone only if its process shows.
    const isGone = hasCode(error, 'ENOENT') && existsSync(`/proc/${owner.pid}/stat`);
    return isGone ? 'dead' : 'plausible';
  }
}

export function describeOwner({ host, pid, thread, start }: Owner): string {
  return `process ${pid}${start === 0 ? '' : ` (thread ${thread})`} on ${host}`;
}

/** Whether the owner's process id means the same to us. */
function isLocal({ realm, boot }: Owner): boolean {
  const own = thisThread();
  if (realm === own.realm || boot === own.boot) return true;
  return Math.abs(bootTimeIn(boot) - bootTimeIn(own.boot)) <= BOOT_TIME_SLACK;
}

function bootTimeIn(boot: string): number {
  return boot.startsWith(BOOT_TIME) ? parseInt(boot.slice(BOOT_TIME.length), 36) : NaN;
}

function identify(): Owner {
  const os = require('node:os') as typeof Os;
  const [name, task] = [os.hostname(), taskOfThisThread()];
  return {
    host: name.replace(/[^A-Za-z0-9-]/g, '-').slice(0, 24),
    realm: fingerprint([name, process.platform, task?.namespaces].join()),
    boot: task
      ? `n${fingerprint(task.namespaces)}`
      : BOOT_TIME + Math.round(Date.now() / 1000 - os.uptime()).toString(36),
    pid: process.pid,
    thread: task?.thread ?? threadId(),
    start: task?.start ?? 0,
  };
}

/** Node's own number would need worker_threads, and loading that wraps `process.chdir`. */
function threadId(): number {
  return Math.floor(Math.random() * 1e9);
}

function taskOfThisThread(): { thread: number; start: number; namespaces: string } | undefined {
  try {
    const [pid, , thread] = readlinkSync('/proc/thread-self').split('/').map(Number);
    const boot = readFileSync('/proc/sys/kernel/random/boot_id', 'latin1');
    // A time namespace shifts the start times that /proc shows.
    const namespaces = ['/proc/self/ns/pid', '/proc/self/ns/time']
      .filter((link) => existsSync(link))
      .reduce((all, link) => all + readlinkSync(link), boot);
    // A sandbox may show the /proc of its host, in which our ids name somebody else.
    if (pid !== process.pid || thread === undefined)
      return { thread: threadId(), start: 0, namespaces };
    return { thread, start: readTask(pid, thread).start, namespaces };
  } catch {
    return undefined;
  }
}

function readTask(pid: number, thread: number): { start: number; hasEnded: boolean } {
  const stat = readFileSync(`/proc/${pid}/task/${thread}/stat`, 'latin1');
  // The fields are counted from the end of the program's name, which may hold anything.
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  // A killed process stays as a zombie for as long as its parent is busy, perhaps waiting for us.
  return { start: Number(fields[19]), hasEnded: fields[0] === 'Z' || fields[0] === 'X' };
}

function isInUse(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return true;
  } catch (error) {
    return !hasCode(error, 'ESRCH');
  }
}
