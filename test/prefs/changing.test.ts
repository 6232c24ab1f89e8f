import { SHARE } from '../properties/random.js';
import { DEFAULTS, fail, failure, forEachFormat, MANUAL, SIZE } from './rig.js';

forEachFormat((file) => {
  test('set is on the disk when it returns, and changes only the value', () => {
    const [prefs, before] = [file.open(), file.text()];
    prefs.set('scheme.font.size', 18);
    expect(file.text()).toBe(before.replace('14', '18'));
    expect([prefs.toString(), prefs.dirty]).toEqual([file.text(), false]);
  });

  test.each([
    ['a value of the wrong type', 'INVALID_VALUE', (p) => p.set(SIZE, '15')],
    ['a wrong value in a table', 'INVALID_VALUE', (p) => p.set('scheme', { accent: 1 })],
    ['a wrong element', 'INVALID_VALUE', (p) => p.set('recent[0]', 1)],
    ['undefined', 'INVALID_VALUE', (p) => p.set('lang', undefined)],
    ['one bad key among several', 'INVALID_VALUE', (p) => p.set({ lang: 'es', [SIZE]: 'x' })],
    ['a set through a scalar', 'INVALID_KEY', (p) => p.set('lang/x', 1)],
    ['a set through an element', 'INVALID_KEY', (p) => p.set('recent/0/x', 1)],
    ['a table appended to strings', 'INVALID_KEY', (p) => p.set('recent/2/x', 1)],
    ['an index past the end plus one', 'INVALID_KEY', (p) => p.set('recent[3]', 'x')],
    ['overwrite of undefined', 'INVALID_KEY', (p) => p.overwrite(undefined)],
    ['overwrite of two keys', 'INVALID_KEY', (p) => p.overwrite('lang', SIZE)],
    ['a comment on a missing key', 'INVALID_KEY', (p) => p.setComment('other', 'x')],
    ['a rename to another type', 'INVALID_VALUE', (p) => p.rename('lang', SIZE)],
    ['a rename of a string below itself', 'INVALID_VALUE', (p) => p.rename('lang', 'lang/x')],
    ['an async batch', 'INVALID_VALUE', (p) => p.batch(async () => p.set('lang', 'es'))],
    ['an async update', 'INVALID_VALUE', (p) => p.update('lang', async () => 'es')],
  ])('%s is refused with %s, and nothing changes', (_, code, change) => {
    const [prefs, stamp] = [file.open(), file.stamp()];
    expect(() => change(prefs)).toThrow(failure(code));
    expect([prefs.content, prefs.dirty, file.stamp()]).toEqual([DEFAULTS, false, stamp]);
  });

  test('the names of the prototype chain are ordinary keys', () => {
    file.open().set('constructor.prototype.x', 'a');
    const setProto = () => file.open().set({ 'shortcuts.__proto__.y': 'b' });
    if (file.format.letterFirst) expect(setProto).toThrow(/starts with a letter/);
    else setProto();
    const prefs = file.open();
    expect(prefs.get('constructor/prototype/x')).toBe('a');
    expect(Object.entries(prefs.get('shortcuts'))).toEqual(
      file.format.letterFirst ? [] : [['__proto__', { y: 'b' }]],
    );
    expect([{}.x, {}.y]).toEqual([undefined, undefined]);
  });

  test('an edit inside an array that is not stored starts from its default', () => {
    const prefs = file.open({ writeDefaults: false });
    prefs.set('recent[2]', 'c');
    expect(prefs.pop('recent[0]')).toBe('a');
    expect(file.stored()).toEqual({ recent: ['b', 'c'] });
  });

  test('delete, pop and clear take keys from the file, and the defaults show again', () => {
    const prefs = file.open();
    prefs.set('lang', 'es');
    expect([prefs.pop('lang'), prefs.pop('lang')]).toEqual(['es', undefined]);
    expect([prefs.delete('spellcheck'), prefs.delete('spellcheck')]).toEqual([true, false]);
    prefs.clear();
    expect([file.stored(), prefs.getAll()]).toEqual([{}, DEFAULTS]);
  });

  test('overwrite resets a key, an array path or everything, or stores a table', () => {
    const prefs = file.open();
    prefs.set({ lang: 'es', [SIZE]: 18, other: 'x', more: 'y' });
    for (const key of ['lang', ['scheme', 'font'], 'other']) prefs.overwrite(key);
    expect(file.stored()).toEqual({ ...DEFAULTS, more: 'y' });
    prefs.overwrite({ lang: 'fr' });
    expect(file.stored()).toEqual({ lang: 'fr' });
    prefs.overwrite();
    expect(file.stored()).toEqual(DEFAULTS);
  });

  test('rename moves a value with its comment, over its target', () => {
    const prefs = file.open();
    prefs.set('language', 'es');
    prefs.setComment('language', 'Mine');
    expect([prefs.rename('language', 'lang'), prefs.rename('language', 'x')]).toEqual([
      true,
      false,
    ]);
    expect(file.stored()).toEqual({ ...DEFAULTS, lang: 'es' });
    expect(file.open().getComment('lang')).toBe('Mine');
  });

  test('a comment can be written, read after reopening, and removed', () => {
    const [prefs, before] = [file.open(), file.text()];
    prefs.setComment(SIZE, 'In points\nNot pixels');
    expect(file.open().getComment(SIZE)).toBe('In points\nNot pixels');
    prefs.setComment(SIZE, null);
    expect(file.text()).toBe(before);
  });

  test('a batch is saved at its end, without a nested one that failed', () => {
    const prefs = file.open();
    const result = prefs.batch(() => {
      prefs.set('lang', 'es');
      expect(() => prefs.batch(() => fail(prefs.set('recent[0]', 'z')))).toThrow('stop');
      expect([file.stored(), file.isLocked()]).toEqual([DEFAULTS, true]);
      file.put('recent', ['theirs']);
      return prefs.get('lang');
    });
    expect(result).toBe('es');
    expect(file.stored()).toEqual({ ...DEFAULTS, lang: 'es', recent: ['theirs'] });
  });

  test.each([true, false])('a batch that throws leaves nothing, with autosave %s', (autosave) => {
    const prefs = file.open({ autosave });
    expect(() => prefs.batch(() => fail(prefs.clear()))).toThrow('stop');
    file.put('lang', 'es');
    prefs.save();
    expect([prefs.content, file.isLocked()]).toEqual([{ ...DEFAULTS, lang: 'es' }, false]);
  });

  test('a batch of thousands of keys and elements is replayed whole', () => {
    const prefs = file.open(MANUAL);
    const names = Array.from({ length: 3000 * SHARE }, (_, i) => `k${i}`);
    prefs.batch(() =>
      names.forEach((name, i) => prefs.set({ [`shortcuts/${name}`]: name, [`recent/${i}`]: name })),
    );
    file.put('lang', 'es');
    prefs.save();
    const { recent, shortcuts, lang } = file.stored();
    expect([recent, Object.keys(shortcuts), lang]).toEqual([names, names, 'es']);
  });
});
