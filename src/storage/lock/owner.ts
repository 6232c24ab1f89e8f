import { existsSync, readFileSync, readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { hasCode } from '../failures.js';
import { threadId } from '../packages.js';
import { fingerprint } from './fingerprint.js';

/** One thread of one process. */
export interface Owner {
  /** The host's name, for people. */
  readonly host: string;
  /** Equal where process ids mean the same: on one host, since one boot, in one container. */
  readonly realm: string;
  readonly pid: number;
  /** The kernel's id where `start` is known, else Node's. */
  readonly thread: number;
  /** When the thread began, which tells it from a later one with its ids; 0 without /proc. */
  readonly start: number;
}

/** `plausible`: its process id is in use, but perhaps by another, or its thread may have ended. */
export type Liveness = 'alive' | 'plausible' | 'unknown' | 'dead';

let self: Owner | undefined;

export function thisThread(): Owner {
  return (self ??= identify());
}

export function isThisThread(owner: Owner): boolean {
  const { realm, pid, thread, start } = thisThread();
  return (
    owner.realm === realm && owner.pid === pid && owner.thread === thread && owner.start === start
  );
}

export function livenessOf(owner: Owner): Liveness {
  if (owner.realm !== thisThread().realm) return 'unknown';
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

export function describeOwner({ host, pid, thread }: Owner): string {
  return `process ${pid} (thread ${thread}) on ${host}`;
}

function identify(): Owner {
  const name = hostname();
  const { pid } = process;
  const host = name.replace(/[^A-Za-z0-9-]/g, '-').slice(0, 24);
  const task = taskOfThisThread();
  const realm = fingerprint([name, process.platform, task?.namespaces].join());
  return { host, realm, pid, thread: task?.thread ?? threadId(), start: task?.start ?? 0 };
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
