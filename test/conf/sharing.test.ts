// One file, between the built package and conf's own releases, and between processes.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { confFile, inNode, ROOT } from './rig.js';

const { box, text, write } = confFile();
const VALUES = { text: 'é😀', n: 0.5, list: [null, { a: [] }], 'x/y': { deep: true } };

test.each([
  ['conf10', {}],
  ['conf10', { encryptionKey: 'key' }],
  ['conf14', {}],
  ['conf14', { encryptionKey: 'key' }],
  ['conf', {}],
  ['conf', { encryptionKey: 'key' }],
  ['conf', { encryptionKey: 'key', encryptionAlgorithm: 'aes-256-ctr' }],
  ['conf', { encryptionKey: 'key', encryptionAlgorithm: 'aes-256-gcm' }],
])('a file of %s with %j opens, and conf 16 reads it after a change', (release, options) => {
  const work = `async (release, options, values) => {
    const open = async (name) => new (await import(name)).default(options);
    (await open(release)).store = values;
    const ours = await open('prefsmith/conf');
    const read = ours.store;
    ours.set('added', 1);
    return [read, (await open('conf')).store];
  }`;
  expect(inNode(work, release, { ...options, cwd: box.folder }, VALUES)).toEqual([
    VALUES,
    { ...VALUES, added: 1 },
  ]);
  expect(text().includes('added')).toBe(!options.encryptionKey);
});

test("an old file opens where the newer salt's padding fits by chance", () => {
  const work = `async (cwd) => {
    const { createCipheriv, createDecipheriv, pbkdf2Sync } = await import('node:crypto');
    const iv = Buffer.alloc(16, 0xf0);
    const [oldKey, newKey] = [iv.toString(), iv].map((salt) => pbkdf2Sync('key', salt, 10000, 32, 'sha512'));
    for (let n = 0; ; n++) {
      const [cipher, decipher] = [createCipheriv('aes-256-cbc', oldKey, iv), createDecipheriv('aes-256-cbc', newKey, iv)];
      const body = Buffer.concat([cipher.update(JSON.stringify({ n })), cipher.final()]);
      try { decipher.update(body); decipher.final(); } catch { continue; }
      (await import('node:fs')).writeFileSync(cwd + '/config.json', Buffer.concat([iv, Buffer.from(':'), body]));
      return new (await import('prefsmith/conf')).default({ cwd, encryptionKey: 'key' }).get('n') === n;
    }
  }`;
  expect(inNode(work, box.folder)).toBe(true);
});

test('each migration runs once, in order, as an app goes back and forth', () => {
  const work = `async (cwd, keys) => {
    const migrations = Object.fromEntries(keys.map((key) => [key, (store) => store.appendToArray('ran', key)]));
    const versions = ['0.5.0', '1.0.0', '1.3.0', '1.0.0', '2.0.0', '2.5.0', '3.0.0', '3.0.0'];
    const results = [];
    for (const order of [['conf', 'prefsmith/conf'], ['prefsmith/conf', 'conf']]) {
      let store;
      for (const [index, projectVersion] of versions.entries()) {
        const { default: Conf } = await import(order[index % 2]);
        store = new Conf({ cwd, configName: 'from-' + results.length, projectVersion, migrations });
      }
      results.push(store.get('ran'));
    }
    return results;
  }`;
  const keys = ['1.0.0', '>=1.2.0', '2.0.0', '^2.1.0', '3.0.0'];
  expect(inNode(work, box.folder, ['0.1.0', ...keys.toReversed(), '4.0.0'])).toEqual([keys, keys]);
});

test('eight processes lose no key and no element, and migrate once', async () => {
  write('{}');
  const code = `const Conf = require('prefsmith/conf');
    const [cwd, name] = process.argv.slice(1);
    const migrations = { '1.0.0': (store) => store.set('runs', store.get('runs', 0) + 1) };
    const store = new Conf({ cwd, projectVersion: '1.0.0', migrations });
    for (let n = 0; n < 20; n++) {
      store.set('keys.' + name + n, n);
      store.appendToArray('list', n);
    }`;
  const run = (name) =>
    promisify(execFile)(process.execPath, ['-e', code, box.folder, name], {
      cwd: ROOT,
      timeout: 100_000,
    });
  await Promise.all([...'abcdefgh'].map(run));
  const { keys, list, runs } = JSON.parse(text());
  expect([Object.keys(keys).length, list.length, runs]).toEqual([160, 160, 1]);
}, 120_000);
