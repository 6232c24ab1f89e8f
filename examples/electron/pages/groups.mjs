// A group for each table of settings.
import { create, setText } from './dom.mjs';
import { createRow } from './row.mjs';
import { titleOf, translate } from './texts.mjs';

/** @typedef {import('./prefsmith.mjs').Field} Field */

/** @param {readonly Field[]} fields */
export function createGroups(fields) {
  /** @type {Map<string, Field[]>} */
  const tables = new Map();
  for (const field of fields) {
    const title = field.path.slice(0, -1).map(titleOf).join(' › ') || 'General';
    tables.set(title, [...(tables.get(title) ?? []), field]);
  }
  return [...tables].map(([title, members], index) =>
    createGroup(title, members, `group-${index}`),
  );
}

/**
 * @param {string} title
 * @param {readonly Field[]} fields
 * @param {string} id
 */
function createGroup(title, fields, id) {
  const rows = fields.map((field, index) => createRow(field, `${id}-${index}`));
  const heading = create('h2', { id });
  const card = create('div', { className: 'card' }, ...rows.map((row) => row.element));
  const element = create('section', {}, heading, card);
  element.setAttribute('aria-labelledby', id);
  return {
    element,
    /** @param {readonly string[]} words A row is shown if it has them all, in lower case. */
    render(words) {
      setText(heading, translate(title));
      for (const row of rows) {
        row.render();
        const text = `${heading.textContent} ${row.searchText()}`.toLowerCase();
        row.element.hidden = !words.every((word) => text.includes(word));
      }
      element.hidden = rows.every((row) => row.element.hidden);
    },
  };
}
