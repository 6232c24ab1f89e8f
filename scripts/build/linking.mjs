// The code that joins the library's core and its parts. Values cross in lists, by their places.
import path from 'node:path';
import { partOf } from './parts.mjs';

const flat = (namesByModule) =>
  [...namesByModule].flatMap(([module, names]) => [...names].map((name) => ({ module, name })));

const placeIn = (values, module, name) =>
  values.findIndex((value) => value.module === module && value.name === name);

/** The statements that import `values`, and the expression for their list. */
function listOf(values) {
  const imports = values.map(
    ({ module, name }, at) => `import { ${name} as value${at} } from './src/${module}.js';`,
  );
  return { imports: imports.join('\n'), list: `[${values.map((_, at) => `value${at}`).join()}]` };
}

const exportsOf = (split, part) =>
  flat(split.deferred).filter(({ module }) => partOf(module) === part);

/** The options that make a part a function of the core's values, so that it serves both formats. */
export function asPart(root, split, part) {
  const { imports, list } = listOf(exportsOf(split, part));
  return {
    stdin: { contents: `${imports}\nresult = ${list};`, resolveDir: root },
    format: 'esm',
    // The parentheses have V8 compile the function at once, instead of scanning it twice.
    banner: { js: 'module.exports = (function (core, loadPart, builtin, result) { "use strict";' },
    footer: { js: 'return result; });' },
  };
}

/** Puts stand-ins in the place of the modules that lie outside the part `own`, or else the core. */
export const standIns = (split, own) => ({
  name: 'stand-ins',
  setup(plugin) {
    plugin.onResolve({ filter: /^\./, namespace: 'file' }, ({ path: name, resolveDir }) => {
      const module = split.moduleAt(path.resolve(resolveDir, name));
      const isOutside = split.asksFor(module, own) || (own && split.shared.has(module));
      return isOutside ? { path: module, namespace: 'stand-in' } : undefined;
    });
    plugin.onLoad({ filter: /./, namespace: 'stand-in' }, ({ path: module }) => {
      const lines = split.shared.has(module) ? fromCore(split, module) : forwarders(split, module);
      const head = own ? '' : `import { loadPart } from '#linker';\n`;
      return { contents: head + lines.join('\n') };
    });
  },
});

function fromCore({ shared }, module) {
  const values = flat(shared);
  return [...shared.get(module)].map(
    (name) => `export const ${name} = core[${placeIn(values, module, name)}];`,
  );
}

/** Functions that load the part with `module`, and pass their arguments on. */
function forwarders(split, module) {
  const part = partOf(module);
  const values = exportsOf(split, part);
  return [...split.deferred.get(module)].map((name) => {
    const target = `(loadPart('${part}')[${placeIn(values, module, name)}])`;
    const call = split.isClass(module, name) ? `new ${target}` : target;
    return `export function ${name}(...all) { return ${call}(...all); }`;
  });
}

/** Gives the core its `loadPart`. */
export const linker = (root, split) => ({
  name: 'linker',
  setup(plugin) {
    const { imports, list } = listOf(flat(split.shared));
    const contents = `${imports}
      import { loadBuiltin } from '#loader';
      import { missingPart } from './src/storage/failures.js';
      import files from './parts/index.cjs';
      const loaded = {};
      export function loadPart(name) {
        return (loaded[name] ??= partFile(name)(${list}, loadPart, loadBuiltin));
      }
      function partFile(name) {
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
