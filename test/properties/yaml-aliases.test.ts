// Values that follow an anchor differ from a plain object's, so the shared properties leave them out.
import { parse, parseDocument } from '../../src/index.js';
import { yamlCodec } from '../../src/yaml.js';
import { commentFaults, commentsOf } from './comments.js';
import { describeEdit, randomEdit } from './edits.js';
import { forAll } from './random.js';
import { isBelow, isContainer, pathsIn, randomTable, valueAt } from './values.js';
import { readYaml, writeYaml } from './yaml-layouts.js';

const codec = yamlCodec();
const withoutDates = (table) =>
  JSON.parse(JSON.stringify(table, (_, part) => (typeof part === 'bigint' ? 1 : part)));

describe('a random yaml document with aliases and merge keys', () => {
  it('takes edits that other readers see too, and loses no value by a delete or a rename', () => {
    let aliased = 0;
    forAll(300, (random) => {
      const base = randomTable(random, 2);
      const more = { ...base, ...randomTable(random, 1) };
      const values = withoutDates({
        base,
        copy: base,
        more,
        list: [more, base, 1],
        last: { more },
      });
      const document = parseDocument(writeYaml(values, random, true), codec);
      expect(document.toJS()).toEqual(values);
      if (String(document).includes('<<')) aliased++;
      for (let step = 0; step < 4; step++) {
        const [before, old, comments] = [String(document), document.toJS(), commentsOf(document)];
        const edit = randomEdit(random, old);
        const [method, path, argument] = edit.call;
        if (method === 'setComment' || /\d{4}-\d\d-/.test(describeEdit(edit))) continue;
        try {
          document[method](path, argument);
          const now = document.toJS();
          expect(parse(String(document), codec)).toEqual(now);
          expect(readYaml(String(document))).toEqual(now);
          expect(
            commentFaults(comments, edit, document).filter((fault) => !/left/.test(fault)),
          ).toEqual([]);
          if (method === 'set' && !isContainer(argument))
            expect(valueAt(now, path)).toEqual(argument);
          if (method === 'set' || Number.isInteger(path.at(-1))) continue;
          expect(valueAt(now, path)).toBeUndefined();
          // Only an alias of a table around the key may lose it too.
          const lost = pathsIn(old).filter(
            (at) => !isBelow(at, path) && valueAt(now, at) === undefined,
          );
          expect(lost.filter((at) => !at.includes(path.at(-1)))).toEqual([]);
        } catch (error) {
          throw new Error([before, describeEdit(edit), document].join('\n----\n'), {
            cause: error,
          });
        }
      }
    });
    expect(aliased).toBeGreaterThan(0);
  });
});
