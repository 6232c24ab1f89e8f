import { writeFileSync } from 'node:fs';
import { servePrefs } from '../../src/electron/main.js';
import { connectPrefs } from '../../src/electron/renderer.js';
import { Prefs } from '../../src/index.js';
import { electron, tick } from './rig.js';

const start = electron();

describe('a window', () => {
  it('reads at once, and shows its own change when the call resolves', async () => {
    const { prefs, openWindow } = start();
    const window = openWindow();
    window.deliver = (work) => setTimeout(work, 20);
    const remote = await window.connect();
    expect([remote.getAll(), remote.get('none', 7)]).toEqual([prefs.getAll(), 7]);
    await remote.set({ lang: 'de', 'look.font.size': 20 });
    expect([remote.get('lang'), remote.getDefault('lang'), prefs.get('look/font/size')]).toEqual([
      'de',
      'en',
      20,
    ]);
    expect([await remote.delete('lang'), await remote.delete('lang'), remote.get('lang')]).toEqual([
      true,
      false,
      'en',
    ]);
    await remote.overwrite('look/font');
    expect(remote.get('look/font/size')).toBe(12);
    await remote.overwrite({ extra: new Date(5) });
    expect(remote.get('extra')).toEqual(new Date(5));
    await remote.overwrite();
    expect(prefs.content).toEqual(prefs.defaults);
  });

  it('gives frozen values that keep their identity until they change', async () => {
    const remote = await start().openWindow().connect();
    const [font, recent] = [remote.get('look/font'), remote.get('recent')];
    await remote.set('look/dark', true);
    expect(remote.get('look/font')).toBe(font);
    expect(remote.get('recent')).toBe(recent);
    expect([remote.getAll(), remote.get('look'), recent].every(Object.isFrozen)).toBe(true);
  });

  it('misses no change and keeps their order, even if pushes come backwards while it connects', async () => {
    const { prefs, openWindow } = start();
    const [window, held, seen] = [openWindow(), [], []];
    window.deliver = (work) => held.push(work);
    prefs.set('look/font/size', 1);
    const connecting = window.connect();
    await tick();
    for (const size of [2, 3, 4]) prefs.set('look/font/size', size);
    held.pop()();
    const remote = await connecting;
    remote.onChange('look', ({ font }) => seen.push(font.size));
    for (const work of held.reverse()) work();
    expect(seen).toEqual([2, 3, 4]);
  });

  it('hears each change that a listener in the main process answers with another', async () => {
    const { prefs, ipcMain, stop, openWindow } = start();
    stop();
    prefs.onChange('lang', (lang) => lang === 'xx' && prefs.set('lang', 'fr'));
    servePrefs(prefs, { ipcMain, read: true, write: true });
    const [remote, seen] = [await openWindow().connect(), []];
    remote.onChange((changes) => seen.push(...changes));
    await remote.set('lang', 'xx');
    expect(seen).toEqual([
      { path: ['lang'], value: 'xx', previous: 'en', source: 'local' },
      { path: ['lang'], value: 'fr', previous: 'xx', source: 'local' },
    ]);
  });

  it('hears of a problem when it comes and when it goes', async () => {
    const { prefs, openWindow } = start();
    const [remote, seen] = [await openWindow().connect(), []];
    remote.onProblems((problems) => seen.push(problems.map(({ code, line }) => [code, line])));
    for (const text of ['\nlang = de\n', 'lang = "de"\n']) {
      writeFileSync(prefs.path, text);
      prefs.reload();
    }
    await tick();
    expect([seen, remote.get('lang')]).toEqual([[[['PARSE', 2]], []], 'de']);
  });

  it.each([
    ['a wrong type', (remote) => remote.set('lang', 1), 'INVALID_VALUE'],
    ['a function', (remote) => remote.set('x', () => 1), 'INVALID_VALUE'],
    ['a null', (remote) => remote.set('x', null), 'UNSUPPORTED'],
    ['no key', (remote) => remote.overwrite(undefined), 'INVALID_KEY'],
  ])('is refused %s, with the code', async (_, call, code) => {
    await expect(call(await start().openWindow().connect())).rejects.toMatchObject({
      name: 'PrefsError',
      code,
    });
  });

  it.each(['destroyed', 'did-navigate', 'render-process-gone'])(
    'leaves nothing behind after %s',
    async (ending) => {
      const { prefs, openWindow } = start();
      const window = openWindow();
      await window.connect();
      await window.connect();
      window.sender.emit(ending);
      prefs.set('lang', 'de');
      expect([window.sender.eventNames(), window.heard.length]).toEqual([[], 2]);
    },
  );
});

describe('a bridge', () => {
  it('is told from others by its name', async () => {
    const { prefs, ipcMain, openWindow } = start();
    const other = new Prefs({ path: `${prefs.path}.json`, defaults: { n: 1 } });
    expect(() => servePrefs(other, { ipcMain, read: true, write: [] })).toThrow(/its own name/);
    servePrefs(other, { ipcMain, read: true, write: [], name: 'other' });
    expect((await openWindow().connect('other')).getAll()).toEqual({ n: 1 });
    await expect(connectPrefs({ name: 'none' })).rejects.toThrow(/exposePrefs/);
  });

  it('answers no more once it is stopped, and catches windows up when it is served again', async () => {
    const { prefs, ipcMain, stop, openWindow } = start();
    const window = openWindow();
    const remote = await window.connect();
    stop();
    expect(window.sender.eventNames()).toEqual([]);
    await expect(remote.set('lang', 'de')).rejects.toMatchObject({ code: 'CLOSED' });
    prefs.set('look/dark', true);
    servePrefs(prefs, { ipcMain, read: true, write: true });
    await remote.set('lang', 'de');
    expect(remote.getAll()).toEqual(prefs.getAll());
  });

  it.each([{ read: undefined }, { write: 'lang' }, { write: ['a..b'] }, { trusted: true }])(
    'refuses the options %j',
    (access) => {
      expect(() => start(access)).toThrow(expect.objectContaining({ code: 'INVALID_OPTION' }));
    },
  );
});
