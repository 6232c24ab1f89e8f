/* global window, HTMLButtonElement, HTMLElement, HTMLInputElement */
// This page names no setting: it shows those that the main process declares.
import { renderBanner } from './banner.mjs';
import { find, setText } from './dom.mjs';
import { createGroups } from './groups.mjs';
import { renderPage } from './page.mjs';
import { prefs } from './prefs.mjs';
import { isAbout } from './reasons.mjs';
import { translate } from './texts.mjs';

const search = find('#search', HTMLInputElement);
const fields = prefs.fields().filter((field) => !field.deprecated);
const groups = createGroups(fields);
find('#groups', HTMLElement).append(...groups.map((group) => group.element));

function render() {
  renderPage();
  renderBanner(prefs.problems.filter((each) => !fields.some((field) => isAbout(each, field))));
  search.placeholder = search.ariaLabel = translate('Search settings');
  const words = search.value.toLowerCase().split(/\s+/);
  for (const group of groups) group.render(words);
  const isEmpty = groups.every((group) => group.element.hidden);
  setText(find('#no-match', HTMLElement), isEmpty ? translate('No setting matches.') : '');
}

search.addEventListener('input', render);
find('#open-file', HTMLButtonElement).addEventListener('click', () => window.open('settings-file'));

prefs.onChange(render);
prefs.onProblems(render);
// A lock that comes or goes without changing a value calls neither of those listeners.
window.addEventListener('focus', render);
render();
