import { dialectOf } from '../../../src/codecs/ini/dialect.js';
import { plainLine } from '../../../src/codecs/ini/plain-line.js';
import { Scanner } from '../../../src/codecs/ini/scanner.js';
import { forAll } from '../../properties/random.js';

const PIECES = [
  'k = v',
  'K=1.5',
  'a_b =x, y',
  'k = -1',
  '\n',
  '\n',
  '\n',
  '\r\n',
  '\n\n',
  '\n; c\n',
  '\n  ',
  '\r',
  ' ',
  '\t',
  '[s]',
  ';',
  '#',
  '=',
  '"',
  ' \\',
  '-',
  '.',
  ':',
  'x',
];

function statementsOf(text, dialect) {
  const scanner = new Scanner(text, dialect);
  const all = [];
  for (let statement = scanner.next(); statement; statement = scanner.next()) all.push(statement);
  return all;
}

it.each([
  {},
  ...['php', 'git', 'python', 'desktop'].map((preset) => ({ preset })),
  { comments: ['k'] },
  { inlineComments: [','] },
  { delimiters: [' = '] },
  { delimiters: ['.', '='] },
  { keyNesting: '_' },
  { keepPadding: ['entries'] },
])('the short way reads a line as the long way does, with %j', (options) => {
  const dialect = dialectOf(options);
  forAll(150, (random) => {
    const text = random.times(12, () => random.pick(PIECES)).join('');
    expect(statementsOf(text, dialect)).toEqual(
      statementsOf(text, { ...dialect, hasPlainLines: false }),
    );
  });
});

it('the short way is taken for a plain line', () => {
  expect([dialectOf({}).hasPlainLines, plainLine('k = v\n\n[s]', 0)?.text]).toEqual([true, 'v']);
});
