// An app that changes a TOML and a JSONC file, one at once and one in the background.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { newFolder, run } from './scratch.mjs';

const HEADS = {
  'saving.mjs': "import { Prefs } from 'prefsmith';",
  'saving.cjs': "const { Prefs } = require('prefsmith');",
};

const BODY = `
  new Prefs({ path: process.argv[2] }).set('size', 18);
  const later = new Prefs({ path: process.argv[3], autosave: false });
  later.set('size', 18);
  later.flush().then(() => console.log('saved'));
`;

const FILES = {
  'prefs.toml': (size) => `# In points.\nsize = ${size}  # for the laptop\n`,
  'prefs.jsonc': (size) => `{\n  // In points.\n  "size": ${size}, /* for the laptop */\n}\n`,
};

/** Writes the app as an ES module and as CommonJS, and gives both paths. */
export function writeSavingApps(folder) {
  return Object.entries(HEADS).map(([name, head]) => {
    fs.writeFileSync(path.join(folder, name), head + BODY);
    return path.join(folder, name);
  });
}

export function checkSaves(program, runtime = process.execPath) {
  const folder = newFolder();
  const files = Object.entries(FILES).map(([name, text]) => [path.join(folder, name), text]);
  for (const [file, text] of files) fs.writeFileSync(file, text(14));
  assert.equal(run(runtime, [program, ...files.map(([file]) => file)], folder), 'saved\n');
  for (const [file, text] of files) assert.equal(fs.readFileSync(file, 'utf8'), text(18));
}
