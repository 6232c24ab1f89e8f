import fs from 'node:fs';
import os from 'node:os';
import { relative } from 'node:path';
import { Prefs } from '../../src/index.js';
import { sandbox } from '../storage/rig/sandbox.js';

const box = sandbox();
afterEach(() => jest.restoreAllMocks());

test('a path that starts with ~/ is in the home folder, for importFrom too', () => {
  jest.spyOn(os, 'homedir').mockReturnValue(box.at('home'));
  fs.mkdirSync(box.at('home'));
  fs.writeFileSync(box.at('home/old.json'), '{"size": 3}');
  const prefs = new Prefs({ path: '~/kiln/a.toml', importFrom: '~/old.json', readOnly: true });
  expect(prefs.path).toBe(box.at('home/kiln/a.toml'));
  expect(prefs.get('size')).toBe(3);
});

test('a relative path starts at the working directory', () => {
  const prefs = new Prefs({ path: relative('.', box.at('kiln/a.toml')), defaults: { size: 3 } });
  expect(prefs.path).toBe(box.at('kiln/a.toml'));
  expect(fs.readFileSync(prefs.path, 'utf8')).toBe('size = 3\n');
});
