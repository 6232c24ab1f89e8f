import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const ROOT = path.join(__dirname, '../..');

function minified(file: string) {
  const { outputFiles, metafile } = buildSync({
    entryPoints: [path.join(ROOT, 'dist/electron', file)],
    format: file.endsWith('.mjs') ? 'esm' : 'cjs',
    bundle: true,
    packages: 'external',
    minify: true,
    metafile: true,
    write: false,
  });
  const imports = Object.values(metafile.inputs).flatMap((input) => input.imports);
  return { text: outputFiles[0].text, imports: imports.map((entry) => entry.path) };
}

test.each(['renderer.mjs', 'renderer.cjs', 'preload.mjs', 'preload.cjs'])(
  '%s imports nothing, and names no global of Node',
  (file) => {
    const { text, imports } = minified(file);
    expect(imports).toEqual([]);
    expect(text).not.toMatch(/\b(process|Buffer|global)\.\w|\b__(dir|file)name\b/);
  },
);

test('the renderer is under 7 kB, minified and gzipped', () => {
  expect(gzipSync(minified('renderer.mjs').text).length).toBeLessThan(7000);
});

test("the sandboxed preload exposes the bridge with a require that knows only 'electron'", () => {
  const exposedBy = (preload) => {
    const exposed = [];
    preload({
      contextBridge: { exposeInMainWorld: (key, api) => exposed.push([key, Object.keys(api)]) },
      ipcRenderer: { invoke() {}, send() {}, on() {}, removeListener() {} },
    });
    return exposed;
  };
  const file = createRequire(__filename).resolve('prefsmith/electron/sandboxed-preload');
  const exposed = exposedBy((electron) =>
    runInNewContext(readFileSync(file, 'utf8'), {
      require(name) {
        if (name !== 'electron') throw new Error(`module not found: ${name}`);
        return electron;
      },
    }),
  );
  expect(exposed).toHaveLength(1);
  expect(exposed).toEqual(exposedBy(require('../../dist/electron/preload.cjs').exposePrefs));
});
