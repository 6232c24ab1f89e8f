// The main entry point as a core, and parts that it loads on demand: compiling is most of the
// start-up. The parts are CommonJS, since only require() loads without an await in a way that every
// bundler follows. A part is a function of the core's values, so that it serves both formats.
import { createHash } from 'node:crypto';
import path from 'node:path';
import { builtinsOnDemand, cjsLoader, ESM_LOADER } from './builtins.mjs';
import { bundle, entryPoint, FOR_NODE } from './bundles.mjs';
import { Split } from './split.mjs';

export const LIBRARY = 'index';

/** The files of the library in both formats, and the sources that went in. */
export async function library(root) {
  const split = new Split(root, LIBRARY);
  const links = { values: new Map(), builtins: new Set() };
  const parts = [];
  // One after the other, so that the links have the same order in every build.
  for (const name of split.parts.keys()) parts.push(await part(root, split, name, links));
  const esm = await core(root, split, links, 'esm', ESM_LOADER);
  const cjs = await core(root, split, links, 'cjs', cjsLoader(links.builtins));
  return [...parts, partList(root, parts), esm, cjs];
}

/** A name for an export that is unique in the library. */
const idOf = (module, name) => `${module.replace(/\W/g, '_')}$${name}`;

const reExport = (module, names) =>
  `export { ${[...names].map((name) => `${name} as ${idOf(module, name)}`).join()} } from './src/${module}.js';`;

async function part(root, split, name, links) {
  const fromCore = standIns(split, (module, names) => {
    if (!split.core.has(module)) return forwarders(split, module, names, name);
    const declarations = names.map((value) => {
      const id = idOf(module, value);
      if (!links.values.has(id)) links.values.set(id, { module, value, at: links.values.size });
      return `export const ${value} = core[${links.values.get(id).at}];`;
    });
    return declarations.join('\n');
  });
  const entries = [...split.parts.get(name)].map(([module, names]) => reExport(module, names));
  const { files, inputs } = await bundle(root, {
    ...FOR_NODE,
    stdin: { contents: entries.join('\n'), resolveDir: root },
    outfile: `dist/parts/${name}.cjs`,
    format: 'iife',
    globalName: 'own',
    // The parentheses have V8 compile the function at once, instead of scanning it twice.
    banner: { js: 'module.exports = (function (core, loadPart, builtin) { "use strict";' },
    footer: { js: 'return { ...own }; });' },
    plugins: [fromCore, builtinsOnDemand('export const loadBuiltin = builtin;', links.builtins)],
  });
  // A running app whose package was replaced must not load a part of another version.
  const [{ path: file, text }] = files;
  const hash = createHash('sha256').update(text).digest('hex').slice(0, 8);
  return { name, files: [{ path: file.replace(/\.cjs$/, `-${hash}.cjs`), text }], inputs };
}

/** The one file that an ES module imports, so that Node scans no other for its exports. */
function partList(root, parts) {
  const lines = parts.map(
    ({ name, files }) => `  ${name}: () => require('./${path.basename(files[0].path)}'),\n`,
  );
  const text = `module.exports = {\n${lines.join('')}};\n`;
  return { files: [{ path: path.join(root, 'dist/parts/index.cjs'), text }], inputs: [] };
}

function core(root, split, links, format, loader) {
  const toParts = standIns(split, (module, names) => {
    const code = forwarders(split, module, names, undefined);
    return code && `import { loadPart } from '#linker';\n${code}`;
  });
  return bundle(root, {
    ...FOR_NODE,
    ...entryPoint(LIBRARY, format),
    plugins: [linker(root, links), toParts, builtinsOnDemand(loader, links.builtins)],
  });
}

/** Functions that load the part with `module` and pass their arguments on, if `own` has to ask one. */
function forwarders(split, module, names, own) {
  const part = split.partAsked(module, own);
  const forwarder = (name) => {
    const target = `(loadPart('${part}').${idOf(module, name)})`;
    const call = split.isClass(module, name) ? `new ${target}` : target;
    return `export function ${name}(...all) { return ${call}(...all); }`;
  };
  return part && names.map(forwarder).join('\n');
}

/** Puts the code that `standInFor` gives, if any, in the place of the names that a module imports. */
const standIns = (split, standInFor) => ({
  name: 'stand-ins',
  setup(plugin) {
    plugin.onResolve({ filter: /^\./, namespace: 'file' }, ({ path: name, importer }) => {
      const from = split.moduleAt(importer);
      const module = split.moduleAt(path.resolve(path.dirname(importer), name));
      const contents = from && module && standInFor(module, split.namesFrom(from, module));
      return contents && { path: `${module} for ${from}`, namespace: 'link', pluginData: contents };
    });
    plugin.onLoad({ filter: /./, namespace: 'link' }, ({ pluginData }) => ({
      contents: pluginData,
    }));
  },
});

const linker = (root, links) => ({
  name: 'linker',
  setup(plugin) {
    const imports = [...links.values].map(
      ([id, { module, value }]) => `import { ${value} as ${id} } from './src/${module}.js';`,
    );
    const contents = `${imports.join('\n')}
      import { loadBuiltin } from '#loader';
      import { missingPart } from './src/storage/failures.js';
      import files from './parts/index.cjs';
      const loaded = {};
      export function loadPart(name) {
        return (loaded[name] ??= load(name)([${[...links.values.keys()].join()}], loadPart, loadBuiltin));
      }
      function load(name) {
        try { return files[name](); } catch (cause) { throw missingPart(cause); }
      }`;
    plugin.onResolve({ filter: /^#linker$/ }, () => ({ path: 'parts', namespace: 'linker' }));
    plugin.onResolve({ filter: /^\.\/parts\//, namespace: 'linker' }, ({ path: file }) => ({
      path: file,
      external: true,
    }));
    plugin.onLoad({ filter: /./, namespace: 'linker' }, () => ({ contents, resolveDir: root }));
  },
});
