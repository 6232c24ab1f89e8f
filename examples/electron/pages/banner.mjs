/* global document, HTMLElement */
import { find } from './page.mjs';
import { texts } from './texts.mjs';

/** @typedef {{ code?: string, message: string, line?: number }} Notice A problem or an error. */

/** @param {Notice} notice */
function paragraph({ code, message, line }) {
  const element = document.createElement('p');
  if (line !== undefined) {
    const place = document.createElement('strong');
    place.textContent = `${texts().line} ${line}: `;
    element.append(place);
  }
  element.append(code === 'PARSE' ? texts().typo : message);
  return element;
}

/** @param {readonly Notice[]} notices */
export function renderBanner(notices) {
  const banner = find('#banner', HTMLElement);
  const paragraphs = notices.map(paragraph);
  // A screen reader reads an alert out again each time that it is filled.
  if (banner.textContent === paragraphs.map((each) => each.textContent).join('')) return;
  banner.replaceChildren(...paragraphs);
}
