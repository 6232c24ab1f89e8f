import { examplesOf } from './examples.js';
import { openWorkspace } from './workspace.js';

const block = (info, text) => `\`\`\`${info}\n${text}\n\`\`\`\n\n`;

let workspace;
beforeAll(() => {
  workspace = openWorkspace();
});
afterAll(() => workspace.remove());

test('an example gets the files above it, and is judged by those below it', () => {
  const code = "import fs from 'node:fs';\nfs.appendFileSync('a/b.txt', 'two\\n'); // => undefined";
  const page =
    block('text file=a/b.txt', 'one') + block('ts', code) + block('text after=a/b.txt', 'three');
  const [example] = examplesOf('page.md', page);
  expect(example.after).toEqual({ 'a/b.txt': 'three\n' });
  expect(workspace.run(example)).toEqual({ 'a/b.txt': 'one\ntwo\n' });
});

test.each([
  ['is false', "[1, { a: 2 }]; // => [1, { a: '2' }]", 'deep-equal'],
  ['is never reached', 'function unused() {\n  1; // => 1\n}', 'not reached'],
  ['follows no expression', 'const a = 1; // => 2', 'must follow an expression'],
])('an example fails if a claim %s', (_, code, words) => {
  expect(() => workspace.run({ code })).toThrow(words);
});

test.each([
  [block('ts norun', ''), 'page.md:1: expected no-run'],
  [block('ts no-run', '') + block('toml after=a', ''), 'page.md:5: follows no example'],
  [block('ts', '') + block('toml file=a', ''), 'no example runs after file=a'],
])('a block that would go unchecked is refused: %j', (page, words) => {
  expect(() => examplesOf('page.md', page)).toThrow(words);
});

test('a type error is reported with its place', () => {
  expect(workspace.compile({ 'a.mts': '\nconst a: string = 1;' })).toContain('a.mts(2,7)');
}, 120_000);
