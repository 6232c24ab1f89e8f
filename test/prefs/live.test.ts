import { mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { Prefs } from '../../src/index.js';
import { failure, onPosix, sandbox, until } from '../storage/rig/sandbox.js';

const opened = [];
afterEach(() => opened.splice(0).forEach((prefs) => prefs.close()));
const box = sandbox();
const write = (text, path = box.path) => writeFileSync(path, text);
const codes = (prefs) => prefs.problems.map(({ code }) => code);

function open(options) {
  const prefs = new Prefs({ path: box.path, defaults: { a: 0, b: 0 }, ...options });
  opened.push(prefs);
  return prefs;
}

describe('watch', () => {
  test('gives one event for each save of any kind, and none for our own', async () => {
    const [prefs, seen] = [open({ watch: true }), []];
    prefs.onChange((changes) => seen.push(changes.map((c) => `${c.source} ${c.value}`).join()));
    prefs.set('a', 1);
    for (const a of [2, 3, 4]) {
      write(`a = ${a}\n`, box.at('new'));
      renameSync(box.at('new'), box.path);
      await until(() => prefs.get('a') === a);
    }
    rmSync(box.path);
    await until(() => prefs.dirty);
    write('a = 5\n');
    await until(() => prefs.get('a') === 5);
    expect(seen).toEqual(['local 1', 'external 2', 'external 3', 'external 4', 'external 5']);
  });

  test.each(['', 'a = "'])('does not load %j from an editor that is saving', async (half) => {
    write('a = 1\n');
    const [onProblem, seen] = [jest.fn(), []];
    open({ watch: true, onProblem }).onChange('a', (a) => seen.push(a));
    const { prototype } = (await import('../../src/storage/disk-file.js')).DiskFile;
    const { readAsync } = prototype;
    jest.spyOn(prototype, 'readAsync').mockImplementationOnce(function () {
      return readAsync.call(this).finally(() => setImmediate(() => write('a = 2\n')));
    });
    write(half);
    await until(() => seen.length > 0);
    expect(seen).toEqual([2]);
    expect(onProblem).not.toHaveBeenCalled();
  });

  test('a listener that sets the value it was given does not undo the next hand edit', async () => {
    const prefs = open({ watch: true, autosave: false });
    prefs.onChange('a', (a) => prefs.set('a', a));
    prefs.set('b', 7);
    prefs.set('b', 7);
    for (const a of [2, 3]) {
      write(`a = ${a}\nb = 0\n`);
      await until(() => prefs.get('a') === a);
    }
    prefs.save();
    expect(box.text()).toBe('a = 3\nb = 7\n');
  });

  test('follows a folder that appears later, and is made anew', async () => {
    const prefs = open({ path: box.at('x', 'y', 'p.toml'), watch: true, readOnly: true });
    for (const a of [1, 2, 3]) {
      rmSync(box.at('x'), { recursive: true, force: true });
      mkdirSync(box.at('x', 'y'), { recursive: true });
      write(`a = ${a}\n`, prefs.path);
      await until(() => prefs.get('a') === a);
    }
  });

  onPosix('follows a link that is pointed elsewhere', async () => {
    write('a = 1\n', box.at('one'));
    write('a = 2\n', box.at('two'));
    symlinkSync('one', box.path);
    const prefs = open({ watch: true });
    rmSync(box.path);
    symlinkSync('two', box.path);
    await until(() => prefs.get('a') === 2);
    write('a = 3\n', box.at('two'));
    await until(() => prefs.get('a') === 3);
  });
});

describe('background saves', () => {
  test('wait for the delay, and close() makes the pending one', () => {
    const prefs = open({ autosave: 60_000 });
    for (let a = 1; a <= 500; a++) prefs.set('a', a);
    expect(box.text()).toContain('a = 0');
    prefs.close();
    expect(box.text()).toContain('a = 500');
  });

  test('save a stream that never rests', async () => {
    const prefs = open({ autosave: 20 });
    await until(() => {
      prefs.update('a', (a) => a + 1);
      return !box.text().includes('a = 0');
    });
  });

  test.each([true, false])('wait for a broken file to be fixed, watch: %s', async (watch) => {
    const prefs = open({ autosave: 0, watch, onCorrupt: 'recover' });
    write('b = "');
    prefs.set('a', 1);
    await until(() => codes(prefs).includes('PARSE'));
    expect(box.text()).toBe('b = "');
    write('b = 2\n');
    await until(() => !prefs.dirty);
    expect([box.text(), codes(prefs)]).toEqual(['b = 2\na = 1\n', []]);
  });

  test('report a failure, keep close() from closing, and are tried again', async () => {
    const prefs = open({ autosave: 0 });
    rmSync(box.path);
    mkdirSync(box.path);
    prefs.set('a', 1);
    await until(() => codes(prefs).includes('IO'));
    expect(() => prefs.close()).toThrow(failure('IO'));
    prefs.set('b', 2);
    rmSync(box.path, { recursive: true });
    await until(() => codes(prefs).length === 0);
    expect(box.text()).toBe('a = 1\nb = 2\n');
  });

  test.each([-1, NaN, Infinity])('refuse a delay of %s', (autosave) => {
    expect(() => open({ autosave })).toThrow(failure('INVALID_OPTION', 'autosave'));
  });
});
