// Work that has to be done before the process or thread ends, without changing how it ends.

type Task = () => void;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

interface Registry {
  /** Run at the exit and at a signal. */
  readonly saves: Set<Task>;
  /** Run after the saves, and only when the process really ends. */
  readonly cleanUps: Set<Task>;
  isExiting: boolean;
  readonly onExit: Task;
  readonly onSignal: (signal: NodeJS.Signals) => void;
}

// Two copies of the package share their listeners, or each would take the other's for the app's.
// Sealed, since Jest warns of any use of a global's members once it has cleaned up after a test file.
const REGISTRY = Symbol.for('prefsmith.exit-tasks');
const shared = ((globalThis as { [REGISTRY]?: Registry })[REGISTRY] ??= Object.seal<Registry>({
  saves: new Set(),
  cleanUps: new Set(),
  isExiting: false,
  onExit,
  onSignal,
}));

// Electron emits `exit` by hand, and an app may open its preferences in a listener of that event.
if (process.versions.electron) watchForExit();

/** Has `save`, which must not throw, run once: at the exit, or at a signal that would end the process. */
export function saveAtExit(save: Task): void {
  if (shared.saves.has(save)) return;
  shared.saves.add(save);
  updateListeners();
}

/** Has `cleanUp`, which must not throw, run if the process ends before it is cancelled. */
export function cleanUpAtExit(cleanUp: Task): void {
  shared.cleanUps.add(cleanUp);
  updateListeners();
}

export function cancelAtExit(task: Task): void {
  if (shared.saves.delete(task) || shared.cleanUps.delete(task)) updateListeners();
}

/** Keeps `isExiting` right where `exit` is emitted by hand, until the function that it gives is called. */
export function watchForExit(): Task {
  const placeholder = (): void => undefined;
  cleanUpAtExit(placeholder);
  return () => cancelAtExit(placeholder);
}

/** Whether the `exit` event has begun, so that neither a timer nor a new listener will run. */
export function isExiting(): boolean {
  return shared.isExiting || Reflect.get(process, '_exiting') === true;
}

function updateListeners(): void {
  const { saves, cleanUps } = shared;
  setListener('exit', shared.onExit, saves.size + cleanUps.size > 0);
  // A listener would replace Electron's own handler, which quits the app gracefully.
  if (process.versions.electron) return;
  for (const signal of SIGNALS) setListener(signal, shared.onSignal, saves.size > 0);
}

function setListener(event: string, listener: Registry['onSignal'], isWanted: boolean): void {
  const emitter: NodeJS.EventEmitter = process;
  if (!isWanted) emitter.off(event, listener);
  else if (!emitter.listeners(event).includes(listener)) emitter.prependListener(event, listener);
}

function run(tasks: Set<Task>): void {
  for (const task of [...tasks]) {
    cancelAtExit(task);
    task();
  }
}

function onExit(): void {
  shared.isExiting = true;
  run(shared.saves);
  run(shared.cleanUps);
}

/**
 * Runs first, and is gone when the app's listeners run. Those that end the process only if they are
 * alone, as signal-exit's does, therefore decide as they would without us.
 */
function onSignal(signal: NodeJS.Signals): void {
  const isAlone = process.listenerCount(signal) === 1;
  run(shared.saves);
  if (!isAlone) return;
  run(shared.cleanUps);
  // A listener that a callback has just added would put the signal off to a turn that may not come.
  process.removeAllListeners(signal);
  // Windows can send no SIGHUP.
  process.kill(process.pid, process.platform === 'win32' ? 'SIGINT' : signal);
}
