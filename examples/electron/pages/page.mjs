/* global document */
// What both windows do with the settings.
import { prefs } from './prefs.mjs';
import { language, texts } from './texts.mjs';

/**
 * @template {Element} E
 * @param {string} selector
 * @param {new () => E} type
 */
export function find(selector, type) {
  const element = document.querySelector(selector);
  if (element instanceof type) return element;
  throw new Error(`The page has no ${type.name} at ${selector}`);
}

/**
 * The file may hold any text here, and a colour input takes only #rrggbb.
 * @param {'colors/accent' | 'colors/highlight'} key
 */
export function color(key) {
  const value = prefs.get(key);
  return /^#[\da-f]{6}$/i.test(value) ? value : prefs.getDefault(key);
}

export const fontSize = () => Math.min(28, Math.max(12, prefs.get('font/size')));

export function renderPage() {
  const root = document.documentElement;
  root.lang = language();
  root.dataset.theme = prefs.get('darkMode') ? 'dark' : 'light';
  root.style.setProperty('--accent', color('colors/accent'));
  root.style.setProperty('--highlight', color('colors/highlight'));
  for (const [name, text] of Object.entries(texts())) {
    for (const element of document.querySelectorAll(`[data-text="${name}"]`)) {
      element.textContent = text;
    }
  }
}
