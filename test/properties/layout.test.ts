import { parseDocument } from '../../src/index.js';
import { randomDocument } from './documents.js';
import { forAll } from './random.js';
import { SUBJECTS } from './subjects.js';
import { isContainer, pathsIn, valueAt } from './values.js';

const commentsIn = (text) => (text.match(/c\d+\./g) ?? []).sort();

describe.each(SUBJECTS)('in a random $name document', (subject) => {
  const { codec, marker, total } = subject;

  it('shuffling an array loses no comment, and doubles none', () => {
    forAll(100, (random) => {
      const { text, values } = randomDocument(random, subject);
      for (const path of pathsIn(values).filter((at) => valueAt(values, at)?.length > 1)) {
        const old = valueAt(values, path);
        if (!Array.isArray(old)) continue;
        const array = [];
        for (const item of old) array.splice(random.below(array.length + 1), 0, item);
        const document = parseDocument(text, codec);
        document.set(path, array);
        const after = String(document);
        expect(parseDocument(after, codec).get(path)).toEqual(array);
        expect([text, after, commentsIn(after)]).toEqual([text, after, commentsIn(text)]);
      }
    });
  });

  it('a key that is commented out, set and deleted leaves the text as it was', () => {
    forAll(marker ? 100 : 0, (random) => {
      const { text, values } = randomDocument(random, subject);
      const original = parseDocument(text, codec);
      const lines = text.split('\n');
      for (const path of pathsIn(values)) {
        if (typeof path.at(-1) !== 'string' || isContainer(valueAt(values, path))) continue;
        const at = original.locate(path).line - 1;
        const before = lines.with(at, lines[at].replace(/^[ \t]*/, `$&${marker} `)).join('\n');
        const document = withoutKey(before, path);
        if (!document) continue;
        try {
          document.set(path, 5);
        } catch (error) {
          if (total || error.code !== 'UNSUPPORTED') throw error;
        }
        const added = String(document);
        document.delete(path);
        expect([added, String(document)]).toEqual([added, before]);
      }
    });
  });

  /** The document, if it is still valid and the key's table has other keys but not this one. */
  function withoutKey(text, path) {
    try {
      const document = parseDocument(text, codec);
      const table = valueAt(document.toJS(), path.slice(0, -1));
      const hasOthers =
        !Array.isArray(table) && isContainer(table) && Object.keys(table).length > 0;
      return hasOthers && !Object.hasOwn(table, path.at(-1)) ? document : undefined;
    } catch {
      return undefined;
    }
  }
});
