// A person saves at the worst moment. The tests of merging are in merging.test.ts.
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { Prefs } from '../../src/index.js';
import { failing } from '../storage/rig/faults.js';
import { failure, onPosix, sandbox } from '../storage/rig/sandbox.js';
import { codesOf, copiesIn, MANUAL } from './rig.js';

const box = sandbox();
const write = (text: string) => fs.writeFileSync(box.path, text);
const append = (text: string) => fs.appendFileSync(box.path, text);
const { renameSync } = fs;

function open(text: string | undefined, options = {}) {
  if (text !== undefined) write(text);
  return new Prefs({ path: box.path, ...options });
}

function saveByRename(text: string) {
  fs.writeFileSync(box.at('buffer'), text);
  renameSync(box.at('buffer'), box.path);
}

/** Runs `action` right before the first call of `fs[name]` that `applies`. */
function before(name: string, action: () => void, applies: (...args) => boolean = () => true) {
  const real = fs[name];
  const spy = jest.spyOn(fs, name).mockImplementation((...args) => {
    if (applies(...args)) {
      spy.mockRestore();
      action();
    }
    return real(...args);
  });
}

const toTheFile = (_from, to) => to === box.path;

describe.each([
  ['appends', () => append('hand = 1\n'), 'a = 1\nhand = 1\n'],
  ['renames', () => saveByRename('a = 0\nhand = 1\n'), 'a = 1\nhand = 1\n'],
  ['writes as many bytes', () => write('b = 7\n'), 'b = 7\na = 1\n'],
])('an editor that %s while our temporary file is synced', (_, handSave, expected) => {
  test('is not overwritten by update, whose function runs once', () => {
    const [prefs, change] = [open('a = 0\n'), jest.fn((a) => a + 1)];
    before('fsyncSync', handSave);
    prefs.update('a', change);
    expect([box.text(), change.mock.calls.length, box.names()]).toEqual([
      expected,
      1,
      ['prefs.toml'],
    ]);
  });

  test('is not overwritten by flush', async () => {
    const prefs = open('a = 0\n', MANUAL);
    prefs.set('a', 1);
    before('fsync', handSave);
    await prefs.flush();
    expect([box.text(), String(prefs)]).toEqual([expected, expected]);
  });

  test('is not overwritten by a write in place', () => {
    const prefs = open('a = 0\n');
    failing('renameSync', 'EXDEV', Infinity);
    before('ftruncateSync', handSave);
    prefs.set('a', 1);
    expect([box.text(), box.names()]).toEqual([expected, ['prefs.toml']]);
  });
});

test('a file that appears during a first run is not overwritten', () => {
  before('fsyncSync', () => write('hand = 1\n'));
  expect([open(undefined, { defaults: { a: 0 } }).content, box.text()]).toEqual([
    { hand: 1 },
    'hand = 1\n',
  ]);
});

test('a migration starts over, and keeps one copy, of the newer text', () => {
  before('fsyncSync', () => append('hand = 1\n'));
  const prefs = open('a = 0\n', { migrations: { 1: (old) => old.rename('a', 'b') } });
  expect([prefs.content, copiesIn(box, 'version')]).toEqual([
    { b: 0, hand: 1 },
    ['a = 0\nhand = 1\n'],
  ]);
});

test('a file that is fixed during its recovery stays', () => {
  before('fsyncSync', () => write('a = 2\n'));
  const prefs = open('a = "', { onCorrupt: 'recover' });
  expect([prefs.content, prefs.problems, copiesIn(box, 'corrupt')]).toEqual([{ a: 2 }, [], []]);
});

test('a file that never rests fails the save, and is not overwritten', () => {
  const prefs = open('a = 0\n');
  jest.spyOn(fs, 'fsyncSync').mockImplementation(() => append('#\n'));
  expect(() => prefs.set('a', 1)).toThrow(failure('LOCKED', 'keeps writing'));
  expect([box.text().replaceAll('#\n', ''), prefs.get('a')]).toEqual(['a = 0\n', 0]);
});

describe('an editor that writes to the old file after the last check', () => {
  onPosix.each([true, false])('has its text put back, with autosave %s', async (autosave) => {
    const prefs = open('a = 0\n', { autosave });
    before('renameSync', () => append('hand = 1\n'), toTheFile);
    prefs.set('a', 1);
    await prefs.flush();
    expect([box.text(), box.names()]).toEqual(['a = 1\nhand = 1\n', ['prefs.toml']]);
  });

  onPosix('has it kept as a copy, if the new file has changed too', () => {
    const prefs = open('a = 0\n');
    const editor = fs.openSync(box.path, 'a');
    const writeBoth = () => [fs.writeSync(editor, 'late = 1\n'), append('next = 1\n')];
    before('fsyncSync', writeBoth, (descriptor) => fs.fstatSync(descriptor).isDirectory());
    prefs.set('a', 1);
    fs.closeSync(editor);
    expect([box.text(), codesOf(prefs)]).toEqual(['a = 1\nnext = 1\n', ['REPLACED']]);
    expect(copiesIn(box, 'replaced')).toEqual(['a = 0\nlate = 1\n']);
  });
});

describe('an editor that is half-way through its save', () => {
  const STATES = {
    empty: () => write(''),
    broken: () => write('b = "'),
    missing: () => fs.rmSync(box.path),
  };

  test.each([
    ['broken', 'empty', 'missing'],
    ['empty', 'broken', 'empty'],
    ['missing', 'empty', 'broken'],
  ])('gets a full wait for each of %s, %s and %s', (first, ...rest) => {
    const prefs = open('a = 0\n');
    const steps = [...rest.map((state) => STATES[state]), () => write('a = 0\nb = 2\n')];
    let waited = 0;
    jest.spyOn(Atomics, 'wait').mockImplementation((_array, _index, _value, time) => {
      // Each state lasts for as long as it may.
      if ((waited += time) >= 150) [waited] = [0, steps.shift()?.()];
      return 'timed-out';
    });
    STATES[first]();
    prefs.set('a', 1);
    expect([box.text(), box.names()]).toEqual(['a = 1\nb = 2\n', ['prefs.toml']]);
  });

  test('is waited for by flush, while the file is away', async () => {
    const prefs = open('a = 0\n', MANUAL);
    prefs.set('a', 1);
    fs.rmSync(box.path);
    const flushed = prefs.flush();
    await sleep(10);
    expect(fs.existsSync(box.path)).toBe(false);
    write('a = 0\nb = 2\n');
    await flushed;
    expect(box.text()).toBe('a = 1\nb = 2\n');
  });
});

describe('a file that has turned empty', () => {
  const TEXT = '# Mine\na = 0\nb = 2\n';

  test.each([
    ['a set', '', (prefs) => prefs.save()],
    ['a reload and a flush', '', (prefs) => (prefs.reload(), prefs.flush())],
    ['only a line break', '\n', (prefs) => prefs.save()],
  ])('has its earlier text kept (%s)', async (_, blank, save) => {
    const prefs = open(TEXT, MANUAL);
    write(blank);
    prefs.set('a', 1);
    await save(prefs);
    prefs.set('a', 2);
    prefs.save();
    expect([prefs.content, copiesIn(box, 'replaced'), codesOf(prefs)]).toEqual([
      { a: 2 },
      [TEXT],
      ['REPLACED'],
    ]);
    expect(prefs.problems[0].message).toContain(box.at(box.names()[1]));
  });

  test('gets no copy if a peer cleared it, or if it is filled again', () => {
    const prefs = open(TEXT);
    open(undefined).clear();
    prefs.set('a', 1);
    write('');
    prefs.reload();
    write('b = 3\n');
    prefs.set('a', 2);
    expect([box.names(), prefs.problems]).toEqual([['prefs.toml'], []]);
  });

  test('is still reported after the close that saved onto it', () => {
    const prefs = open(TEXT, { autosave: 60_000 });
    prefs.set('a', 1);
    write('');
    prefs.close();
    expect(codesOf(prefs)).toEqual(['REPLACED']);
  });
});

describe('the last good copy', () => {
  const RECOVER = { onCorrupt: 'recover' };
  const lastGood = () => fs.readFileSync(`${box.path}.last-good`, 'utf8');

  test('takes each good text that is read, but not an empty one', () => {
    const prefs = open('a = 0\n', RECOVER);
    for (const text of ['a = 1\n', '']) {
      write(text);
      prefs.reload();
      expect(lastGood()).toBe('a = 1\n');
    }
  });

  test("is recovered from if it has another process's newer save, also by update", () => {
    const prefs = open('a = 0\n', RECOVER);
    fs.writeFileSync(`${box.path}.last-good`, 'a = 5\nb = 1\n');
    write('a = "');
    prefs.update('a', (a) => a + 1);
    expect([box.text(), copiesIn(box, 'corrupt')]).toEqual(['a = 6\nb = 1\n', ['a = "']]);
  });

  test('gives way to memory if it could not be refreshed', () => {
    const prefs = open('a = 0\n', RECOVER);
    failing('renameSync', 'EIO', 1, (_, to) => String(to).endsWith('.last-good'));
    prefs.set('b', 1);
    write('a = "');
    prefs.set('a', 2);
    expect([box.text(), lastGood()]).toEqual(['a = 2\nb = 1\n', 'a = 2\nb = 1\n']);
  });
});

describe.each([true, false])('setComment with autosave: %s', (autosave) => {
  const TYPED = '# old\n# mine\na = 1\n';

  test('keeps a copy of a comment that was typed since the last read', () => {
    const prefs = open('# old\na = 1\n', { autosave });
    write(TYPED);
    prefs.setComment('a', 'new');
    prefs.save();
    expect([box.text(), copiesIn(box, 'replaced')]).toEqual(['# new\na = 1\n', [TYPED]]);
  });

  test('keeps none of a comment that the app has seen', () => {
    const prefs = open(TYPED, { autosave });
    prefs.setComment('a', 'newer');
    append('b = 2\n');
    prefs.setComment('a', 'newest');
    prefs.save();
    expect([box.text(), codesOf(prefs)]).toEqual(['# newest\na = 1\nb = 2\n', []]);
  });
});
