// An edit is the difference between what the caller saw and what it asked for.
import { appendFileSync, writeFileSync } from 'node:fs';
import { z } from 'zod';
import { Prefs } from '../../src/index.js';
import { failure, sandbox } from '../storage/rig/sandbox.js';
import { codesOf, copiesIn, forEachFormat, MANUAL, SIZE } from './rig.js';

forEachFormat((file) => {
  test.each([
    ['set of the array', (prefs) => prefs.set('recent', ['a', 'b', 'c']), 'xabyc'],
    ['update', (prefs) => prefs.update('recent', (list) => list.slice(1)), 'xby'],
    ['set of an element', (prefs) => prefs.set('recent/1', 'c'), 'xayc'],
    ['delete of an element', (prefs) => prefs.delete('recent/0'), 'xby'],
    ['delete of the array', (prefs) => prefs.delete('recent'), 'xy'],
    ['two appends', (prefs) => [prefs.set('recent/2', 'c'), prefs.set('recent/3', 'd')], 'xabycd'],
  ])('elements that were added by hand survive %s', (_, change, expected) => {
    const prefs = file.open(MANUAL);
    change(prefs);
    file.put('recent', ['x', 'a', 'b', 'y']);
    prefs.save();
    expect([...file.stored().recent].sort()).toEqual([...expected].sort());
    expect([prefs.get('recent'), prefs.problems]).toEqual([file.stored().recent, []]);
  });

  test('an element that was merged in, and then removed by hand, stays removed', () => {
    const prefs = file.open(MANUAL);
    prefs.set('recent/2', 'c');
    file.put('recent', ['a', 'b', 'x']);
    prefs.reload();
    prefs.update('recent', (list) => [...list, 'd']);
    file.put('recent', ['a', 'b']);
    prefs.save();
    expect(file.stored().recent).toEqual(['a', 'b', 'c', 'd']);
  });

  test('update writes neither a default nor over a wrong member', () => {
    file.open({ writeDefaults: false }).set('lang', 'es');
    file.put(SIZE, 'big');
    const prefs = file.open();
    prefs.update('scheme', (scheme) => ({ ...scheme, accent: 'red' }));
    prefs.update('spellcheck', (value) => value);
    expect(file.stored()).toEqual({ lang: 'es', scheme: { accent: 'red', font: { size: 'big' } } });
  });

  test('set of a table leaves a wrong member that it passes back as it got it', () => {
    file.open();
    file.put(SIZE, 'big');
    const prefs = file.open();
    prefs.set('scheme', { ...prefs.get('scheme'), accent: 'red' });
    expect(file.stored().scheme).toMatchObject({ accent: 'red', font: { size: 'big' } });
  });

  test('delete spares what it did not find, and members that were added since', () => {
    const prefs = file.open(MANUAL);
    expect([prefs.delete('proxy'), prefs.delete('scheme')]).toEqual([false, true]);
    file.put('proxy', 'mine');
    file.put('scheme/font/weight', 'bold');
    prefs.save();
    expect([file.stored().proxy, file.stored().scheme]).toEqual([
      'mine',
      { font: { weight: 'bold' } },
    ]);
  });
});

describe('in TOML', () => {
  const box = sandbox();
  const write = (text: string) => writeFileSync(box.path, text);
  const open = (text: string, options = {}) => (
    write(text),
    new Prefs({ path: box.path, ...options })
  );
  const server = (host: string, rest = 'port = 22') => `[[servers]]\nhost = "${host}"\n${rest}\n`;

  describe('an index means the element that the caller saw', () => {
    test.each([
      ['set', (prefs) => prefs.set('servers/0/port', 23), server('a', 'port = 23')],
      [
        'update',
        (prefs) => prefs.update('servers/0/port', (port) => port + 1),
        server('a', 'port = 23'),
      ],
      [
        'setComment',
        (prefs) => prefs.setComment('servers/0/port', 'ssh'),
        server('a', '# ssh\nport = 22'),
      ],
      ['rename', (prefs) => prefs.rename('servers/0/port', 'servers/0/at'), server('a', 'at = 22')],
      ['overwrite', (prefs) => prefs.overwrite('servers/0/port'), '[[servers]]\nhost = "a"\n'],
    ])('for %s', (_, change, expected) => {
      const prefs = open(server('a'));
      write(server('new', 'port = 80 # mine') + server('a'));
      change(prefs);
      expect(box.text()).toBe(server('new', 'port = 80 # mine') + expected);
    });

    test('and if that is gone, the change is reported and not made', () => {
      const prefs = open(server('a') + server('b'));
      write(server('b'));
      prefs.set('servers/0/port', 23);
      expect([box.text(), prefs.problems]).toMatchObject([
        server('b'),
        [{ code: 'UNSAVED', path: ['servers'] }],
      ]);
    });

    test('but a counter in a list of numbers keeps its place', () => {
      const prefs = open('counts = [5, 7]\n');
      write('counts = [7, 9]\n');
      prefs.update('counts/0', (count) => count + 1);
      expect(box.text()).toBe('counts = [8, 9]\n');
    });
  });

  test('an edit that no longer fits is dropped alone, and once', () => {
    const onProblem = jest.fn();
    const prefs = open('a = 0\nb = 0\n[window]\nwidth = 1\n', { ...MANUAL, onProblem });
    prefs.set('a', 1);
    prefs.setComment('window/width', 'px');
    prefs.set('b', 1);
    write('a = 0\nb = 0\nwindow = { width = 1 }\n');
    prefs.reload();
    appendFileSync(box.path, 'c = 1\n');
    prefs.save();
    expect(box.text()).toBe('a = 1\nb = 1\nwindow = { width = 1 }\nc = 1\n');
    expect(onProblem.mock.calls).toMatchObject([[{ code: 'UNSAVED', path: ['window', 'width'] }]]);
  });

  test.each([
    ['a table in the place of a scalar', 'a = 0\n', (prefs) => prefs.set('a', 1), '[a]\nx = 1\n'],
    [
      'a scalar in the place of a parent',
      '[a]\nx = 0\n',
      (prefs) => prefs.set('a/x', 1),
      'a = "mine"\n',
    ],
    [
      'a table at the target of a rename',
      'a = 0\n',
      (prefs) => prefs.rename('a', 'b'),
      'a = 0\n[b]\nx = 1\n',
    ],
    [
      'an addition to an array that conflicts',
      'a = [1]\n',
      (prefs) => prefs.set('a/0', 2),
      'a = [3, 4]\n',
    ],
    [
      'text in the place of an element that we replace too',
      'a = ["x"]\n',
      (prefs) => prefs.set('a/0', 'y'),
      'a = ["z"]\n',
    ],
    [
      'a change to an element that we remove',
      server('a'),
      (prefs) => prefs.delete('servers/0'),
      server('a', 'port = 2'),
    ],
  ])('%s, typed since the edit, is kept in a copy', (_, text, change, typed) => {
    const prefs = open(text, MANUAL);
    change(prefs);
    write(typed);
    prefs.save();
    expect([copiesIn(box, 'replaced'), codesOf(prefs)]).toEqual([[typed], ['REPLACED']]);
  });

  describe('a call that removes a table or an array as the file has it now', () => {
    const TEXT = 'list = ["a"]\nold = 1\n[t]\nx = 1\n';

    test.each([
      ['delete', (prefs) => prefs.delete('t'), `${TEXT}y = 1\n`],
      ['overwrite', (prefs) => prefs.overwrite('list'), TEXT.replace('"a"', '"a", "b"')],
      ['clear', (prefs) => prefs.clear(), `mine = 1\n${TEXT}`],
      ['rename', (prefs) => prefs.rename('old', 'new'), `${TEXT}[new]\ny = 1\n`],
    ])('keeps a copy if %s takes what was typed since the last read', (_, change, typed) => {
      const prefs = open(TEXT);
      write(typed);
      change(prefs);
      expect([copiesIn(box, 'replaced'), codesOf(prefs)]).toEqual([[typed], ['REPLACED']]);
    });

    test('keeps none for what it has read, or for a scalar', () => {
      const prefs = open(TEXT);
      write(`mine = 1\n${TEXT.replace('x = 1', 'x = 2')}`);
      prefs.delete('mine');
      prefs.clear();
      expect([box.names(), prefs.problems]).toEqual([['prefs.toml'], []]);
    });
  });

  test('a rename whose key is gone is reported', () => {
    const prefs = open('a = 1\n', MANUAL);
    prefs.rename('a', 'b');
    write('c = 1\n');
    prefs.save();
    expect([box.text(), codesOf(prefs)]).toEqual(['c = 1\n', ['UNSAVED']]);
  });

  test.each([
    [
      'sections',
      '.toml',
      '[[s]]\nhost = "work"\nn = 1\n\n[[s]]\nhost = "nas" # attic\n# drawer\nn = 1\n',
    ],
    [
      'inline tables',
      '.toml',
      's = [\n  { host = "work", n = 1 },\n  # drawer\n  { host = "nas", n = 1 }, # attic\n]\n',
    ],
    [
      'objects',
      '.jsonc',
      '{"s": [\n  { "host": "work", "n": 1 },\n  {\n    "host": "nas", // attic\n    // drawer\n    "n": 1\n  }\n]}\n',
    ],
  ])(
    'an element that moves and changes at once keeps its comments, in %s',
    (_, extension, text) => {
      writeFileSync(box.at(`list${extension}`), text);
      const prefs = new Prefs({ path: box.at(`list${extension}`) });
      prefs.update('s', ([work, nas]) => [{ ...nas, n: 2 }, work]);
      const [above, below] = String(prefs).split('"work"');
      expect([above, below]).toEqual([
        expect.stringMatching(/drawer/),
        expect.not.stringMatching(/attic|drawer/),
      ]);
      expect(above).toContain('attic');
    },
  );

  describe('an array that is refused', () => {
    const TEXT = server('work') + server('nas', 'port = 222222');
    const schema = z.object({
      servers: z.array(z.object({ host: z.string(), port: z.number().max(65535) })),
    });
    const refused = (options = {}) => open(TEXT, { defaults: { servers: [] }, schema, ...options });
    const hosts = (prefs) => prefs.content.servers.map(({ host }) => host).join();
    const add =
      (host: string, port = 1) =>
      (list) => [...list, { host, port }];

    test('takes what update adds, and stays hidden, also within a batch', () => {
      const prefs = refused();
      prefs.batch(() => {
        for (const host of ['x', 'y']) prefs.update('servers', add(host));
        expect(prefs.get('servers')).toEqual([]);
      });
      expect([hosts(prefs), codesOf(prefs), box.names().length]).toEqual([
        'work,nas,x,y',
        ['INVALID_VALUE'],
        1,
      ]);
    });

    test('does so under checkTypes too', () => {
      open('recent = ["mine", {}]\n', { defaults: { recent: ['a'] } }).update('recent', (list) => [
        ...list,
        'b',
      ]);
      expect(box.text()).toBe('recent = ["mine", {}, "b"]\n');
    });

    test.each([
      (prefs) => prefs.update('servers', add('x', 222222)),
      (prefs) => prefs.set('servers/1/port', 333333),
      (prefs) => prefs.set('servers', [{ host: 'nas', port: 222222 }]),
    ])('takes no further wrong value (%#)', (change) => {
      const prefs = refused();
      expect(() => change(prefs)).toThrow(failure('INVALID_VALUE', 'port'));
      expect([box.text(), prefs.get('servers'), box.names().length]).toEqual([TEXT, [], 1]);
    });

    test.each([
      [(prefs) => prefs.set('servers/1/port', 2222), 2],
      [(prefs) => prefs.delete('servers/1'), 1],
    ])('can be fixed by the app (%#)', (change, count) => {
      const prefs = refused();
      change(prefs);
      expect([prefs.get('servers').length, prefs.problems, box.names().length]).toEqual([
        count,
        [],
        1,
      ]);
    });

    test.each([
      ['set', (prefs) => prefs.set('servers', [])],
      ['overwrite', (prefs) => prefs.overwrite()],
      ['delete', (prefs) => prefs.delete('servers')],
      ['an append by index', (prefs) => prefs.set('servers/0', { host: 'x', port: 1 })],
    ])('is kept in a copy before %s removes its text', async (_, change) => {
      const prefs = refused(MANUAL);
      change(prefs);
      expect(box.names()).toHaveLength(1);
      await prefs.flush();
      expect([copiesIn(box, 'replaced'), codesOf(prefs).includes('REPLACED')]).toEqual([
        [TEXT],
        true,
      ]);
    });

    test('gets no copy for a change that is undone', () => {
      const prefs = refused();
      prefs.batch(() => {
        expect(() => prefs.batch(() => [prefs.set('servers', []), prefs.set('', 1)])).toThrow(
          failure('INVALID_KEY'),
        );
        prefs.set('other', 1);
      });
      expect([hosts(prefs), box.names().length]).toEqual(['work,nas', 1]);
    });
  });

  test.each([
    ['a parent of the wrong type', '[[window]]\nwidth = 9\n', 'window/width', 1],
    ['a table where an array belongs', '[recent]\nfirst = "mine"\n', 'recent/0', 1],
    ['a table where a number belongs', '[window.width]\npx = 9\n', 'window/width', 1],
    ['a wrong scalar', '[window]\nwidth = "wide"\n', 'window/width', 0],
  ])('a set that replaces %s (%#)', (_, text, key, copies) => {
    const prefs = open(text, { defaults: { window: { width: 1 }, recent: [1] } });
    prefs.set(key, 5);
    expect([prefs.get(key), copiesIn(box, 'replaced')]).toEqual([5, Array(copies).fill(text)]);
  });

  test("a batch is not blamed for a wrong value that comes in with a peer's save", () => {
    const defaults = { a: 0, b: 0, c: 0 };
    const one = open('a = 1\n', { ...MANUAL, defaults, schema: z.object({ a: z.number() }) });
    const two = new Prefs({ path: box.path, defaults });
    write('a = "bad"\n');
    one.batch(() => [two.set('b', 2), one.set('c', 2), expect(one.get('a')).toBe(0)]);
    one.save();
    expect(box.text()).toBe('a = "bad"\nb = 2\nc = 2\n');
  });

  test('an empty list of issues is a refusal', () => {
    const validate = (value) => (value.a === 1 ? { issues: [] } : { value });
    const prefs = open('a = 0\n', { schema: { '~standard': { version: 1, validate } } });
    expect(() => prefs.set('a', 1)).toThrow(failure('INVALID_VALUE', 'schema'));
  });
});
