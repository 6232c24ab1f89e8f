// Work that has to be done before the process or thread ends, without changing how it ends.

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

interface Registry {
  readonly duties: Set<() => void>;
  readonly onExit: () => void;
  readonly onSignal: (signal: NodeJS.Signals) => void;
}

// Two copies of the package share one listener, or each would take the other's for the app's.
const REGISTRY = Symbol.for('prefsmith.exit');
const shared = ((globalThis as { [REGISTRY]?: Registry })[REGISTRY] ??= {
  duties: new Set(),
  onExit: runDuties,
  onSignal,
});

/** Has `duty`, which must not throw, run once: at the exit, or at the next SIGINT or SIGTERM. */
export function addExitDuty(duty: () => void): void {
  if (shared.duties.size === 0) listen();
  shared.duties.add(duty);
}

export function removeExitDuty(duty: () => void): void {
  if (shared.duties.delete(duty) && shared.duties.size === 0) stopListening();
}

/** Whether the `exit` event has begun, so that neither a timer nor a new listener will run. */
export function isExiting(): boolean {
  return Reflect.get(process, '_exiting') === true;
}

/** To be called after listeners were put in front of ours. */
export function keepExitDutiesFirst(): void {
  if (shared.duties.size === 0) return;
  for (const signal of SIGNALS)
    process.off(signal, shared.onSignal).prependListener(signal, shared.onSignal);
}

function listen(): void {
  process.on('exit', shared.onExit);
  for (const signal of SIGNALS) process.prependListener(signal, shared.onSignal);
}

function stopListening(): void {
  process.off('exit', shared.onExit);
  for (const signal of SIGNALS) process.off(signal, shared.onSignal);
}

function runDuties(): void {
  for (const duty of [...shared.duties]) {
    removeExitDuty(duty);
    duty();
  }
}

/**
 * Runs first, and is gone when the other listeners run. Those that end the process only if they
 * are alone, as proper-lockfile's does, therefore decide as they would without us.
 */
function onSignal(signal: NodeJS.Signals): void {
  const isAlone = process.listenerCount(signal) === 1;
  runDuties();
  if (!isAlone) return;
  // A first save has just added listeners, which would put the signal off to a turn that may not come.
  process.removeAllListeners(signal);
  process.kill(process.pid, signal);
}
