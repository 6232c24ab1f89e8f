import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import path from 'node:path';
import { promisify } from 'node:util';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import * as vite from 'vite';
import webpack from 'webpack';
import { checkSaves, writeSavingApps } from './saving-app.mjs';
import { newFolder } from './scratch.mjs';

/** Each has the settings that any app for Node needs, and none for this package's sake. */
const BUNDLERS = {
  esbuild: (entry, outfile, format) =>
    esbuild.build({ entryPoints: [entry], outfile, format, bundle: true, platform: 'node' }),

  // With no CommonJS plug-in, so the ES module has to be one throughout.
  async Rollup(entry, outfile, format) {
    const warnings = [];
    const onwarn = (warning) => warnings.push(warning.message);
    const bundle = await rollup({ input: entry, plugins: [nodeResolve()], onwarn });
    await bundle.write({ file: outfile, format });
    await bundle.close();
    assert.deepEqual(warnings, []);
  },

  Vite: (entry, outfile, format) =>
    vite.build({
      root: path.dirname(entry),
      configFile: false,
      logLevel: 'warn',
      ssr: { noExternal: true },
      build: {
        ssr: entry,
        outDir: path.dirname(outfile),
        emptyOutDir: false,
        rollupOptions: { output: { format, entryFileNames: path.basename(outfile) } },
      },
    }),

  async webpack(entry, outfile, format) {
    const module = format === 'esm';
    const stats = await promisify(webpack)({
      mode: 'production',
      target: 'node20',
      context: path.dirname(entry),
      entry,
      experiments: { outputModule: module },
      output: { path: path.dirname(outfile), filename: path.basename(outfile), module },
    });
    assert(!stats.hasErrors() && !stats.hasWarnings(), stats.toString('errors-warnings'));
  },
};

async function checkBundle(bundler, entry, format) {
  const outfile = path.join(newFolder(), format === 'esm' ? 'bundle.mjs' : 'bundle.cjs');
  await BUNDLERS[bundler](entry, outfile, format);
  // With a node_modules above the bundle, a package that was left out would go unnoticed.
  assert.throws(() => createRequire(outfile).resolve('prefsmith'), { code: 'MODULE_NOT_FOUND' });
  checkSaves(outfile);
  console.log(`${path.basename(entry)} saves when bundled by ${bundler} to ${format}`);
}

export async function checkBundlers(app) {
  const [importing, requiring] = writeSavingApps(app);
  for (const bundler of Object.keys(BUNDLERS)) {
    for (const format of ['cjs', 'esm']) await checkBundle(bundler, importing, format);
  }
  // Rollup and Vite follow no require() in an app's own code.
  for (const bundler of ['esbuild', 'webpack']) await checkBundle(bundler, requiring, 'cjs');
}
