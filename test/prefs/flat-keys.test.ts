import { parseDocument, Prefs } from '../../src/index.js';

const open = (memory, options = {}) => new Prefs({ memory, codec: 'jsonc', ...options });

it('a stored flat key is found by its name', () => {
  const prefs = open('{"editor.fontSize": 14, "[markdown]": {"wrap": true}}');
  const listener = jest.fn();
  prefs.onChange('editor.fontSize', listener);
  prefs.update('editor.fontSize', (size) => size + 1);
  prefs.set({ 'editor.fontSize': 16 });
  expect([prefs.get('[markdown]'), prefs.has('editor.fontSize')]).toEqual([{ wrap: true }, true]);
  expect(String(prefs)).toBe('{"editor.fontSize": 16, "[markdown]": {"wrap": true}}');
  expect([prefs.pop('editor.fontSize'), listener.mock.calls]).toEqual([
    16,
    [
      [15, 14],
      [16, 15],
      [undefined, 16],
    ],
  ]);
});

it('so is one that has only a default, with its comment', () => {
  const prefs = open('{\n}\n', { defaults: { 'a.b': 1 }, comments: { 'a.b': 'About it' } });
  expect([prefs.get('a.b'), prefs.getDefault('a.b')]).toEqual([1, 1]);
  prefs.set('a.b', 2);
  expect([prefs.content, prefs.getComment('a.b')]).toEqual([{ 'a.b': 2 }, 'About it']);
});

it('the nested path comes first, be it stored or a default', () => {
  expect(open('{"a.b": 1, "a": {"b": 2}}').get('a.b')).toBe(2);
  expect(open('{"a.b": 1}', { defaults: { a: { b: 3 } } }).get('a.b')).toBe(3);
});

it('a key that is neither is made nested', () => {
  const prefs = open('{"a.b": 1}');
  prefs.set('a.c', 2);
  expect(prefs.content).toEqual({ 'a.b': 1, a: { c: 2 } });
});

it('a document finds it too, also where its value is broken', () => {
  const document = parseDocument('{"a.b": oops}', 'json', { onCorrupt: 'skip' });
  document.set('a.b', 2);
  expect([String(document), document.get('a.b')]).toEqual(['{"a.b": 2}', 2]);
});
