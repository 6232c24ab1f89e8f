// One setting: its title and description, its control, and what is wrong with it.
import { controlFor } from './controls.mjs';
import { create, setText } from './dom.mjs';
import { bind } from './editing.mjs';
import { anyPrefs as prefs } from './prefs.mjs';
import { isAbout, reasonIn } from './reasons.mjs';
import { same } from './same.mjs';
import { titleOf, translate } from './texts.mjs';

/**
 * @param {import('./prefsmith.mjs').Field} field
 * @param {string} id
 */
export function createRow(field, id) {
  const { path, title = titleOf(path.at(-1) ?? ''), description = '' } = field;
  const key = path.join('/');
  const control = controlFor(field);
  const input = Object.assign(control.input, { id, name: key });
  const label = create('label', { htmlFor: id });
  const mark = create('span', { id: `${id}-mark`, className: 'mark' });
  const hint = create('p', { id: `${id}-hint`, className: 'hint' });
  const error = create('p', { id: `${id}-error`, className: 'error', role: 'alert' });
  const reset = create('button', { className: 'reset' }, '↺');
  const about = create('div', { className: 'about' }, label, mark, hint);
  const element = create(
    'div',
    { className: 'row' },
    about,
    control.caption ?? '',
    input,
    reset,
    error,
  );
  input.setAttribute('aria-describedby', `${mark.id} ${hint.id} ${error.id}`);

  /** @type {Error | undefined} */
  let refusal;
  const editor = bind(path, control, (thrown) => {
    refusal = thrown;
    renderState();
  });

  function renderState() {
    const isChanged = !same(prefs.get(path), prefs.getDefault(path));
    const fault = refusal ?? prefs.problems.find((problem) => isAbout(problem, field));
    setText(mark, isChanged ? translate('Changed') : '');
    setText(error, fault ? reasonIn(fault, key) : '');
    input.ariaInvalid = String(fault !== undefined);
    reset.disabled = !isChanged && !fault;
  }

  reset.addEventListener('click', () => {
    // The button is about to be disabled, and would take the keyboard's focus with it.
    input.focus();
    void editor.reset();
  });

  return {
    element,
    searchText: () => `${key} ${label.textContent} ${hint.textContent}`,
    render() {
      setText(label, translate(title));
      setText(hint, translate(description));
      reset.title = reset.ariaLabel = `${translate('Reset')}: ${label.textContent}`;
      renderState();
      editor.refresh();
    },
  };
}
