// Builds dist/ from the entry points that package.json names.
import path from 'node:path';
import { singleFile } from './build/bundles.mjs';
import { declarations } from './build/declarations.mjs';
import { readEntryPoints } from './build/entry-points.mjs';
import { library, LIBRARY } from './build/library.mjs';
import { licences } from './build/licences.mjs';
import { replaceFolder } from './build/replace-folder.mjs';

const root = path.join(import.meta.dirname, '..');
const { libraries, programs, preloads } = readEntryPoints(root);

const others = libraries.filter((name) => name !== LIBRARY);
const bundles = await Promise.all([
  ...(await library(root)),
  ...[...others, ...programs].map((name) => singleFile(root, name, 'esm')),
  ...[...others, ...preloads].map((name) => singleFile(root, name, 'cjs')),
]);
const inputs = bundles.flatMap((result) => result.inputs);

replaceFolder(path.join(root, 'dist'), [
  ...bundles.flatMap((result) => result.files),
  ...declarations(root, [...libraries, ...preloads]),
  licences(root, inputs),
]);
