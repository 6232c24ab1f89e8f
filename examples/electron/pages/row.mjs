// One setting: its title and description, its control, who set it, and what is wrong with it.
import { controlFor } from './controls.mjs';
import { create, setText } from './dom.mjs';
import { bind } from './editing.mjs';
import { originOf } from './origin.mjs';
import { anyPrefs as prefs } from './prefs.mjs';
import { isAbout, reasonIn } from './reasons.mjs';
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
  const origin = create('p', { id: `${id}-origin`, className: 'hint origin' });
  const error = create('p', { id: `${id}-error`, className: 'error', role: 'alert' });
  const reset = create('button', { className: 'reset' }, '↺');
  const about = create('div', { className: 'about' }, label, mark, hint, origin);
  const element = create(
    'div',
    { className: 'row' },
    about,
    control.caption ?? '',
    input,
    reset,
    error,
  );
  input.setAttribute('aria-describedby', `${mark.id} ${hint.id} ${origin.id} ${error.id}`);

  /** @type {Error | undefined} */
  let refusal;
  const editor = bind(path, control, (thrown) => {
    refusal = thrown;
    renderState();
  });

  function renderState() {
    const { isLocked, isChanged, note } = originOf(path);
    // Nothing can be corrected in a disabled control.
    if (isLocked) refusal = undefined;
    const stored = isLocked ? undefined : prefs.problems.find((problem) => isAbout(problem, field));
    const fault = refusal ?? stored;
    setText(origin, translate(note));
    setText(mark, isChanged ? translate('Changed') : '');
    setText(error, fault ? reasonIn(fault, key) : '');
    input.disabled = isLocked;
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
    searchText: () => `${key} ${label.textContent} ${hint.textContent} ${origin.textContent}`,
    render() {
      setText(label, translate(title));
      setText(hint, translate(description));
      reset.title = reset.ariaLabel = `${translate('Reset')}: ${label.textContent}`;
      renderState();
      editor.refresh();
    },
  };
}
