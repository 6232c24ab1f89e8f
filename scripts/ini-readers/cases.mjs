// What is written for the other programs to read. A case may be refused unless it is `required`.

/** Strings that every dialect can hold. */
const ORDINARY = [
  ...['', 'plain', 'two words', 'yes', 'off', 'none', 'null', '007', 'E_ALL', 'grön 🎷'],
  ...['a;b', 'a ; b', ';a', '#a', 'a # b', 'a = b', 'a: b', '[a]', 'a]', 'a|b&~c^(d)!', '{a}'],
  ...[
    '"',
    "'",
    '"a"',
    "'a'",
    'say "a"',
    "it's",
    '\'"',
    'a\tb',
    'a  b',
    'a\nb',
    'a\n\nb',
    'a\nb = c',
  ],
  ...['\\', 'a\\', 'a \\', '\\\\nas\\new', 'E:\\tracks\\', '\\n', '\\"', '\\$a'],
  ...['$', '$HOME', '${HOME}', '\\${HOME}', '%(a)s', '100%', '```', '?>', '<?php echo 1; ?>'],
];

const AWKWARD = [
  'a\\"\nb',
  ...[' a', 'a ', '\ta', '\na', 'a\n', 'a\n b', 'a\n; b', 'a\n# b', 'a\n[b]', 'a\rb', 'a\r\nb'],
  ...[
    "'${HOME}'",
    '${',
    'a$',
    'a$\\',
    'a\0b',
    'a\bb',
    'a\fb',
    'a\v',
    '\u00a0a',
    'a\u2028',
    'true',
    '48',
  ],
];

const NAMES = [
  ...[
    'a-b',
    'a_b',
    'a b',
    'a.b',
    '1a',
    'grön',
    'yes',
    'null',
    'a=b',
    'a:b',
    'a;b',
    '#a',
    'a]',
    '[a',
  ],
  ...['a"b', "a'b", 'a\\b', '${HOME}', 'a(b)', 'a!', '?>', ' a', '', 'a\nb', 'DEFAULT'],
];

/** A file as a person might have left it, with `spelling` for the value that is edited. */
const start = (spelling) => `; by hand\n[main]\nfirst = ${spelling}\nlast = 1\n`;

const between = (value) => ({ main: { first: value, last: 1 } });

function valueCases(text, required, spellings) {
  const values = between(text);
  return [
    { name: 'a new value', text, required, values },
    { name: 'an element', text, values: between(['x', text]), typed: true },
    ...spellings.map((spelling) => ({
      name: `a value in place of ${spelling}`,
      text,
      required,
      values,
      before: start(spelling),
      edit: (prefs) => prefs.set('main.first', text),
    })),
    ...spellings
      .filter((spelling) => /^["']/.test(spelling))
      .map((spelling) => ({
        name: `a new value below ${spelling}`,
        text,
        required,
        values: { main: { ...between('old').main, next: text } },
        before: start(spelling),
        edit: (prefs) => prefs.set('main.next', text),
      })),
    ...['before', 'inline'].map((position) => ({
      name: `a comment (${position})`,
      text,
      values: between('old'),
      before: start('old'),
      edit: (prefs) => prefs.setComment('main.first', text, position),
    })),
  ];
}

function nameCases(text, nests) {
  const required = text === 'a-b';
  return [
    { name: 'a key', text, required, values: { main: { [text]: 'x', last: 1 } } },
    { name: 'a section', text, required, values: { [text]: { first: 'x' } } },
    ...(nests
      ? [{ name: 'an inner table', text, required, values: { main: { [text]: { first: 'x' } } } }]
      : []),
  ];
}

/** An edit of a file that holds `before` below its header. `main` is what the program should see. */
const edited = (name, before, edit, main, defaults = {}) => ({
  name,
  text: before,
  required: true,
  before: `[main]\n${before}`,
  edit,
  values: { main },
  defaults: { main: defaults },
});

const setting = (key, value) => (prefs) => prefs.set(`main/${key}`, value);

/** Stores what we read under a second key, so that the program shows whether it reads the same. */
const copying = (prefs) => prefs.set('main/copy', prefs.get('main/first'));

export const phpCases = [
  ...[
    ['E_ALL & ~E_NOTICE', 'E_WARNING', 2],
    ['E_ALL', '( E_ERROR | E_PARSE | 8 ) & ~E_NOTICE', 5],
    ['0', 'E_ERROR|E_WARNING', 3],
    ['E_ALL', 'E_ALL &', 'E_ALL &'],
    ['E_ALL', '(E_ALL', '(E_ALL'],
    ['UTC', 'PHP_OS', 'PHP_OS'],
  ].map(([old, text, first]) =>
    edited(`the constants ${text}`, `first = ${old}\n`, setting('first', text), { first }),
  ),
  ...['', '""', 'none', 'null'].map((old) =>
    edited('a false', `first = ${old}\n`, copying, { first: false, copy: false }, { first: true }),
  ),
  edited(
    'false for a quoted word',
    'first = "on"\n',
    setting('first', false),
    { first: false },
    { first: true },
  ),
  edited('a final backslash', 'first = "E:\\x\\"\n', copying, {
    first: 'E:\\x\\',
    copy: 'E:\\x\\',
  }),
  edited(
    'a key in an empty table',
    'first = 1\n',
    (prefs) => {
      prefs.set('main/inner', {});
      prefs.set('main/inner/a', 'x');
    },
    { first: 1, inner: { a: 'x' } },
  ),
];

export const gitCases = [
  edited(
    'a continued value',
    'first = "!a; \\\n\tb"\n',
    (prefs) => prefs.update('main/first', (text) => `${text} c`),
    { first: '!a; \tb c' },
  ),
  edited('a false', 'first =\n', copying, { first: '', copy: false }, { first: true }),
];

export function casesFor({ spellings, nests, cases = [] }) {
  const typed = { main: { lit: true, dim: false, count: -3, ratio: 0.25, list: ['x', 'y z'] } };
  const extreme = { main: { tiny: 2e-9, huge: 1e21, list: [1, 2e-9] } };
  return [
    { name: 'typed values', text: '', required: true, values: typed, typed: true },
    { name: 'exponents', text: '', required: true, values: extreme, typed: true },
    ...cases,
    ...ORDINARY.flatMap((text) => valueCases(text, true, spellings)),
    ...AWKWARD.flatMap((text) => valueCases(text, false, spellings)),
    ...NAMES.flatMap((text) => nameCases(text, nests)),
  ];
}
