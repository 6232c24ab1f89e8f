import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const ROOT = path.join(__dirname, '../..');

const pages = readdirSync(path.join(ROOT, 'docs'), { recursive: true })
  .map((name) => `docs/${name}`.replaceAll('\\', '/'))
  .filter((page) => page.endsWith('.md') && !page.startsWith('docs/api/'));

const proseOf = (file) => readFileSync(file, 'utf8').replace(/^ *(`{3,})[^]*?^ *\1/gm, '');

/** The anchors that GitHub gives to a page's headings. */
const anchorsOf = (file) =>
  [...proseOf(file).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

function linksOf(page) {
  const prose = proseOf(path.join(ROOT, page)).replace(/(`+).*?\1/g, '');
  return [...prose.matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, link]) => link);
}

function leadsSomewhere(page, link) {
  const [name, anchor] = link.split('#');
  const file = name ? path.join(ROOT, path.dirname(page), name) : path.join(ROOT, page);
  return existsSync(file) && (anchor === undefined || anchorsOf(file).includes(anchor));
}

test.each(['README.md', ...pages])('each link in %s leads to a file or a heading', (page) => {
  expect(linksOf(page).filter((link) => !leadsSomewhere(page, link))).toEqual([]);
});

test('the README links each page, and the table of formats each format', () => {
  const linked = [...linksOf('README.md'), ...linksOf('docs/prefs.md').map((to) => `docs/${to}`)];
  expect(pages.filter((page) => !linked.includes(page))).toEqual([]);
});
