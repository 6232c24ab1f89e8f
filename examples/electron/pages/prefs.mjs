import { connectPrefs } from './prefsmith.mjs';

/** @typedef {import('../defaults.mjs').Settings} Settings */

export const prefs = await /** @type {typeof connectPrefs<Settings>} */ (connectPrefs)();
