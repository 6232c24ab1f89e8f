// What each library adds to an application that is bundled and minified.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { LIBRARY } from '../library.mjs';
import { kilobytes } from '../report.mjs';

async function sizeOf(name, url) {
  const { outputFiles } = await build({
    stdin: {
      contents: `export { ${name} } from ${JSON.stringify(fileURLToPath(url))};`,
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    minify: true,
    platform: 'node',
    format: 'esm',
    write: false,
  });
  return outputFiles[0].contents.length;
}

export async function bundle(report) {
  const conf = await sizeOf('default', import.meta.resolve('conf'));
  const sizes = { prefsmith: await sizeOf('Prefs', LIBRARY), conf };
  report.medians('minified bundle', sizes, kilobytes);
  report.bars('Minified bundle', sizes, kilobytes);
}
