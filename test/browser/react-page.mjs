/* global document */
// A text field on usePref, and the code of the last write that was refused.
import { connectPrefs } from 'prefsmith/electron/renderer';
import { usePref } from 'prefsmith/react';
import { createElement, StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';

function Greeting({ prefs }) {
  const [value, setValue] = usePref(prefs, 'greeting');
  const [code, setCode] = useState('');
  const onChange = ({ target }) => setValue(target.value).catch((error) => setCode(error.code));
  return createElement('p', null, createElement('input', { value, onChange }), code);
}

void connectPrefs().then((prefs) => {
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  root.render(createElement(StrictMode, null, createElement(Greeting, { prefs })));
});
