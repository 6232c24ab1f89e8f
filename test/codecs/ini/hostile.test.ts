import { badLines, open } from './cases.js';

const TEXTS = [
  ...['', ' ', ' x', 'x ', '\t', 'x\ny', 'x\r\ny', 'x\ry', '\n', 'x\n[evil]\nb = 2', 'x\n; y'],
  ...['"', "'", '"x"', "'x'", '\'"', '\\', 'x \\', 'x\\"', 'E:\\new\\', 'E:\n', '\\u0041'],
  ...[';', '; x', 'x ; y', '#', 'x # y', 'x;', '=', 'x = y', 'x: y', 'x, y', '[', ']', '[x]'],
  ...['x][y', 'x[]', 'x[json]', 'x.y', 'x "y"', '!include x', '$HOME', '${x}', '%(x)s', '```'],
  ...['?>', '<?php', 'true', 'yes', '48', '__proto__', '\0', '\u2028', '\ufeff', '\u00a0', '🎷'],
];
const START = '[s]\na = old\nz = 1\n';

const EDITS = {
  value: (text) => [['s', 'a'], text, { s: { a: text, z: 1 } }],
  element: (text) => [['s', 'b'], [text, 'x'], { s: { a: 'old', z: 1, b: [text, 'x'] } }],
  key: (text) => [['s', text], 2, { s: { a: 'old', z: 1, [text]: 2 } }],
  section: (text) => [[text, 'b'], 2, { s: { a: 'old', z: 1 }, [text]: { b: 2 } }],
  subsection: (text) => [['s', text, 'b'], 2, { s: { a: 'old', z: 1, [text]: { b: 2 } } }],
};

/** The text after an edit, or undefined if the edit was refused with nothing changed. */
function attempt(options, edit) {
  const document = open(START, options);
  try {
    edit(document);
    return String(document);
  } catch (error) {
    if (error.code !== 'UNSUPPORTED') throw error;
    expect(String(document)).toBe(START);
    return undefined;
  }
}

// The texts that a dialect has no way to say. Without quotes, what looks typed needs a default.
const MAY_REFUSE = {
  default: { value: /(?!)/, element: /(?!)/, key: /(?!)/, section: /(?!)/, subsection: /(?!)/ },
  php: { value: /[\0\r]/ },
  git: { value: /[\0\r]/ },
  python: { value: /^\s|\s$|[\0\r]|\n;|^(true|48)$/ },
  desktop: { value: /\0|^(true|48)$/ },
};

describe.each(Object.keys(MAY_REFUSE))('the %s dialect', (preset) => {
  const options = preset === 'default' ? {} : { preset };

  it.each(Object.keys(EDITS))('keeps a hostile %s as text', (kind) => {
    const refused = TEXTS.filter((text) => {
      const [path, value, values] = EDITS[kind](text);
      const after = attempt(options, (document) => document.set(path, value));
      if (after === undefined) return true;
      const reopened = open(after, options);
      expect([after, reopened.toJS(), badLines(reopened)]).toEqual([after, values, []]);
      return false;
    });
    expect(refused.filter((text) => MAY_REFUSE[preset][kind]?.test(text) === false)).toEqual([]);
  });

  it.each([
    ['s.a', 'before'],
    ['s.a', 'inline'],
    ['s', 'before'],
    ['s', 'inline'],
    [[], 'before'],
    [[], 'after'],
  ])('keeps a hostile comment on %j (%s) as text', (key, position) => {
    for (const text of TEXTS.filter(
      (each) => each !== '' && each === each.trim() && !each.includes('\r'),
    )) {
      const after = attempt(options, (document) => document.setComment(key, text, position));
      if (after === undefined) {
        expect(position === 'inline' || text === '\0' ? undefined : text).toBeUndefined();
        continue;
      }
      const reopened = open(after, options);
      expect([reopened.toJS(), reopened.getComment(key, position), badLines(reopened)]).toEqual([
        { s: { a: 'old', z: 1 } },
        text,
        [],
      ]);
    }
  });
});
