// Installs the package as an app would, outside the checkout, and uses it there: from the tarball
// and from the last commit, by import and by require.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { install, pack, root, runAsNewUser } from './consumers/scratch.mjs';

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

function checkInstalled(source) {
  const folder = install(source);
  const [example, ...apps] = ['basic.mjs', ...Object.keys(HEADS)].map((name) =>
    path.join(folder, name),
  );

  fs.copyFileSync(path.join(root, 'examples', 'basic.mjs'), example);
  assert.notEqual(runAsNewUser(example).output, '');

  for (const app of apps) {
    fs.writeFileSync(app, HEADS[path.basename(app)] + APP);
    checkApp(app);
  }
  console.log(`works when installed from ${source}`);
}

checkInstalled(pack());
checkInstalled(`git+${pathToFileURL(root).href}`);
