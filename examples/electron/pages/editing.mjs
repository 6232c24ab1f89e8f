import { anyPrefs as prefs } from './prefs.mjs';

/**
 * Keeps a control and its key in step, in both directions.
 * @param {import('./prefsmith.mjs').Path} path
 * @param {import('./controls.mjs').Control} control
 * @param {(error: Error | undefined) => void} onRefusal Gets `undefined` when that is over.
 */
export function bind(path, { input, isTyped = false, show, read }, onRefusal) {
  let writesUnderWay = 0;
  /** Text that is unfinished, or was refused, stays until it is stored or given up. */
  let hasDraft = false;
  let isRefused = false;

  const isLocked = () => prefs.inspect(path).locked;

  function refresh() {
    // A draft cannot be stored under a lock, and would pass for the locked value.
    if (isLocked()) hasDraft = isRefused = false;
    // The echo of an earlier write would pull a slider back from under the pointer.
    if (writesUnderWay === 0 && !hasDraft) show(prefs.get(path));
  }

  /** @param {Error | undefined} error */
  function report(error) {
    isRefused = error !== undefined;
    onRefusal(error);
  }

  /** @param {typeof read} valueOf */
  async function write(valueOf) {
    // Disabling a field in which the user has typed fires its change event.
    if (isLocked()) return dropDraft();
    writesUnderWay++;
    hasDraft = false;
    try {
      const value = await valueOf();
      await (value === undefined ? prefs.overwrite(path) : prefs.set(path, value));
      report(undefined);
    } catch (error) {
      hasDraft = isTyped;
      report(/** @type {Error} */ (error));
    }
    writesUnderWay--;
    refresh();
  }

  function dropDraft() {
    hasDraft = false;
    report(undefined);
    refresh();
  }

  input.addEventListener('input', () => (isTyped ? (hasDraft = true) : write(read)));
  if (isTyped) input.addEventListener('change', () => write(read));
  input.addEventListener('keydown', (event) => {
    if (/** @type {KeyboardEvent} */ (event).key === 'Escape') dropDraft();
  });
  // Text that was typed and taken back again causes no change event.
  input.addEventListener('blur', () => isRefused || dropDraft());

  return { refresh, reset: () => write(() => undefined) };
}
