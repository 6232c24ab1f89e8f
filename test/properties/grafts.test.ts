// An edit that is grafted into the tree has to leave what a parse of the whole text would.
import { Editor } from '../../src/document/editor.js';
import { readRevision } from '../../src/document/revision.js';
import { takeValue } from '../../src/model/intake.js';
import { completeContext } from '../../src/prefs/context.js';
import { randomDocument } from './documents.js';
import { describeEdit, randomEdit } from './edits.js';
import { forAll, type Random } from './random.js';
import { SUBJECTS } from './subjects.js';
import { childrenOf, isContainer, isTable, randomValue } from './values.js';

/** All that a tree holds, as text. Each entry and block is named by its first appearance. */
function dump({ text, root, blocks, comments, problems, top, bottom }) {
  const ids = new Map();
  return JSON.stringify({ text, blocks, root, comments, problems, top, bottom }, (_, part) => {
    if (typeof part === 'bigint') return `${part}n`;
    if (part instanceof Map) return [...part];
    if (!part?.form && !part?.style) return part;
    if (ids.has(part)) return `#${ids.get(part)}`;
    ids.set(part, ids.size);
    return part;
  });
}

const show = (value) => describeEdit({ call: value });

/** Defaults of the same shape, some with another type, so that values are coerced. */
function defaultsFor(random: Random, value) {
  if (!isContainer(value)) return random.oneIn(4) ? randomValue(random, 0) : value;
  const children = childrenOf(value).map(([key, child]) => [key, defaultsFor(random, child)]);
  return isTable(value) ? Object.fromEntries(children) : children.map(([, child]) => child);
}

/** Makes the edits in one transaction, and returns the message of its error. */
function tried(editor, edits, isAborted) {
  try {
    editor.transaction(() => {
      for (const { call } of edits) {
        const [method, path, ...rest] = call;
        editor[method](path, ...(method === 'set' ? [takeValue(rest[0], path, 99)] : rest));
      }
      if (!isAborted) return;
      editor.commit();
      throw new Error('aborted');
    });
    return undefined;
  } catch (error) {
    return error.message;
  }
}

const GRAFTING = SUBJECTS.filter(({ name }) => /^(?:toml|json)/.test(name));

describe.each(GRAFTING)('grafts in a random $name document', (subject) => {
  const { codec } = subject;
  /** With another `read`, a codec takes no grafts. */
  const plainCodec = { ...codec, read: (tree) => codec.read(tree) };

  it('give the text, the values and the tree of a whole parse', () => {
    const counts = { edited: 0, grafted: 0 };
    forAll(400, (random) => {
      const { text, values } = randomDocument(random, subject);
      const defaults = takeValue(random.oneIn(3) ? defaultsFor(random, values) : {}, [], 99);
      const format = { context: completeContext({ defaults }), coerces: true, stockComments: [] };
      const fast = new Editor(text, { ...format, codec });
      const plain = new Editor(text, { ...format, codec: plainCodec });
      let { root } = fast.tree;
      for (let step = 0; step < 10; step++) {
        const before = plain.text;
        const edits = [randomEdit(random, plain.values)];
        while (random.oneIn(5)) edits.push(randomEdit(random, edits.at(-1).after));
        const isAborted = random.oneIn(8);
        const story = `${before}\n${edits.map(describeEdit).join('\n')}`;
        const outcome = (editor) => {
          const error = tried(editor, edits, isAborted);
          return { story, error, text: editor.text, values: show(editor.values) };
        };
        expect(outcome(fast)).toEqual(outcome(plain));

        // Asking for the tree also grafts the scalars that were patched, so not every step does.
        if (random.oneIn(3)) continue;
        const whole = readRevision(fast.text, fast.format);
        expect([story, dump(fast.tree)]).toEqual([story, dump(whole.tree)]);
        expect(show(fast.values)).toBe(show(whole.values));
        if (fast.text !== before) counts.edited++;
        if (fast.text !== before && fast.tree.root === root) counts.grafted++;
        root = fast.tree.root;
      }
    });
    expect(counts.grafted).toBeGreaterThan(counts.edited / 4);
  });
});
