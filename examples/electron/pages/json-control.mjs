import { create } from './dom.mjs';
import { translate } from './texts.mjs';

/**
 * For arrays, tables and values of any type.
 * @returns {import('./controls.mjs').Control}
 */
export function jsonControl() {
  const input = create('textarea', { spellcheck: false });
  return {
    input,
    isTyped: true,
    show(value) {
      // Dates and the like would come back from an edit as something else.
      input.readOnly = !isJson(value);
      if (input.readOnly) input.value = translate('Edit this value in the settings file.');
      else input.value = JSON.stringify(value, null, 2) ?? '';
    },
    read: () => (input.value.trim() === '' ? undefined : JSON.parse(input.value)),
  };
}

/** @type {(value: unknown) => boolean} */
function isJson(value) {
  if (value instanceof Date || value instanceof Uint8Array) return false;
  if (typeof value === 'object' && value !== null) return Object.values(value).every(isJson);
  return typeof value === 'number' ? Number.isFinite(value) : typeof value !== 'bigint';
}
