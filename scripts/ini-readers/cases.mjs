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

export function casesFor({ spellings, nests }) {
  const typed = { main: { lit: true, dim: false, count: -3, ratio: 0.25, list: ['x', 'y z'] } };
  return [
    { name: 'typed values', text: '', required: true, values: typed, typed: true },
    ...ORDINARY.flatMap((text) => valueCases(text, true, spellings)),
    ...AWKWARD.flatMap((text) => valueCases(text, false, spellings)),
    ...NAMES.flatMap((text) => nameCases(text, nests)),
  ];
}
