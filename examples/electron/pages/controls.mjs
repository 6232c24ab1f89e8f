// The control for each type of field.
import { create } from './dom.mjs';
import { fileControl } from './file-control.mjs';
import { jsonControl } from './json-control.mjs';
import { same } from './same.mjs';

/**
 * @typedef {import('./prefsmith.mjs').Field} Field
 * @typedef {import('./prefsmith.mjs').Value} Value
 *
 * @typedef {object} Control
 * @property {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} input
 * @property {HTMLElement} [caption] Says what the input itself cannot.
 * @property {boolean} [isTyped] Text counts when it is finished, and the rest at each move.
 * @property {(value: Value | undefined) => void} show
 * @property {() => Value | undefined | Promise<Value>} read `undefined` resets the key.
 */

/** A slider with more steps than this is too hard to aim. */
const MOST_STEPS = 100;

/**
 * @param {Field} field
 * @returns {Control}
 */
export function controlFor(field) {
  const { type, choices, format, minimum = -Infinity, maximum = Infinity } = field;
  if (choices) return menu(choices);
  switch (type) {
    case 'boolean':
      return toggle();
    case 'integer':
      return maximum - minimum <= MOST_STEPS ? slider(field) : number(field);
    case 'number':
      return number(field);
    case 'string':
      return text(format === 'color' ? 'color' : 'text');
    case 'date':
      return date();
    case 'bytes':
      return fileControl();
    default:
      return jsonControl();
  }
}

/** @type {(choices: readonly Value[]) => Control} */
function menu(choices) {
  const input = create('select', {}, ...choices.map((each) => create('option', {}, String(each))));
  return {
    input,
    show: (value) => (input.selectedIndex = choices.findIndex((choice) => choice === value)),
    read: () => choices[input.selectedIndex],
  };
}

/** @type {() => Control} */
function toggle() {
  const input = create('input', { type: 'checkbox', role: 'switch' });
  return { input, show: (value) => (input.checked = value === true), read: () => input.checked };
}

/** @type {(field: Field) => Control} */
function slider(field) {
  const control = number(field);
  const input = Object.assign(control.input, { type: 'range' });
  // A screen reader gets the number from the slider.
  const caption = create('span', { className: 'hint', ariaHidden: 'true' });
  input.addEventListener('input', () => (caption.textContent = input.value));
  return {
    input,
    caption,
    show: (value) => (input.value = caption.textContent = String(value ?? '')),
    read: control.read,
  };
}

/** @type {(field: Field) => Control} */
function number({ type, minimum = '', maximum = '', default: fallback }) {
  const input = create('input', { type: 'number', min: `${minimum}`, max: `${maximum}` });
  input.step = type === 'integer' ? '1' : 'any';
  const parse = typeof fallback === 'bigint' ? BigInt : Number;
  return {
    input,
    isTyped: true,
    show: (value) => (input.value = String(value ?? '')),
    read: () => (isEmpty(input) ? undefined : parse(input.value)),
  };
}

/** @type {(type: 'text' | 'color') => Control} */
function text(type) {
  const input = create('input', { type, spellcheck: false });
  return {
    input,
    isTyped: type === 'text',
    show: (value) => (input.value = String(value ?? '')),
    read: () => input.value,
  };
}

/** @type {() => Control} */
function date() {
  const input = create('input', { type: 'datetime-local' });
  return {
    input,
    isTyped: true,
    show(value) {
      // Setting it again would interrupt a year that is being typed.
      if (same(value, new Date(input.value))) return;
      input.value = value instanceof Date ? localMinute(value) : '';
    },
    read: () => (isEmpty(input) ? undefined : new Date(input.value)),
  };
}

/** @param {Date} time */
function localMinute(time) {
  return new Date(time.getTime() - time.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

/**
 * An input also gives '' for text that it cannot read, which must not reset the key.
 * @param {HTMLInputElement} input
 */
function isEmpty(input) {
  if (input.validity.badInput) throw new Error(input.validationMessage);
  return input.value === '';
}
