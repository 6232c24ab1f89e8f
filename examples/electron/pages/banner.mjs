/* global HTMLElement */
import { create, find } from './dom.mjs';
import { translate } from './texts.mjs';

/** @typedef {import('./prefsmith.mjs').Problem} Problem */

/** The message of a problem with the whole file could quote any key, so a page does not get it. */
const TEXTS = new Map([
  ['PARSE', 'A settings file has a typo. The last good values apply until it is fixed.'],
  ['REPLACED', 'Text in the settings file was replaced. A copy is kept beside the file.'],
]);

/** @param {Problem} problem */
function sentence({ code, message, line }) {
  const text = TEXTS.get(code);
  // The library's own message has its place in it.
  if (text === undefined) return message;
  const place = line === undefined ? '' : `${translate('Line')} ${line}: `;
  return place + translate(text);
}

/** @param {readonly Problem[]} problems */
export function renderBanner(problems) {
  const banner = find('#banner', HTMLElement);
  const sentences = [...new Set(problems.map(sentence))];
  // A screen reader reads an alert out again each time that it is filled.
  if (banner.textContent === sentences.join('')) return;
  banner.replaceChildren(...sentences.map((each) => create('p', {}, each)));
}
