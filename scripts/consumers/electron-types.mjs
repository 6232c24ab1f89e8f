import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { root } from './scratch.mjs';

const require = createRequire(import.meta.url);
const ts = require('typescript');

const OPTIONS = {
  strict: true,
  allowJs: true,
  checkJs: true,
  noEmit: true,
  target: 'es2023',
  module: 'nodenext',
  types: [],
};

function copyExample(app) {
  const folder = path.join(app, 'example');
  const filter = (file) => path.basename(file) !== 'node_modules';
  fs.cpSync(path.join(root, 'examples', 'electron'), folder, { recursive: true, filter });
  const files = ts.sys.readDirectory(folder, ['.js', '.mjs', '.cjs', '.ts']);
  assert.notEqual(files.length, 0, 'examples/electron has no scripts');
  return files;
}

function copyUsage(app) {
  return ['usage.mts', 'usage.cts'].map((name) => {
    fs.copyFileSync(path.join(import.meta.dirname, 'electron-usage.ts'), path.join(app, name));
    return path.join(app, name);
  });
}

/** Compiles the example, and each half by import and by require, against Electron's declarations. */
export function checkElectronTypes(app) {
  const electron = path.join(import.meta.dirname, 'node_modules', 'electron');
  fs.symlinkSync(electron, path.join(app, 'node_modules', 'electron'));
  fs.symlinkSync(path.join(root, 'node_modules', 'zod'), path.join(app, 'node_modules', 'zod'));
  const { options } = ts.convertCompilerOptionsFromJson(OPTIONS, app);
  const host = ts.createCompilerHost(options);
  const program = ts.createProgram([...copyUsage(app), ...copyExample(app)], options, host);

  // Unlike skipLibCheck, this leaves the package's own declarations among what is checked.
  const ours = program.getSourceFiles().filter((file) => file.fileName.startsWith(app));
  const errors = ours.flatMap((file) => ts.getPreEmitDiagnostics(program, file));
  assert(errors.length === 0, ts.formatDiagnostics(errors, host));
  console.log(
    `${ours.length} files compile with Electron ${require('electron/package.json').version}`,
  );
}
