import { writeFileSync } from 'node:fs';
import { Prefs } from '../../src/index.js';
import { electron, tick } from './rig.js';

const start = electron();
const SPARSE = { writeDefaults: false };

describe('has in a window', () => {
  it('follows a value that equals its default into the file and out again', async () => {
    const { openWindow } = start({}, SPARSE);
    const [remote, other] = [await openWindow().connect(), await openWindow().connect()];
    const changes = [];
    other.onChange((change) => changes.push(change));
    expect(remote.has('lang')).toBe(false);
    await remote.set('lang', 'en');
    const windows = [remote, other, await openWindow().connect()];
    expect(windows.map((each) => each.has('lang'))).toEqual([true, true, true]);
    await remote.overwrite('lang');
    expect(windows.map((each) => each.has('lang'))).toEqual([false, false, false]);
    expect(changes).toEqual([]);
  });

  it('agrees with the main process after each edit by hand', async () => {
    const { prefs, openWindow } = start({}, SPARSE);
    const remote = await openWindow().connect();
    const keys = ['lang', 'look', 'look/font', 'look.font.size', 'recent/0', 'recent/1', 'a.b'];
    for (const [text, expected] of [
      ['lang = "en"\n[look]\n', ['lang', 'look']],
      [
        'recent = ["a"]\nlook.font.size = 12\n',
        ['look', 'look/font', 'look.font.size', 'recent/0'],
      ],
      ['lang = 1\nlook = false\n"a.b" = 0\n', ['lang', 'look', 'a.b']],
      ['', []],
    ]) {
      writeFileSync(prefs.path, text);
      prefs.reload();
      await tick();
      for (const each of [prefs, remote])
        expect(keys.filter((key) => each.has(key))).toEqual(expected);
    }
  });

  it('follows another instance on the same file', async () => {
    const { prefs, openWindow } = start({}, SPARSE);
    const remote = await openWindow().connect();
    new Prefs({ path: prefs.path }).set('lang', 'en');
    await tick();
    expect(remote.has('lang')).toBe(true);
  });

  it('is up to date when a listener hears of the value', async () => {
    const remote = await start({}, SPARSE).openWindow().connect();
    const seen = [];
    remote.onChange('lang', () => seen.push(remote.has('lang')));
    await remote.set('lang', 'de');
    await remote.delete('lang');
    expect(seen).toEqual([true, false]);
  });

  it('tells nothing of a key that is not readable, even through its parent', async () => {
    const { prefs, openWindow } = start({ read: ['look/font'] }, SPARSE);
    prefs.set('token', 'hush');
    const window = openWindow();
    const remote = await window.connect();
    prefs.set('look/dark', false);
    await tick();
    expect(['token', 'look', 'look/dark'].filter((key) => remote.has(key))).toEqual([]);
    expect(window.heard).toHaveLength(1);
    expect(JSON.stringify(window.heard)).not.toMatch(/token|dark/);
  });
});
