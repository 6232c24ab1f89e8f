// Node's modules in an ES module, each loaded at the moment that the source asks for it.
import { isBuiltin } from 'node:module';

// getBuiltinModule came with Node 20.16. The fallback goes through the default export because
// webpack rewrites calls of the named one, and avoids import.meta, which a CommonJS bundle lacks.
const LOADER = `
  import Module from 'node:module';
  export function loadBuiltin(name) {
    return process.getBuiltinModule?.(name) ?? Module.createRequire(process.execPath)(name);
  }
`;

/**
 * A require() left in an ES module would crash, and an import in its place would load at start-up
 * what only a save needs. Importing node:fs also runs its getters, which load streams and promises.
 */
export const builtinsOnDemand = {
  name: 'builtins-on-demand',
  setup(plugin) {
    plugin.onResolve({ filter: /^[\w:/]+$/ }, ({ path, namespace, kind }) => {
      if (namespace === 'loader') return { path, external: true };
      if (!isBuiltin(path)) return undefined;
      const name = path.replace(/^(node:)?/, 'node:');
      return { path: name, namespace: kind === 'import-statement' ? 'imported' : 'required' };
    });
    const loaded = (name) => `require('#loader').loadBuiltin('${name}')`;
    plugin.onLoad({ filter: /./, namespace: 'required' }, ({ path }) => ({
      contents: `module.exports = ${loaded(path)};`,
    }));
    // An importer copies the module's own properties, which takes long, and shares its prototype.
    plugin.onLoad({ filter: /./, namespace: 'imported' }, ({ path }) => ({
      contents: `module.exports = Object.create(${loaded(path)});`,
    }));
    plugin.onResolve({ filter: /^#loader$/ }, () => ({ path: 'builtins', namespace: 'loader' }));
    plugin.onLoad({ filter: /./, namespace: 'loader' }, () => ({ contents: LOADER }));
  },
};
