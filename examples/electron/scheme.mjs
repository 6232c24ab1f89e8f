// The app's own scheme gives its pages one origin to trust, and no way to other files on the disk.
import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import path from 'node:path';

export const SCHEME = 'app';
export const HOME = `${SCHEME}://example/`;

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
].join('; ');

const TYPES = new Map([
  ['.html', 'text/html'],
  ['.css', 'text/css'],
  ['.mjs', 'text/javascript'],
]);

const pages = new URL('pages/', import.meta.url);
const files = new Map(readdirSync(pages).map((name) => [HOME + name, new URL(name, pages)]));
files.set(`${HOME}prefsmith.mjs`, new URL(import.meta.resolve('prefsmith/electron/renderer')));

/** @param {Request} request */
export async function servePage({ url }) {
  const file = files.get(url);
  const type = TYPES.get(path.extname(url));
  if (!file || !type) return new Response('Not found', { status: 404 });
  return new Response(await readFile(file, 'utf8'), {
    headers: { 'content-type': `${type}; charset=utf-8`, 'content-security-policy': POLICY },
  });
}
