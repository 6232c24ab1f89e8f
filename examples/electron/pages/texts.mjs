import { prefs } from './prefs.mjs';
import { TRANSLATIONS } from './translations.mjs';

/**
 * A text without a translation stays English, so a new setting needs none to be shown.
 * @param {string} english
 */
export function translate(english) {
  const lang = prefs.get('lang');
  return (lang !== 'en' && TRANSLATIONS.get(english)?.[lang]) || english;
}

/**
 * A title for what has none: `bufferSize` gives "Buffer size".
 * @param {string | number} name
 */
export function titleOf(name) {
  const words = String(name).replace(/(?<=[a-z\d])(?=[A-Z])|[-_]/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1).toLowerCase();
}
