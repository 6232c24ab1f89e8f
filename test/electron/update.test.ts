import { readFileSync, writeFileSync } from 'node:fs';
import { electron } from './rig.js';

const start = electron();
const SIZE = 'look/font/size';
const increment = (size) => size + 1;

describe('update in a window', () => {
  it('writes only what the function changed', async () => {
    const { prefs, openWindow } = start({}, { writeDefaults: false });
    const remote = await openWindow().connect();
    await remote.update('look', (look) => ({ ...look, dark: true }));
    expect([prefs.content, remote.get('look/dark')]).toEqual([{ look: { dark: true } }, true]);
  });

  it('loses no change of other windows or of the main process', async () => {
    const { prefs, openWindow } = start({}, { autosave: false });
    const remotes = [];
    for (let count = 0; count < 3; count++) remotes.push(await openWindow().connect());
    const updates = remotes.flatMap((remote) =>
      Array.from({ length: 20 }, () => remote.update(SIZE, increment)),
    );
    prefs.update(SIZE, increment);
    await Promise.all(updates);
    expect(prefs.get(SIZE)).toBe(12 + 60 + 1);
  });

  it('starts again from an edit by hand that the main process had not read', async () => {
    const { prefs, openWindow } = start();
    const [remote, given] = [await openWindow().connect(), []];
    writeFileSync(prefs.path, 'recent = ["mine"] # by hand\n');
    await remote.update('recent', (recent) => {
      given.push(recent);
      return [...recent, 'c'];
    });
    expect(given).toEqual([['a', 'b'], ['mine']]);
    expect(given.every(Object.isFrozen)).toBe(true);
    expect(readFileSync(prefs.path, 'utf8')).toBe('recent = ["mine", "c"] # by hand\n');
    expect(remote.get('recent')).toEqual(['mine', 'c']);
  });

  it('takes its turn among the writes of its window', async () => {
    const { prefs, openWindow } = start();
    const [remote, seen] = [await openWindow().connect(), []];
    prefs.onChange(SIZE, (size) => seen.push(size));
    await Promise.all([remote.set(SIZE, 20), remote.update(SIZE, increment), remote.set(SIZE, 5)]);
    expect(seen).toEqual([20, 21, 5]);
  });

  it('starts from undefined for a key that is missing, or has gone meanwhile', async () => {
    const { prefs, openWindow } = start();
    const remote = await openWindow().connect();
    await remote.update('runs', (runs = 10) => runs + 1);
    expect(prefs.pop('runs')).toBe(11);
    await remote.update('runs', (runs = 0) => runs + 1);
    expect(prefs.get('runs')).toBe(1);
  });

  it('stores a date that the function changed in place', async () => {
    const { prefs, openWindow } = start({}, { defaults: { due: new Date(0) } });
    const remote = await openWindow().connect();
    await remote.update('due', (due) => (due.setTime(5000), due));
    expect(prefs.get('due')).toEqual(new Date(5000));
  });

  it('gives up on a value that changes every time, and lets later writes through', async () => {
    const { prefs, openWindow } = start({}, { autosave: false });
    const remote = await openWindow().connect();
    const losing = remote.update(SIZE, () => (prefs.update(SIZE, increment), 0));
    await expect(losing).rejects.toMatchObject({ code: 'LOCKED' });
    await remote.set('lang', 'de');
    expect([prefs.get(SIZE), prefs.get('lang')]).toEqual([12 + 100, 'de']);
  });

  it.each([
    ['no function', 1, /takes a function/],
    ['a promise', async () => 1, /returned a promise/],
    ['undefined', () => undefined, /undefined cannot be stored/],
    ['a wrong type', () => 'big', /expected a number/],
    ['an error', () => JSON.parse('{'), /JSON/],
  ])('rejects on %s, and writes nothing', async (_, change, message) => {
    const { prefs, openWindow } = start();
    await expect((await openWindow().connect()).update(SIZE, change)).rejects.toThrow(message);
    expect(prefs.get(SIZE)).toBe(12);
  });

  it('gives the reason when a part of a readable key is refused', async () => {
    const remote = await start({ read: ['look'] })
      .openWindow()
      .connect();
    await expect(remote.update('look', (look) => ({ ...look, dark: 1 }))).rejects.toThrow(
      /"look\/dark": expected a boolean/,
    );
  });

  it.each([
    ['is not writable', { write: ['lang'] }],
    ['is writable only in part', { write: ['look/font'] }],
    ['is not readable', { read: ['lang'] }],
    ['is readable only in part', { read: ['look/font'] }],
  ])('is refused for a key that %s', async (_, access) => {
    const { prefs, openWindow } = start(access);
    const remote = await openWindow().connect();
    const update = remote.update('look', () => ({ font: { size: 1 } }));
    await expect(update).rejects.toMatchObject({ code: 'FORBIDDEN' });
    expect(prefs.content).toEqual(prefs.defaults);
  });

  it('answers a right guess at an unreadable value as it does a wrong one', async () => {
    const window = start({ read: ['lang'] }).openWindow();
    const guess = (seen) =>
      window.invoke('prefsmith', { kind: 'update', path: ['token'], seen, value: 'x' });
    const reply = await guess('hush');
    expect(reply).toMatchObject({ failure: { code: 'FORBIDDEN' } });
    expect(await guess('other')).toEqual(reply);
  });
});
