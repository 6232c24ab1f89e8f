import type * as ProperLockfile from 'proper-lockfile';
import type WriteFileAtomic from 'write-file-atomic';
import { keepExitDutiesFirst } from './exit.js';

interface Packages {
  readonly lockfile: typeof ProperLockfile;
  readonly writeFileAtomic: typeof WriteFileAtomic;
}

type Listener = (...parameters: unknown[]) => void;

let loaded: Packages | undefined;

/**
 * The packages that saving needs. They load slowly and patch `process`, so a reader is spared, and
 * they come by `require` because a blocking save cannot await an import.
 */
export function packages(): Packages {
  if (loaded) return loaded;
  const appListeners = signalListeners();
  loaded = {
    // First, and for good: its signal listeners keep a SIGTERM that comes in the middle of a
    // write, which write-file-atomic alone would drop together with its own listeners.
    lockfile: require('proper-lockfile') as Packages['lockfile'],
    writeFileAtomic: require('write-file-atomic') as Packages['writeFileAtomic'],
  };
  moveNewListenersFirst(appListeners);
  keepExitDutiesFirst();
  // Node ignores this signal, so that a write past `ulimit -f` is an error. Both packages would
  // end the process on it, unless somebody else listens.
  if (process.platform !== 'win32') process.on('SIGXFSZ', () => undefined);
  return loaded;
}

/** Runs `write`, after which write-file-atomic resets two hooks that the app may have patched. */
export function keepingProcessHooks(write: () => void): void {
  const { emit, reallyExit } = process as unknown as Record<string, unknown>;
  try {
    write();
  } finally {
    Object.assign(process, { emit, reallyExit });
  }
}

/** Node's number for this thread. Its module is too heavy for start-up. */
export function threadId(): number {
  return (require('node:worker_threads') as { threadId: number }).threadId;
}

/**
 * proper-lockfile ends the process on a signal if it finds no listener but its own. An app's
 * `once` listener that ran before it would be gone by then, and lose the rest of its clean-up.
 */
function moveNewListenersFirst(earlier: Map<string, Listener[]>): void {
  const emitter: NodeJS.EventEmitter = process;
  for (const [signal, listeners] of signalListeners()) {
    const known = earlier.get(signal);
    if (known === undefined) continue;
    for (const listener of listeners.filter((each) => !known.includes(each))) {
      emitter.removeListener(signal, listener).prependListener(signal, listener);
    }
  }
}

function signalListeners(): Map<string, Listener[]> {
  const emitter: NodeJS.EventEmitter = process;
  const signals = emitter
    .eventNames()
    .map(String)
    .filter((name) => name.startsWith('SIG'));
  return new Map(signals.map((signal) => [signal, emitter.listeners(signal) as Listener[]]));
}
