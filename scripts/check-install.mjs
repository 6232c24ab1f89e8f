// Installs the package as an app would, outside the checkout, and uses it there: from the tarball
// and from the last commit, by import and by require, plain and bundled.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';

const root = path.join(import.meta.dirname, '..');
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'prefsmith-install-'));
const newFolder = () => fs.mkdtempSync(path.join(scratch, 'folder-'));

const HEADS = {
  'app.mjs': "import { Prefs } from 'prefsmith';\nexport * from 'prefsmith/codec';",
  'app.cjs': "const { Prefs } = require('prefsmith');\nrequire('prefsmith/codec');",
};

const APP = `
  const font = { family: 'Fira Code', size: 14 };
  const scheme = { accent: '#3b82f6', font };
  const defaults = { lang: 'en', spellcheck: true, shortcuts: {}, scheme };
  const prefs = new Prefs({ appName: 'my-editor', defaults });
  const size = prefs.get('scheme/font/size');
  prefs.set('scheme.font.size', 18);
  prefs.set('lang', 'es');
  prefs.overwrite('lang');
  prefs.delete('spellcheck');
  console.log(JSON.stringify({ file: prefs.path, size, spellcheck: prefs.get('spellcheck') }));
`;

function node(args, cwd, env = {}) {
  const options = { cwd, env: { ...process.env, ...env }, encoding: 'utf8', timeout: 600_000 };
  return execFileSync(process.execPath, args, options);
}

function npm(args, cwd) {
  assert(process.env.npm_execpath, 'run this with: npm run check:install');
  return node([process.env.npm_execpath, ...args, '--no-audit', '--no-fund'], cwd);
}

/** Runs a program for a user who has no preferences yet. */
function runAsNewUser(program) {
  const home = newFolder();
  const env = { HOME: home, USERPROFILE: home, APPDATA: home, XDG_CONFIG_HOME: home };
  return { home, output: node([program], path.dirname(program), env) };
}

function checkApp(program) {
  const { home, output } = runAsNewUser(program);
  const { file, ...read } = JSON.parse(output);
  assert.deepEqual(read, { size: 14, spellcheck: true });
  assert(file.startsWith(path.join(home, path.sep)), `${file} is not in the config directory`);
  const text = fs.readFileSync(file, 'utf8');
  assert.match(text, /^size = 18$/m);
  assert.match(text, /^lang = "en"$/m);
  assert.doesNotMatch(text, /spellcheck/);
}

/** The bundle lands where there is no node_modules to fall back on. */
function bundled(program, format) {
  const outfile = path.join(newFolder(), format === 'esm' ? 'bundle.mjs' : 'bundle.cjs');
  buildSync({ entryPoints: [program], outfile, format, bundle: true, platform: 'node' });
  return outfile;
}

function checkInstalled(source) {
  const folder = newFolder();
  const [example, ...apps] = ['basic.mjs', ...Object.keys(HEADS)].map((name) =>
    path.join(folder, name),
  );
  fs.writeFileSync(path.join(folder, 'package.json'), '{ "private": true }');
  npm(['install', source], folder);

  fs.copyFileSync(path.join(root, 'examples', 'basic.mjs'), example);
  assert.notEqual(runAsNewUser(example).output, '');

  for (const app of apps) {
    fs.writeFileSync(app, HEADS[path.basename(app)] + APP);
    checkApp(app);
    checkApp(bundled(app, 'cjs'));
  }
  checkApp(bundled(path.join(folder, 'app.mjs'), 'esm'));
  console.log(`works when installed from ${source}`);
}

try {
  const packed = newFolder();
  npm(['pack', '--pack-destination', packed], root);
  checkInstalled(path.join(packed, fs.readdirSync(packed)[0]));
  checkInstalled(`git+${pathToFileURL(root).href}`);
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
