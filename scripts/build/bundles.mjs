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
    plugin.onResolve({ filter: /^[\w:/]+$/ }, ({ path, namespace, kind }) => {
      if (namespace === 'builtin') return { path, namespace: 'loader' };
      if (namespace === 'loader' || !isBuiltin(path)) return undefined;
      const isImported = kind === 'import-statement' && namespace !== 'imported';
      return {
        path: path.replace(/^(node:)?/, 'node:'),
        namespace: isImported ? 'imported' : 'builtin',
      };
    });
    plugin.onLoad({ filter: /./, namespace: 'loader' }, () => ({ contents: LOADER }));
    // Each file that imported the CommonJS module itself would make its own copy of the exports.
    plugin.onLoad({ filter: /./, namespace: 'imported' }, ({ path }) => ({
      contents: `export * from '${path}'; export { default } from '${path}';`,
    }));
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
    // Compiling the file is most of the start-up. Names stay, for stack traces.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    metafile: true,
    write: false,
  });
  return { files: outputFiles.map(inAscii), inputs: Object.keys(metafile.inputs) };
}

/** One character past Latin-1, which esbuild leaves in patterns, makes V8 keep all in two bytes each. */
function inAscii({ path, text }) {
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return { path, text: text.replace(/[^\0-\x7f]/g, escape) };
}
