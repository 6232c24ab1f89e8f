import { setTimeout } from 'node:timers';
import { hasCode } from './failures.js';

/** Work that yields the milliseconds to pause for, so that one text serves both ways to wait. */
export type Pausing<T> = Generator<number, T, void>;

const HELD_FILE_PATIENCE = 2000;

/** Runs `work` to its end, blocking the thread in its pauses. */
export function blocking<T>(work: Pausing<T>): T {
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    block(step.value);
  }
}

/** Runs `work` to its end, leaving its pauses to the event loop. In the background, the process may end in one. */
export async function yielding<T>(work: Pausing<T>, isBackground = false): Promise<T> {
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    await sleep(step.value, isBackground);
  }
}

/** Short at first and longer as a wait drags on, with jitter to keep rivals out of step. */
export function pauseAfter(waited: number): number {
  return Math.min(1 + waited / 50, 20) * (0.5 + Math.random());
}

/** Whether Windows may have refused only because a scanner or a reader has the file open. */
function isHeldOpen(error: unknown): boolean {
  return process.platform === 'win32' && hasCode(error, 'EPERM', 'EBUSY', 'EACCES');
}

/** Calls `action`, and again for a bounded time while its file is held open. */
export function retrying<T>(action: () => T): T {
  const start = Date.now();
  for (;;) {
    try {
      return action();
    } catch (error) {
      block(pauseBeforeRetry(error, start));
    }
  }
}

export async function retryingAsync<T>(action: () => Promise<T>): Promise<T> {
  const start = Date.now();
  for (;;) {
    try {
      return await action();
    } catch (error) {
      await sleep(pauseBeforeRetry(error, start));
    }
  }
}

function pauseBeforeRetry(error: unknown, start: number): number {
  const waited = Math.abs(Date.now() - start);
  if (!isHeldOpen(error) || waited >= HELD_FILE_PATIENCE) throw error;
  return pauseAfter(waited);
}

/** Milliseconds on a clock that is never set, and that a test's fake timers leave running. */
export function now(): number {
  return process.uptime() * 1000;
}

export function block(milliseconds: number): void {
  const end = now() + milliseconds;
  try {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  } catch {
    // A browser's window has no SharedArrayBuffer, or may not wait on one.
    while (now() < end);
  }
}

function sleep(milliseconds: number, isBackground = false): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds);
    if (isBackground) timer.unref();
  });
}
