import { isDeepStrictEqual } from 'node:util';
import { Editor } from '../../src/document/editor.js';
import { parse, parseDocument } from '../../src/index.js';
import { takeValue } from '../../src/model/intake.js';
import { completeContext } from '../../src/prefs/context.js';
import { commentFaults, commentsOf } from './comments.js';
import { randomDocument } from './documents.js';
import { describeEdit, randomEdit } from './edits.js';
import { forAll } from './random.js';
import { SUBJECTS } from './subjects.js';
import { childrenOf, isTable, pathsIn, randomValue, valueAt } from './values.js';

/** Puts the texts that `work` has logged into the message of its failure. */
function logged(work) {
  const log = [];
  try {
    work(log);
  } catch (error) {
    throw new Error(log.slice(-4).join('\n----\n'), { cause: error });
  }
}

/** Other readers have their own classes for tables and dates. */
function plain(value) {
  if (value instanceof Date) return new Date(value.getTime());
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, plain(member)]));
}

describe.each(SUBJECTS)('a random $name document', (subject) => {
  const { codec, marker, total, otherRead } = subject;

  /** Whether the call was made. One that is refused has to leave the text alone. */
  function tried(document, [method, ...args]) {
    const before = String(document);
    try {
      document[method](...args);
      return true;
    } catch (error) {
      if (error.code !== 'UNSUPPORTED' || (total && method !== 'setComment')) throw error;
      expect(String(document)).toBe(before);
      return false;
    }
  }

  it('takes a series of edits as a plain object does, and keeps its comments', () => {
    const counts = { made: 0, refused: 0, compared: 0 };
    forAll(200, (random) =>
      logged((log) => {
        let { text, values } = randomDocument(random, subject);
        const document = parseDocument(text, codec);
        expect(String(document)).toBe(text);
        // Readers may differ on what a person wrote, such as a CRLF in a string, but not on our text.
        const agrees = otherRead && isDeepStrictEqual(plain(otherRead(text)), values);
        for (let step = 0; step < 6; step++) {
          const edit = randomEdit(random, values);
          if (!marker && edit.call[0] === 'setComment') continue;
          const comments = commentsOf(document);
          log.push(text, describeEdit(edit));
          const isMade = tried(document, edit.call);
          counts[isMade ? 'made' : 'refused']++;
          if (!isMade) continue;
          [text, values] = [String(document), edit.after];
          log.push(text, '');
          expect(document.toJS()).toEqual(values);
          expect(parse(text, codec)).toEqual(values);
          if (agrees) counts.compared++;
          if (agrees) expect(plain(otherRead(text))).toEqual(values);
          expect(commentFaults(comments, edit, document)).toEqual([]);
          const [method, path, comment, position] = edit.call;
          if (method !== 'setComment') continue;
          const found = document.getComment(path, position);
          // With the comment behind an opening bracket gone, one behind its closer counts.
          const wasSecond =
            position === 'inline' && comments.has(found) && !comments.get(found).path;
          if (comment !== null || !wasSecond) expect(found).toBe(comment ?? undefined);
        }
      }),
    );
    expect(counts.made).toBeGreaterThan(counts.refused);
    if (otherRead) expect(counts.compared).toBeGreaterThan(counts.made / 2);
  });

  it('has its old bytes again when a key is added to a table with keys, and then deleted', () => {
    forAll(100, (random) =>
      logged((log) => {
        const { text, values } = randomDocument(random, subject);
        const hasKeys = (value) => isTable(value) && childrenOf(value).length > 0;
        for (const table of [[], ...pathsIn(values)].filter((path) =>
          hasKeys(valueAt(values, path)),
        )) {
          const document = parseDocument(text, codec);
          const path = [...table, 'added'];
          if (!tried(document, ['set', path, randomValue(random, 2)])) continue;
          log.push('', text, JSON.stringify(path), String(document));
          document.delete(path);
          expect(String(document)).toBe(text);
        }
      }),
    );
  });

  it('gets the same text from a scalar that is patched as from one that is planned', () => {
    const unpatched = { ...codec, printer: { ...codec.printer, readBack: undefined } };
    forAll(60, (random) => {
      const { text, values } = randomDocument(random, subject);
      const [quick, slow] = [parseDocument(text, codec), parseDocument(text, unpatched)];
      const scalars = pathsIn(values).filter((path) => typeof valueAt(values, path) !== 'object');
      for (const path of [...scalars, ...scalars].filter(() => random.oneIn(2))) {
        const call = ['set', path, randomValue(random, 0)];
        expect(tried(quick, call)).toBe(tried(slow, call));
        expect(String(quick)).toBe(String(slow));
        expect(quick.locate(scalars.at(-1))).toEqual(slow.locate(scalars.at(-1)));
      }
    });
  });

  it('takes many edits in one transaction, and loses no comment that single edits keep', () => {
    const format = { codec, context: completeContext(), coerces: true, stockComments: [] };
    forAll(200, (random) =>
      logged((log) => {
        const { text, values: initial } = randomDocument(random, subject);
        let values = initial;
        const single = parseDocument(text, codec);
        const comments = commentsOf(single);
        const edits = [];
        for (let step = 0; step < 8; step++) {
          const edit = randomEdit(random, values);
          if (edit.reworded || !tried(single, edit.call)) continue;
          edits.push(edit);
          values = edit.after;
        }
        log.push(text, edits.map(describeEdit).join('\n'));
        const editor = new Editor(text, format);
        try {
          editor.transaction(() => {
            for (const [method, path, more] of edits.map(({ call }) => call)) {
              editor[method](path, method === 'set' ? takeValue(more, path, 99) : more);
            }
          });
        } catch (error) {
          if (total || error.code !== 'UNSUPPORTED') throw error;
          [values, edits.length] = [initial, 0];
        }
        log.push(editor.text);
        expect(parse(editor.text, codec)).toEqual(values);
        for (const [id, { path }] of comments) {
          const end = edits.reduce((at, { follow }) => at && follow(at), path);
          if (end) expect(editor.text.split(id)).toHaveLength(2);
        }
      }),
    );
  });
});
