import { build } from 'esbuild';
import { builtinsOnDemand, ESM_LOADER } from './builtins.mjs';
import { runsInWindow } from './entry-points.mjs';

export const FOR_NODE = {
  platform: 'node',
  target: 'node20',
  // write-file-atomic hashes __filename into its temporary names; ES modules have none.
  define: { __filename: '"prefsmith"' },
};

// On this platform, an import of one of Node's modules fails the build.
const FOR_WINDOW = { platform: 'browser', target: 'es2023', external: ['electron'] };

/** The command imports the built library, as any app does, instead of holding a copy of it. */
const libraryApart = {
  name: 'library-apart',
  setup(plugin) {
    plugin.onResolve({ filter: /^(\.\.\/)+index\.js$/ }, ({ importer }) =>
      /src[\\/]cli[\\/]/.test(importer) ? { path: '../index.mjs', external: true } : undefined,
    );
  },
};

/** An entry point in one file. */
export function singleFile(root, name, format) {
  const plugins = format === 'esm' ? [builtinsOnDemand(ESM_LOADER), libraryApart] : [];
  return bundle(root, {
    ...(runsInWindow(name) ? FOR_WINDOW : { ...FOR_NODE, plugins }),
    ...entryPoint(name, format),
  });
}

export function entryPoint(name, format) {
  const outfile = `dist/${name}.${format === 'esm' ? 'mjs' : 'cjs'}`;
  return { entryPoints: [`src/${name}.ts`], outfile, format };
}

/** The file that esbuild makes with these options and every package inlined, and its sources. */
export async function bundle(root, options) {
  const { outputFiles, metafile } = await build({
    ...options,
    absWorkingDir: root,
    bundle: true,
    // Compiling is most of the start-up. Names stay, for stack traces.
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
