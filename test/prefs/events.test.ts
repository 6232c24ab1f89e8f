import { fail, forEachFormat, MANUAL, SIZE } from './rig.js';

forEachFormat((file) => {
  function heard(prefs, ...key) {
    const listener = jest.fn();
    prefs.onChange(...key, listener);
    return listener.mock.calls;
  }

  test('a batch is one event, which tells local changes from external ones', () => {
    const prefs = file.open();
    const calls = heard(prefs);
    file.put('spellcheck', false);
    prefs.batch(() => [prefs.set(SIZE, 15), prefs.set(SIZE, 16), prefs.set('lang', 'en')]);
    const changes = [
      { path: ['spellcheck'], value: false, previous: true, source: 'external' },
      { path: ['scheme', 'font', 'size'], value: 16, previous: 14, source: 'local' },
    ];
    expect(calls).toEqual([[changes]]);
  });

  test('a key is heard through its parent and its child, and not through others', () => {
    const prefs = file.open();
    const [size, scheme] = [heard(prefs, SIZE), heard(prefs, 'scheme')];
    prefs.set('scheme/font', { size: 15 });
    prefs.set('lang', 'es');
    expect([size, scheme.length]).toEqual([[[15, 14]], 1]);
  });

  test('a listener that sets is heard by all in order, and one that left is not called', () => {
    const [prefs, gone] = [file.open(), jest.fn()];
    prefs.onChange(gone)();
    prefs.onChange(SIZE, (size) => size > 20 && prefs.set(SIZE, 20));
    const calls = heard(prefs, SIZE);
    prefs.set(SIZE, 99);
    expect([calls.flat(), gone.mock.calls]).toEqual([[99, 14, 20, 99], []]);
  });

  test('a callback that throws becomes a problem, and stops nothing', () => {
    const prefs = file.open({ onProblem: fail });
    prefs.onChange(fail);
    const calls = heard(prefs);
    prefs.set('lang', 'es');
    expect(calls).toHaveLength(1);
    expect(prefs.problems.map(({ message }) => message)).toEqual([
      'a listener of onChange threw: stop',
      'onProblem threw: stop',
    ]);
  });

  test('a listener from inside a failed batch never hears of that batch', () => {
    const prefs = file.open();
    let calls;
    expect(() => prefs.batch(() => fail(prefs.set(SIZE, 1), (calls = heard(prefs))))).toThrow(
      'stop',
    );
    prefs.set('lang', 'es');
    expect(calls).toMatchObject([[[{ path: ['lang'] }]]]);
  });

  describe('instances on one file', () => {
    test('see each other’s saves at once, below their own unsaved edits', () => {
      const [a, b] = [file.open(), file.open(MANUAL)];
      b.set('lang', 'es');
      a.set({ lang: 'fr', [SIZE]: 20 });
      expect([b.get('lang'), b.get(SIZE)]).toEqual(['es', 20]);
      a.remove();
      expect([b.get('lang'), b.get(SIZE)]).toEqual(['es', 14]);
    });

    test('all end at the last save when a listener makes it', () => {
      const [a, b, c] = [file.open(), file.open(), file.open()];
      b.onChange(SIZE, (size) => size > 20 && b.set(SIZE, 20));
      a.set(SIZE, 99);
      expect([a, b, c].map((prefs) => prefs.get(SIZE))).toEqual([20, 20, 20]);
    });

    test.each([true, false])('lose no update inside a batch, with autosave %s', (autosave) => {
      const [a, b] = [file.open({ autosave }), file.open()];
      const calls = heard(a);
      a.batch(() => [b, a].forEach((prefs) => prefs.update(SIZE, (size) => size + 1)));
      a.save();
      expect(file.stored().scheme.font.size).toBe(16);
      expect(calls.flat(2)).toMatchObject([
        { value: 15, source: 'external' },
        { value: 16, source: 'local' },
      ]);
    });

    test('run their listeners once the lock is released, also if the batch fails', () => {
      const [a, b, locked] = [file.open(), file.open(), []];
      for (const prefs of [a, b]) prefs.onChange(() => locked.push(file.isLocked()));
      expect(() => a.batch(() => fail(b.set('lang', 'es'), a.get('lang')))).toThrow('stop');
      expect([locked, a.get('lang'), a.dirty]).toEqual([[false, false], 'es', false]);
    });

    test('do not go back to an older save after a flush', async () => {
      const [a, b] = [file.open(MANUAL), file.open()];
      a.set('lang', 'es');
      b.set(SIZE, 20);
      await a.flush();
      expect([a.content, b.content]).toEqual([file.stored(), file.stored()]);
      expect([a.get('lang'), a.get(SIZE)]).toEqual(['es', 20]);
    });
  });
});
