// The main entry point, as a core and the parts that it loads on demand. The parts are CommonJS,
// since only a literal require() loads without an await in a way that every bundler follows.
import { createHash } from 'node:crypto';
import path from 'node:path';
import { builtinsOnDemand, cjsLoader, ESM_LOADER } from './builtins.mjs';
import { bundle, entryPoint, FOR_NODE } from './bundles.mjs';
import { asPart, linker, standIns } from './linking.mjs';
import { partOf } from './parts.mjs';
import { Split } from './split.mjs';

export const LIBRARY = 'index';

/** The bundles of the library in both formats. */
export async function library(root) {
  const split = new Split(root, LIBRARY);
  const builtins = new Set();
  const names = new Set([...split.deferred.keys()].map(partOf));
  const parts = await Promise.all([...names].map((name) => part(root, split, name, builtins)));
  const core = (format, loader) =>
    bundle(root, {
      ...FOR_NODE,
      ...entryPoint(LIBRARY, format),
      plugins: [linker(root, split), standIns(split), builtinsOnDemand(loader, builtins)],
    });
  // The ES module comes first, since only with it is the list of Node's modules complete.
  const esm = await core('esm', ESM_LOADER);
  const cjs = await core('cjs', cjsLoader(builtins));
  return [esm, cjs, ...withList(root, parts, esm.files[0].text)];
}

async function part(root, split, name, builtins) {
  const loader = 'export const loadBuiltin = builtin;';
  const { files, inputs } = await bundle(root, {
    ...FOR_NODE,
    ...asPart(root, split, name),
    outfile: `${name}.cjs`,
    plugins: [standIns(split, name), builtinsOnDemand(loader, builtins)],
  });
  return { name, text: files[0].text, inputs };
}

/** The parts, and the one file that the core imports: Node scans that for its exports. */
function withList(root, parts, core) {
  // A running app whose package was replaced must not load a part of another version.
  const texts = [core, ...parts.map(({ text }) => text)];
  const version = createHash('sha256').update(texts.join()).digest('hex').slice(0, 8);
  const fileOf = (name) => `${name}-${version}.cjs`;
  const lines = parts.map(({ name }) => `  ${name}: () => require('./${fileOf(name)}'),\n`);
  const inFolder = (name, text, inputs) => ({
    files: [{ path: path.join(root, 'dist/parts', name), text }],
    inputs,
  });
  return [
    inFolder('index.cjs', `module.exports = {\n${lines.join('')}};\n`, []),
    ...parts.map(({ name, text, inputs }) => inFolder(fileOf(name), text, inputs)),
  ];
}
