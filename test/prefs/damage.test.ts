import { chmodSync, mkdirSync } from 'node:fs';
import { ParseError } from '../../src/index.js';
import { DEFAULTS, failure, forEachFormat, MANUAL, onPosix, SIZE } from './rig.js';

forEachFormat((file) => {
  test('a wrong value reads as its default, stays in the file, and is reported once', () => {
    file.open();
    file.put(SIZE, 'big');
    const onProblem = jest.fn();
    const prefs = file.open({ onProblem });
    prefs.set('other', 'x');
    expect([prefs.get(SIZE), file.stored().scheme.font.size]).toEqual([14, 'big']);
    expect(prefs.problems).toMatchObject([
      { code: 'INVALID_VALUE', path: ['scheme', 'font', 'size'], ...prefs.locate(SIZE) },
    ]);
    expect(onProblem).toHaveBeenCalledTimes(1);
    prefs.set(SIZE, 15);
    expect([prefs.get(SIZE), prefs.problems]).toEqual([15, []]);
  });

  test("a mistyped value with one meaning is read as its default's type, and set converts nothing", () => {
    file.open().close();
    file.edit((document) => [document.set(SIZE, '15'), document.set('lang', 2)]);
    const prefs = file.open();
    expect([prefs.get(SIZE), prefs.get('lang'), prefs.problems]).toEqual([15, '2', []]);
    expect(() => prefs.set(SIZE, '16')).toThrow(failure('INVALID_VALUE', 'number'));
  });

  test('a set below a parent of the wrong type replaces that parent', () => {
    file.open();
    file.put('scheme', 'dark');
    file.open().set(SIZE, 15);
    expect(file.stored().scheme).toEqual({ font: { size: 15 } });
  });

  test('a syntax error at opening throws, and leaves the file', () => {
    file.write(file.format.broken);
    expect(file.open).toThrow(ParseError);
    expect(file.open).toThrow(failure('PARSE', `${file.path()}:`));
    expect(file.text()).toBe(file.format.broken);
  });

  test('a syntax error while running keeps values and edits, until it is fixed', async () => {
    const [auto, manual, good] = [file.open(), file.open(MANUAL), file.text()];
    manual.set(SIZE, 20);
    file.write(file.format.broken);
    expect(() => auto.set('lang', 'es')).toThrow(ParseError);
    expect([auto.content, auto.problems]).toMatchObject([DEFAULTS, [{ code: 'PARSE' }]]);
    manual.reload();
    expect(() => manual.save()).toThrow(ParseError);
    await expect(manual.flush()).rejects.toThrow(ParseError);
    expect(file.text()).toBe(file.format.broken);
    file.write(good);
    manual.save();
    expect([auto.get(SIZE), auto.problems, manual.problems]).toEqual([20, [], []]);
  });

  test('an empty file has no stored keys', () => {
    file.write('');
    const prefs = file.open();
    expect([prefs.content, prefs.getAll(), file.text()]).toEqual([{}, DEFAULTS, '']);
  });

  test('a file that cannot be read is an IO error', () => {
    mkdirSync(file.path());
    expect(file.open).toThrow(failure('IO'));
  });

  onPosix('a file that its owner made read-only is not replaced, and memory is as before', () => {
    const prefs = file.open();
    chmodSync(file.path(), 0o400);
    expect(() => prefs.set('other', 'x')).toThrow(failure('READ_ONLY'));
    expect([prefs.content, file.stored(), prefs.dirty]).toEqual([DEFAULTS, DEFAULTS, false]);
  });
});
