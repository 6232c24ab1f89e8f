import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { examplesOf } from './docs/examples.js';
import { openWorkspace } from './docs/workspace.js';

const ROOT = path.join(__dirname, '..');

const guides = readdirSync(path.join(ROOT, 'docs'), { recursive: true })
  .map((name) => `docs/${name}`.replaceAll('\\', '/'))
  .filter((page) => page.endsWith('.md') && !page.startsWith('docs/api/'));

const examples = ['README.md', ...guides].flatMap((page) =>
  examplesOf(page, readFileSync(path.join(ROOT, page), 'utf8')),
);

let workspace;
beforeAll(() => {
  workspace = openWorkspace();
});
afterAll(() => workspace.remove());

test('every example compiles against the built package', () => {
  // The blank lines give an error the line number that it has on the page.
  const modules = examples.map(({ place, line, code }) => [
    `${place.replace(':', '-')}.mts`,
    '\n'.repeat(line) + code,
  ]);
  expect(workspace.compile(Object.fromEntries(modules))).toBe('');
}, 120_000);

test.each(examples.filter(({ runs }) => runs).map((example) => [example.place, example]))(
  'the example at %s does what the page says',
  (_, example) => {
    expect(workspace.run(example)).toEqual(example.after);
  },
);
