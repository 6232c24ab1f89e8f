import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

/** The file with the licence of each package that one of the bundled sources belongs to. */
export function licences(root, inputs) {
  const folders = new Set(inputs.flatMap((input) => PACKAGE_FOLDER.exec(input)?.[0] ?? []));
  const notices = [...folders].map((folder) => noticeOf(path.resolve(root, folder))).sort();
  return {
    path: path.join(root, 'dist', 'THIRD-PARTY-LICENSES.txt'),
    text: ['The files in this folder contain code from these packages.\n', ...notices].join(
      `\n${'-'.repeat(80)}\n\n`,
    ),
  };
}

function noticeOf(folder) {
  const read = (file) => readFileSync(path.join(folder, file), 'utf8');
  const { name, version, license } = JSON.parse(read('package.json'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} has no licence file, so it cannot be inlined`);
  return `${name} ${version} (${license})\n\n${read(file).trim()}\n`;
}
