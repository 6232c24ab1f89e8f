// Whose value a setting has: the user's, an administrator's or the app's.
import { anyPrefs as prefs } from './prefs.mjs';
import { same } from './same.mjs';

/** By the names of the layers in main.mjs. A table is never locked whole, but keys in it can be. */
const NOTES = new Map([
  ['system', 'Default set by your administrator'],
  ['policy', 'Partly locked by your administrator'],
]);

/**
 * `isChanged` means that a reset would change the value. So the user's choice of the app's default
 * is a change, if the administrator has set another.
 * @param {import('./prefsmith.mjs').Path} path
 */
export function originOf(path) {
  const { source = '', locked, layers } = prefs.inspect(path);
  if (locked) return { isLocked: true, isChanged: false, note: 'Locked by your administrator' };
  const others = layers.filter(({ name }) => name !== 'user');
  const isChanged = !same(valueOf(layers), valueOf(others));
  return { isLocked: false, isChanged, note: NOTES.get(source) ?? '' };
}

/** @param {readonly { value: unknown }[]} layers The weakest first. */
function valueOf(layers) {
  return layers.map(({ value }) => value).reduce(merge, undefined);
}

/**
 * Tables merge, and any other value replaces the weaker one.
 * @type {(weak: unknown, strong: unknown) => unknown}
 */
function merge(weak, strong) {
  if (!isTable(weak) || !isTable(strong)) return strong;
  const members = new Map(Object.entries(weak));
  for (const [name, member] of Object.entries(strong)) {
    members.set(name, merge(members.get(name), member));
  }
  return Object.fromEntries(members);
}

/**
 * @param {unknown} value
 * @returns {value is object}
 */
function isTable(value) {
  return Object.prototype.toString.call(value) === '[object Object]';
}
