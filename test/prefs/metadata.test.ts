import { writeFileSync } from 'node:fs';
import { Prefs } from '../../src/index.js';
import { sandbox } from '../storage/rig/sandbox.js';

const box = sandbox();

test('metadata stays outside the data, and follows the file', () => {
  const path = box.at('a.rune');
  writeFileSync(path, '@title "Kiln"\nsize 1\n');
  const prefs = new Prefs({ path });
  prefs.set('size', 2);
  expect([prefs.metadata, prefs.content]).toEqual([{ title: 'Kiln' }, { size: 2 }]);
  writeFileSync(path, '@title "Oven"\nsize 2\n');
  prefs.reload();
  expect(prefs.metadata).toEqual({ title: 'Oven' });
});

test('a format without metadata has an empty table', () => {
  expect(new Prefs({ path: box.at('a.toml'), defaults: { size: 1 } }).metadata).toEqual({});
});
