const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
// Jest's fake timers replace only the global ones.
const { setTimeout: sleep } = require('node:timers/promises');

exports.text = (size) => `# In points.\nsize = ${size}  # for the laptop\n`;

exports.read = (file) => fs.readFileSync(file, 'utf8');

/** A path in a new folder, with a file at it if there is `content`. The check removes the folder. */
exports.newFile = (content) => {
  const file = path.join(fs.mkdtempSync(path.join(os.tmpdir(), 'app-')), 'prefs.toml');
  if (content !== undefined) fs.writeFileSync(file, content);
  return file;
};

/** Requires the package at each call, so that `resetModules` gives each test a new copy. */
exports.open = (options) => new (require('prefsmith').Prefs)(options);

/** Waits in real time until `assertion` stops throwing, for less long than Jest allows a test. */
exports.eventually = async (assertion) => {
  for (let turn = 0; turn < 150; turn++) {
    try {
      return assertion();
    } catch {
      await sleep(20);
    }
  }
  return assertion();
};
