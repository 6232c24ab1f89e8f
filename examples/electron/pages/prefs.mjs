import { connectPrefs } from './prefsmith.mjs';

/** @typedef {import('../settings.mjs').Settings} Settings */

export const prefs = await /** @type {typeof connectPrefs<Settings>} */ (connectPrefs)();

/** @typedef {import('./prefsmith.mjs').RemotePrefs} AnyPrefs */

/** The same object, for keys that are known only at run time. */
export const anyPrefs = /** @type {AnyPrefs} */ (/** @type {unknown} */ (prefs));
