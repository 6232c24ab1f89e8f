// What the Windows build of Node runs, in a Wine prefix of its own.
const assert = require('node:assert/strict');
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const { join } = require('node:path');
const { Prefs } = require('../../dist/index.cjs');

const APP = require.resolve('../../test/package/app.cjs');
const open = (appName) => new Prefs({ appName, defaults: { count: 0 } });
const node = (...parameters) => spawn(process.execPath, parameters, { stdio: 'inherit' });

async function until(condition) {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, 10));
}

const cases = {
  'a first run makes its file in AppData'() {
    const file = join(process.env.APPDATA, 'first', 'Config', 'prefs.toml');
    assert.equal(open('first').path, file);
    assert.match(fs.readFileSync(file, 'utf8'), /^count = 0\r?\n$/);
  },

  async 'a save waits for a reader to let go'() {
    const prefs = open('held');
    const hold = `const [, file] = process.argv; fs.openSync(file); fs.mkdirSync(file + '.held');
      const timer = setInterval(() => {
        if (fs.existsSync(file + '.lock')) { clearInterval(timer); setTimeout(() => {}, 300); }
      }, 10);`;
    node('-e', hold, prefs.path);
    await until(() => fs.existsSync(`${prefs.path}.held`));
    prefs.set('count', 1);
    assert.match(fs.readFileSync(prefs.path, 'utf8'), /count = 1/);
  },

  'a file that stays held is IO, and unchanged'() {
    const prefs = open('stuck');
    const descriptor = fs.openSync(prefs.path);
    assert.throws(() => prefs.set('count', 1), { code: 'IO' });
    assert.match(fs.readFileSync(descriptor, 'utf8'), /count = 0/);
    fs.closeSync(descriptor);
  },

  async 'three writers lose nothing'() {
    const prefs = open('writers');
    const names = ['a', 'b', 'c'];
    const ends = names.map((name) => once(node(APP, 'write', prefs.path, name, '20'), 'exit'));
    for (const [code] of await Promise.all(ends)) assert.equal(code, 0);
    prefs.reload();
    assert.equal(prefs.get('count'), 60);
    for (const name of names) assert.equal(Object.keys(prefs.get(name)).length, 20);
  },

  async 'a holder keeps the lock until it is killed'() {
    const { path } = open('killed');
    const prefs = new Prefs({ path, defaults: { count: 0 }, lockTimeout: 4000 });
    const holder = node(APP, 'hold', path);
    await until(() => fs.existsSync(`${path}.lock`));
    assert.throws(() => prefs.set('count', 1), { code: 'LOCKED' });
    holder.kill();
    await once(holder, 'exit');
    prefs.set('count', 1);
  },
};

async function main() {
  assert.equal(process.platform, 'win32');
  for (const [name, run] of Object.entries(cases)) {
    await run();
    console.log(`ok: ${name}`);
  }
}

main();
