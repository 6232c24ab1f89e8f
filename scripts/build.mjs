// Builds dist/ from the entry points that package.json names.
import path from 'node:path';
import { bundle } from './build/bundles.mjs';
import { declarations } from './build/declarations.mjs';
import { readEntryPoints } from './build/entry-points.mjs';
import { licences } from './build/licences.mjs';
import { replaceFolder } from './build/replace-folder.mjs';

const root = path.join(import.meta.dirname, '..');
const { libraries, programs, preloads } = readEntryPoints(root);

const bundles = await Promise.all([
  ...[...libraries, ...programs].map((name) => bundle(root, name, 'esm')),
  ...[...libraries, ...preloads].map((name) => bundle(root, name, 'cjs')),
]);
const inputs = bundles.flatMap((result) => result.inputs);

replaceFolder(path.join(root, 'dist'), [
  ...bundles.flatMap((result) => result.files),
  ...declarations(root, [...libraries, ...preloads]),
  licences(root, inputs),
]);
