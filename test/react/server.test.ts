import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { Prefs } from '../../src/index.js';
import { usePref } from '../../src/react.js';

const prefs = new Prefs({ memory: true, defaults: { font: { size: 14 } } });
const Size = ({ path }) => createElement('p', null, usePref(prefs, path)[0]);

it.each([['font/size'], [['font', 'size']]])('a server renders the stored value of %j', (path) => {
  prefs.set('font/size', 20);
  expect(renderToString(createElement(Size, { path }))).toBe('<p>20</p>');
});

it('a key that is no key path fails the render', () => {
  expect(() => renderToString(createElement(Size, { path: 'font//size' }))).toThrow(/invalid key/);
});
