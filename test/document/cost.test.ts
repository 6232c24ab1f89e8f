import { Editor } from '../../src/document/editor.js';
import { tomlCodec } from '../../src/index.js';
import { completeContext } from '../../src/prefs/context.js';

const NAMES = Array.from({ length: 200 }, (_, i) => `k${i}`);

/** How often `work` has the whole text parsed. */
function parsesIn(work) {
  const toml = tomlCodec();
  const read = jest.fn(toml.read);
  const format = {
    codec: { ...toml, read },
    context: completeContext(),
    coerces: true,
    stockComments: [],
  };
  const editor = new Editor(`[t]\n${NAMES.map((name) => `${name} = 1\n`).join('')}`, format);
  const before = editor.text;
  work(editor);
  expect(editor.text).not.toBe(before);
  return read.mock.calls.length - 1;
}

describe('the cost of edits', () => {
  it('is no parse for scalars', () => {
    expect(parsesIn((editor) => NAMES.forEach((name) => editor.set(['t', name], name)))).toBe(0);
  });

  it.each([
    ['new keys', (editor, name) => editor.set(['new', name, 'x'], 1), 1],
    ['deletes', (editor, name) => editor.delete(['t', name]), 1],
    ['renames', (editor, name) => editor.rename(['t', name], [name]), 1],
    ['comments', (editor, name) => editor.setComment(['t', name], name, 'before'), 1],
    [
      'scalars among new keys',
      (editor, name) => [['t', name], [name]].forEach((path) => editor.set(path, 2)),
      2,
    ],
  ])('does not grow with a transaction of %s', (_, edit, parses) => {
    const work = (editor) => editor.transaction(() => NAMES.forEach((name) => edit(editor, name)));
    expect(parsesIn(work)).toBe(parses);
  });
});
