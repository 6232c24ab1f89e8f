import { build } from 'esbuild';
import { builtinsOnDemand } from './builtins.mjs';
import { CLASSES, runsInWindow } from './entry-points.mjs';

/**
 * The helpers of write-file-atomic and proper-lockfile patch `fs` and `process`, and listen for
 * signals. Both packages work without them. jest.config.mjs maps the first two as well.
 */
const HELPERS = {
  'graceful-fs': './scripts/build/shims/graceful-fs.cjs',
  'signal-exit': './scripts/build/shims/signal-exit.cjs',
  worker_threads: './scripts/build/shims/worker-threads.cjs',
};

const FOR_NODE = {
  // The build of yaml for Node prints its tokens when certain environment variables are set.
  alias: { ...HELPERS, yaml: './node_modules/yaml/browser/index.js' },
  platform: 'node',
  external: ['electron'],
  target: 'node20',
  // write-file-atomic hashes __filename into its temporary names; ES modules have none.
  define: { __filename: '"prefsmith"' },
};

// On this platform, an import of one of Node's modules fails the build.
const FOR_WINDOW = { platform: 'browser', target: 'es2023', external: ['electron', 'react'] };

/** Entry points that build on others. They import those built, as any app does, and hold no copy. */
const BUILDS_ON = {
  'cli/main': ['index', 'yaml'],
  secrets: ['index'],
  yaml: ['index', 'codec'],
  'electron-store': ['conf'],
};

function othersApart(name, extension) {
  const dist = '../'.repeat(name.split('/').length - 1) || './';
  return {
    name: 'others-apart',
    setup(plugin) {
      for (const other of BUILDS_ON[name] ?? []) {
        const path = `${dist}${other}.${extension}`;
        plugin.onResolve({ filter: new RegExp(`^(\\.\\./)+${other}\\.js$`) }, ({ importer }) =>
          /src[\\/](cli|secrets|yaml|conf)[\\/]/.test(importer)
            ? { path, external: true }
            : undefined,
        );
      }
    },
  };
}

/** As in conf's CommonJS releases, which apps load with or without `.default`. */
const CLASS_AS_MODULE =
  'module.exports = module.exports.default; module.exports.default = module.exports;';

/** An entry point in one file, with every package inlined, and the sources that went into it. */
export async function bundle(root, name, format) {
  const extension = format === 'esm' ? 'mjs' : 'cjs';
  const plugins = [...(format === 'esm' ? [builtinsOnDemand] : []), othersApart(name, extension)];
  const { outputFiles, metafile } = await build({
    ...(runsInWindow(name) ? FOR_WINDOW : { ...FOR_NODE, plugins }),
    entryPoints: [`src/${name}.ts`],
    outfile: `dist/${name}.${extension}`,
    format,
    ...(format === 'cjs' && Object.hasOwn(CLASSES, name) && { footer: { js: CLASS_AS_MODULE } }),
    absWorkingDir: root,
    bundle: true,
    // Compiling is most of the start-up. Names stay, for stack traces.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    metafile: true,
    write: false,
  });
  return { files: outputFiles, inputs: Object.keys(metafile.inputs) };
}
