// A typo costs one setting: break an entry, edit elsewhere, fix the entry.
import { isDeepStrictEqual } from 'node:util';
import { parse, parseDocument } from '../../src/index.js';
import { randomDocument } from './documents.js';
import { describeEdit, randomEdit } from './edits.js';
import { forAll } from './random.js';
import { SUBJECTS } from './subjects.js';
import { childrenOf, isBelow, isContainer, pathsIn, valueAt } from './values.js';

const SKIP = { onCorrupt: 'skip' };

/** From the delimiter, if there is one, to the end of the value that is to be broken. */
const VICTIM = /([=:][ \t]*)?(["']*)victim\2/;

/** Each gives the victim with a typo, from its delimiter and its quotes. */
const TYPOS = [
  (delimiter, quote) => `${delimiter}${quote}victim`,
  (delimiter, quote) => `${delimiter}victim${quote}`,
  (delimiter, quote) => ` ${quote}victim${quote}`,
  (delimiter, quote) => `${delimiter}[${quote}victim${quote}`,
  (delimiter, quote) => `${delimiter}${quote}victim${quote}]`,
  (delimiter, quote) => `${delimiter}${quote}victim${quote} ?`,
  (delimiter) => `${delimiter}?victim`,
];

const errorsIn = ({ problems }) => problems.filter(({ code }) => code === 'PARSE').length;

/** A random document with a typo, if the one that was tried is an error in it. */
function brokenDocument(random, subject) {
  const { text, values } = randomDocument(random, subject);
  // INI has no way to tell a repeated key that is broken from one that is not repeated.
  const { untyped } = subject.codec;
  const scalars = pathsIn(values).filter(
    (path) => !isContainer(valueAt(values, path)) && !(untyped && Number.isInteger(path.at(-1))),
  );
  if (scalars.length === 0) return undefined;
  const path = random.pick(scalars);
  const sound = parseDocument(text, subject.codec);
  if (!made(sound, ['set', path, 'victim'])) return undefined;
  const [right, delimiter = '', quote] = VICTIM.exec(String(sound));
  const first = random.below(TYPOS.length);
  for (const typo of [...TYPOS.slice(first), ...TYPOS.slice(0, first)]) {
    const wrong = typo(delimiter, quote);
    const broken = parseDocument(String(sound).replace(right, wrong), subject.codec, SKIP);
    // There an open quote is no error either, but text, or the start of a value of several lines.
    if (errorsIn(broken) > 0 && !(untyped && broken.has(path)))
      return { sound, broken, path, fix: (t) => t.replace(wrong, right) };
  }
  return undefined;
}

/** Whether the edit was made. One that is refused must leave the text as it was. */
function made(document, [method, ...args], codes = ['UNSUPPORTED']) {
  const before = String(document);
  try {
    document[method](...args);
    return true;
  } catch (error) {
    if (!codes.includes(error.code)) throw error;
    expect(String(document)).toBe(before);
    return false;
  }
}

/** The paths at which `read` has something that `sound` has not. */
function invented(read, sound, path = []) {
  if (!isContainer(read)) return isDeepStrictEqual(read, sound) ? [] : [path];
  const isShort = Array.isArray(read) && read.length !== sound?.length;
  if (!isContainer(sound) || isShort) return [path];
  return childrenOf(read).flatMap(([key, part]) =>
    invented(part, valueAt(sound, [key]), [...path, key]),
  );
}

describe.each(SUBJECTS)('a random $name document with a typo', (subject) => {
  it('invents nothing, and takes edits elsewhere that hold once it is fixed', () => {
    const counts = { made: 0, refused: 0 };
    forAll(120, (random) => {
      const found = brokenDocument(random, subject);
      if (!found) return;
      const { sound, broken, path, fix } = found;
      const log = [String(broken)];
      try {
        expect(invented(broken.toJS(), sound.toJS())).toEqual([]);
        const skipped = pathsIn(sound.toJS()).filter((at) => !broken.has(at));
        for (let count = 0; count < 4; count++) {
          const edit = randomEdit(random, broken.toJS());
          const named = edit.call[0] === 'rename' ? edit.call.slice(1) : [edit.call[1]];
          // Taking an element out moves those behind it.
          const reach = named.map((at) => (Number.isInteger(at.at(-1)) ? at.slice(0, -1) : at));
          const touches = (at) => reach.some((own) => isBelow(at, own) || isBelow(own, at));
          if ([path, ...skipped].some(touches)) continue;
          log.push(describeEdit(edit));
          // With a gap among its numbered keys, a PHP list reads as a table, which takes any name.
          const trial = parseDocument(String(sound), subject.codec);
          if (!made(trial, edit.call, ['UNSUPPORTED', 'INVALID_KEY'])) continue;
          const isMade = made(broken, edit.call, ['PARSE', 'UNSUPPORTED']);
          counts[isMade ? 'made' : 'refused']++;
          if (!isMade) continue;
          made(sound, edit.call);
          log.push(String(broken));
          expect(parse(fix(String(broken)), subject.codec)).toEqual(sound.toJS());
        }
      } catch (error) {
        throw new Error(log.join('\n----\n'), { cause: error });
      }
    });
    expect(counts.made).toBeGreaterThan(counts.refused);
  });
});
