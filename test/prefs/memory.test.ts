import { writeFileSync } from 'node:fs';
import { basename, isAbsolute } from 'node:path';
import { parse, Prefs } from '../../src/index.js';
import { sandbox, until } from '../storage/rig/sandbox.js';
import { codesOf, DEFAULTS, failure, forEachFormat, SIZE } from './rig.js';

forEachFormat((file) => {
  test.each([true, false, 0])(
    'a file in memory gets the text of a real one, with autosave %s',
    async (autosave) => {
      const use = async (prefs) => {
        prefs.set(SIZE, 18);
        prefs.update('recent', (list) => [...list, 'c']);
        await prefs.flush();
        prefs.reload();
        prefs.saveAs(file.box.at('copy.toml'));
        prefs.close();
        return [String(prefs), prefs.dirty, prefs.problems];
      };
      const options = { autosave, watch: true, onCorrupt: 'recover', migrations: { 1() {} } };
      const inMemory = await use(file.open({ ...options, memory: true }));
      expect(file.box.names()).toEqual([]);
      expect(inMemory).toEqual(await use(file.open(options)));
    },
  );

  test('a broken text throws, or is recovered from', () => {
    const memory = file.format.broken;
    expect(() => file.open({ memory })).toThrow(failure('PARSE', file.path()));
    const prefs = file.open({ memory, onCorrupt: 'recover' });
    expect([prefs.content, codesOf(prefs), file.box.names()]).toEqual([
      DEFAULTS,
      ['RECOVERED'],
      [],
    ]);
  });
});

describe('memory', () => {
  const box = sandbox();

  test('needs no path, and takes its format from the path or the codec', () => {
    const defaults = { a: 1 };
    const all = [{}, { codec: 'json' }, { path: 'x.ini' }].map(
      (rest) => new Prefs({ memory: true, defaults, ...rest }),
    );
    expect(all.map(({ path }) => isAbsolute(path) && basename(path))).toEqual([
      'prefs.toml',
      'prefs.json',
      'x.ini',
    ]);
    expect(parse(String(all[1]), 'json')).toEqual(defaults);
  });

  test('starts from its text, which is migrated and keeps its comments', () => {
    const prefs = new Prefs({
      memory: 'a = 1 # mine\n',
      migrations: { 1: (old) => old.rename('a', 'b') },
    });
    expect(String(prefs)).toBe('b = 1 # mine\nprefsVersion = 1\n');
    expect(new Prefs({ memory: '', defaults: { a: 1 } }).content).toEqual({});
  });

  test('shares nothing with the file at its path, or with another instance', () => {
    writeFileSync(box.path, 'a = 1\n');
    const [real, one, two] = [false, true, true].map(
      (memory) => new Prefs({ path: box.path, memory }),
    );
    one.set('b', 2);
    real.set('c', 3);
    two.remove();
    expect([real.content, one.content, two.content]).toEqual([{ a: 1, c: 3 }, { b: 2 }, {}]);
    expect(box.text()).toBe('a = 1\nc = 3\n');
  });

  test('imports from the disk', () => {
    writeFileSync(box.at('old.json'), '{"a": 1}');
    const prefs = new Prefs({ memory: true, path: box.path, importFrom: box.at('old.json') });
    expect([String(prefs), box.names()]).toEqual(['a = 1\n', ['old.json']]);
  });

  test('saves in the background, and keeps to the limits', async () => {
    const prefs = new Prefs({ memory: true, autosave: 0 });
    prefs.set('a', 1);
    await until(() => !prefs.dirty);
    const small = new Prefs({ memory: true, limits: { bytes: 9 } });
    expect(() => small.set('a', 'too long')).toThrow(failure('LIMIT'));
  });

  test.each([1, {}, '\ud800'])('cannot be %j', (memory) => {
    expect(() => new Prefs({ memory })).toThrow(failure('INVALID_OPTION', 'memory'));
  });
});
