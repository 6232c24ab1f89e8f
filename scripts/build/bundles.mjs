import { isBuiltin } from 'node:module';
import { build } from 'esbuild';
import { runsInWindow } from './entry-points.mjs';

// getBuiltinModule came with Node 20.16. The fallback goes through the default export because
// webpack rewrites calls of the named one, and avoids import.meta, which a CommonJS bundle lacks.
const LOADER = `
  import Module from 'node:module';
  export function loadBuiltin(name) {
    return process.getBuiltinModule?.(name) ?? Module.createRequire(process.execPath)(name);
  }
`;

/**
 * Loads each of Node's modules at the moment that the source asks for it. A require() left in an
 * ES module would crash, and an import in its place would load at start-up what only a save needs.
 * Importing node:fs also runs its lazy getters, which load streams and promises.
 */
const builtinsOnDemand = {
  name: 'builtins-on-demand',
  setup(plugin) {
    plugin.onResolve({ filter: /^[\w:/]+$/ }, ({ path, namespace }) => {
      if (namespace === 'builtin') return { path, namespace: 'loader' };
      if (namespace === 'loader' || !isBuiltin(path)) return undefined;
      return { path: path.replace(/^(node:)?/, 'node:'), namespace: 'builtin' };
    });
    plugin.onLoad({ filter: /./, namespace: 'loader' }, () => ({ contents: LOADER }));
    plugin.onLoad({ filter: /./, namespace: 'builtin' }, ({ path }) => ({
      contents: `module.exports = require('builtins').loadBuiltin('${path}');`,
    }));
  },
};

/** The command imports the built library, as any app does, instead of holding a copy of it. */
const libraryApart = {
  name: 'library-apart',
  setup(plugin) {
    plugin.onResolve({ filter: /^(\.\.\/)+index\.js$/ }, ({ importer }) =>
      /src[\\/]cli[\\/]/.test(importer) ? { path: '../index.mjs', external: true } : undefined,
    );
  },
};

const forNode = (format) => ({
  platform: 'node',
  target: 'node20',
  // write-file-atomic hashes __filename into its temporary names; ES modules have none.
  define: { __filename: '"prefsmith"' },
  plugins: format === 'esm' ? [builtinsOnDemand, libraryApart] : [],
});

// On this platform, an import of one of Node's modules fails the build.
const FOR_WINDOW = { platform: 'browser', target: 'es2023', external: ['electron'] };

/** The file for an entry point, with every package inlined, and the sources that went in. */
export async function bundle(root, name, format) {
  const { outputFiles, metafile } = await build({
    ...(runsInWindow(name) ? FOR_WINDOW : forNode(format)),
    absWorkingDir: root,
    entryPoints: [`src/${name}.ts`],
    outfile: `dist/${name}.${format === 'esm' ? 'mjs' : 'cjs'}`,
    format,
    bundle: true,
    metafile: true,
    write: false,
  });
  return { files: outputFiles, inputs: Object.keys(metafile.inputs) };
}
