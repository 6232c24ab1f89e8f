// Random documents in any format, with numbered comments and untidy layout.
import { isDeepStrictEqual } from 'node:util';
import { parse, stringify } from '../../src/index.js';
import type { Random } from './random.js';
import { childrenOf, edited, isTable, pathsIn, randomTable, valueAt } from './values.js';

export function randomDocument(random: Random, { codec, marker, write }) {
  const values = storablePart({ ...randomTable(random, 3), ...randomTable(random, 2) }, codec);
  let lines = (write?.(values, random) ?? stringify(values, codec)).split('\n');
  const means = (text: string) =>
    isDeepStrictEqual(
      attempt(() => parse(text, codec)),
      values,
    );
  expect(parse(lines.join('\n'), codec)).toEqual(values);

  // Each change of layout is kept only if the format finds the same values in the result.
  for (let count = 0, most = random.below(2 * lines.length); count < most; count++) {
    const at = random.below(lines.length);
    const comment = marker ? `${marker} c${count}.` : '';
    const indent = /^\s*/.exec(lines[at])[0];
    const changed = random.pick([
      lines.toSpliced(at, 0, indent + comment),
      lines.toSpliced(at, 0, indent + comment),
      lines.with(at, /c\d+\./.test(lines[at]) ? lines[at] : `${lines[at]} ${comment}`),
      lines.toSpliced(at, 0, ''),
      lines.with(at, `  ${lines[at]}`),
    ]);
    if (means(changed.join('\n'))) lines = changed;
  }
  const plain = lines.join('\n');
  const text = (random.oneIn(4) ? plain.trimEnd() : plain).replaceAll(
    '\n',
    random.oneIn(4) ? '\r\n' : '\n',
  );
  return { text: means(text) ? text : plain, values };
}

/** The table without the members that the format refuses. */
function storablePart(table, codec) {
  const holds = (part) => attempt(() => stringify(part, codec)) !== undefined;
  if (holds(table)) return table;
  return pathsIn(table)
    .filter((path) => path.every((key) => typeof key === 'string'))
    .reduce((kept, path) => {
      if (!isTable(valueAt(kept, path.slice(0, -1)))) return kept;
      const value = valueAt(table, path);
      const more = edited(kept, path, isTable(value) && childrenOf(value).length > 0 ? {} : value);
      return holds(more) ? more : kept;
    }, {});
}

function attempt(work) {
  try {
    return work();
  } catch (error) {
    if (error.code !== 'PARSE' && error.code !== 'UNSUPPORTED') throw error;
    return undefined;
  }
}
