import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { codesOf, copiesIn, failure } from '../prefs/rig.js';
import { until } from '../storage/rig/sandbox.js';
import { layered, WAYS } from './rig.js';

describe.each(WAYS)('over $way', ({ options }) => {
  const { box, file, open, write } = layered(options);
  const flags = (values) => ({ name: 'flags', values });
  const policy = (text?: string) => file('policy', text, { locks: true });

  describe("another layer's value", () => {
    const layers = () => [
      file('system', 'recent = ["s"]\nfont.family = "Sys"\n'),
      'user',
      flags({ 'font/size': 20 }),
    ];

    it.each([
      ['a table that get gave', (prefs) => prefs.set('font', prefs.get('font'))],
      ['all values', (prefs) => prefs.set({ font: prefs.getAll().font })],
      ['getAll', (prefs) => prefs.set(prefs.getAll())],
      ['a form', (prefs) => prefs.set({ 'font/size': 20, recent: ['s'] })],
      ['overwrite', (prefs) => prefs.overwrite(prefs.getAll())],
      ['update', (prefs) => prefs.update('font', (font) => ({ ...font }))],
    ])('stays out of the file with %s', (_, change) => {
      write('prefs.toml', '[font]\nsize = 12 # mine\n');
      change(open(layers()));
      expect(box.text()).toBe('[font]\nsize = 12 # mine\n');
    });

    it('stays out of a table that replaces a wrong value', () => {
      write('prefs.toml', 'font = 5\n');
      const prefs = open([file('system', 'font.family = "Sys"\n'), 'user']);
      prefs.set('font', { ...prefs.get('font'), size: 9 });
      expect(prefs.content).toEqual({ font: { size: 9 } });
    });

    it('is not seen by a migration, nor copied by saveAs', () => {
      write('prefs.toml', 'lang = "de"\n');
      const prefs = open(layers(), { migrations: { 1: (old) => old.set('old', old.getAll()) } });
      prefs.saveAs(box.at('copy.json'));
      expect(JSON.parse(readFileSync(box.at('copy.json'), 'utf8'))).toEqual({
        prefsVersion: 1,
        lang: 'de',
        old: { lang: 'de' },
      });
    });

    it('is given to update only from below, where a list is copied', () => {
      const prefs = open(layers());
      prefs.update('font/size', (size) => size + 1);
      prefs.set('recent/1', 'b');
      expect(prefs.content).toEqual({ font: { size: 15 }, recent: ['s', 'b'] });
    });

    it('covers a key that was set, with a problem while both are there', () => {
      write('prefs.toml', 'font.size = 12\n');
      const prefs = open(layers());
      expect(prefs.problems).toEqual([]);
      prefs.set('font/size', 20);
      prefs.set('lang', 'de');
      expect([prefs.content.font, prefs.get('font/size')]).toEqual([{ size: 20 }, 20]);
      expect(prefs.problems).toMatchObject([
        { code: 'SHADOWED', line: 1, message: expect.stringContaining('"flags"') },
      ]);
      prefs.overwrite('font/size');
      expect(prefs.problems).toEqual([]);
    });

    it.each([
      ['set', (prefs) => prefs.set('recent', [...prefs.get('recent'), 'x'])],
      ['delete', (prefs) => prefs.delete('recent/0')],
    ])("cannot cost the user's own list without a copy, by %s", (_, change) => {
      write('prefs.toml', 'recent = ["mine"]\n');
      change(open(['user', flags({ recent: ['f'] })]));
      expect(copiesIn(box, 'replaced')).toEqual(['recent = ["mine"]\n']);
    });

    it("cannot cost the user's own table without a copy", () => {
      write('prefs.toml', '[proxy]\nhost = "mine"\n');
      open(['user', flags({ proxy: false })]).set('proxy', false);
      expect(copiesIn(box, 'replaced')).toEqual(['[proxy]\nhost = "mine"\n']);
    });

    it('is not what a broken key falls back to when that layer goes', () => {
      write('prefs.toml', 'lang = "de"\n');
      const prefs = open(['user', file('project', 'lang = "fr"\n')], { onCorrupt: 'skip' });
      write('prefs.toml', 'lang = de\n');
      prefs.reload();
      write('project.toml', '# nothing\n');
      prefs.reload();
      expect(prefs.get('lang')).toBe('de');
    });
  });

  describe('a lock', () => {
    const LOCKS = 'recent = ["p"]\nfont.size = 20\n';

    it.each([
      ['the key', (prefs) => prefs.set('font/size', 9)],
      ['its table', (prefs) => prefs.set('font', { size: 9, family: 'X' })],
      ['its table, to a number', (prefs) => prefs.set('font', 5)],
      ['one of several', (prefs) => prefs.set({ lang: 'de', 'font/size': 9 })],
      ['an element', (prefs) => prefs.set('recent/1', 'x')],
      ['deleting an element', (prefs) => prefs.delete('recent/0')],
      ['update', (prefs) => prefs.update('font', (font) => ({ ...font, size: 9 }))],
      ['rename', (prefs) => prefs.rename('output/bufferMs', 'font/size')],
      ['overwrite', (prefs) => prefs.overwrite({ font: { size: 9 } })],
    ])('refuses %s', (_, change) => {
      write('prefs.toml', 'output.bufferMs = 5\n');
      const prefs = open([policy(LOCKS), 'user', flags({ 'font/size': 1 })]);
      expect(() => change(prefs)).toThrow(failure('FORBIDDEN', '"policy"'));
      expect([prefs.get('font/size'), box.text()]).toEqual([20, 'output.bufferMs = 5\n']);
    });

    it('lets the keys beside it change', () => {
      const prefs = open(['user', policy(LOCKS)]);
      prefs.set('font', { ...prefs.get('font'), family: 'X' });
      expect([prefs.content, prefs.problems]).toEqual([{ font: { family: 'X' } }, []]);
    });

    it('tells a person that their value has no effect, and keeps it', () => {
      write('prefs.toml', 'font.size = 9\n');
      const prefs = open(['user', policy(LOCKS)]);
      prefs.set('font/size', 20);
      expect([prefs.get('font/size'), prefs.content.font]).toEqual([20, { size: 9 }]);
      expect(prefs.problems).toMatchObject([{ code: 'SHADOWED', path: ['font', 'size'] }]);
    });

    describe.each([
      ['a syntax error', 'PARSE', () => write('policy.toml', 'font.size = 2O\n')],
      ['a wrong value', 'INVALID_VALUE', () => write('policy.toml', 'font.size = "big"\n')],
      ['NUL bytes', 'PARSE', () => write('policy.toml', '\0\0\0')],
      [
        'a file that cannot be read',
        'IO',
        () => {
          rmSync(box.at('policy.toml'), { force: true });
          mkdirSync(box.at('policy.toml'));
        },
      ],
    ])('with %s', (_, code, damage) => {
      it.each(['skip', 'recover'])('keeps the app from opening, also under %s', (onCorrupt) => {
        damage();
        expect(() => open(['user', policy()], { onCorrupt })).toThrow(failure(code, 'policy.toml'));
      });

      it('stays as it was, until the file is fixed', () => {
        const prefs = open(['user', policy(LOCKS)], { onCorrupt: 'skip' });
        damage();
        prefs.reload();
        expect(prefs.problems).toMatchObject([{ code, file: box.at('policy.toml') }]);
        expect(prefs.inspect('font/size')).toMatchObject({ value: 20, locked: true });
        rmSync(box.at('policy.toml'), { recursive: true });
        write('policy.toml', 'font.size = 21\n');
        prefs.reload();
        expect([prefs.get('font/size'), prefs.problems]).toEqual([21, []]);
      });
    });

    it('is not opened by a bad line of INI, or by a wrong variable', () => {
      write('policy.ini', '[font]\nsize 20\n');
      expect(() => open(['user', { name: 'p', path: box.at('policy.ini'), locks: true }])).toThrow(
        failure('PARSE'),
      );
      process.env.APP_WRAP = 'perhaps';
      expect(() => open(['user', { name: 'p', env: 'APP_', locks: true }])).toThrow(
        failure('INVALID_VALUE', 'APP_WRAP'),
      );
    });
  });

  describe('listeners', () => {
    it('hear all files of a reload in one event, and only what get changes', () => {
      const prefs = open([file('system', 'lang = "de"\nwrap = true\n'), 'user']);
      const events = [];
      prefs.onChange((changes) => events.push(changes));
      write('system.toml', 'lang = "fr"\n');
      write('prefs.toml', 'wrap = true\n');
      prefs.reload();
      expect(events).toEqual([
        [{ path: ['lang'], previous: 'de', value: 'fr', source: 'external' }],
      ]);
    });

    it('hear a watched file that appears, changes, breaks and goes', async () => {
      const project = { name: 'project', path: box.at('later/project.toml') };
      const prefs = open([file('system'), 'user', project], { watch: true, onCorrupt: 'skip' });
      const heard = [];
      prefs.onChange((changes) => heard.push(changes.map(({ value }) => value)));
      write('later/project.toml', 'lang = "de"\n');
      await until(() => heard.length === 1);
      write('system.toml', 'lang = "fr"\n');
      await until(() => prefs.inspect('lang').layers.length === 3);
      write('later/project.toml', 'lang = de\n');
      await until(() => codesOf(prefs).includes('PARSE'));
      rmSync(project.path);
      await until(() => heard.length === 2);
      prefs.close();
      write('system.toml', 'lang = "it"\n');
      await sleep(100);
      expect([heard, prefs.get('lang'), prefs.problems]).toEqual([[['de'], ['fr']], 'fr', []]);
    });
  });
});
