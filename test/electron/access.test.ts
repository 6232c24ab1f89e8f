import { writeFileSync } from 'node:fs';
import { z } from 'zod';
import { electron, tick } from './rig.js';

const start = electron();
const NARROW = {
  read: ['lang', 'look/font', 'recent'],
  write: ['lang', 'look.font', 'recent/0', 'token'],
};

describe('what is not readable', () => {
  it('is in no snapshot, event, problem or error', async () => {
    const schema = z
      .object({ lang: z.string(), token: z.string() })
      .refine(({ lang }) => lang !== 'xx', { path: ['token'], message: 'hush' });
    const { prefs, openWindow } = start(NARROW, { schema });
    const window = openWindow();
    const remote = await window.connect();
    expect(remote.getAll()).toEqual({
      lang: 'en',
      look: { font: { size: 12 } },
      recent: ['a', 'b'],
    });
    prefs.set('token', 'hush 2');
    expect(window.heard).toHaveLength(1);
    prefs.set('look', { dark: true, font: { size: 13 } });
    await expect(remote.set('lang', 'xx')).rejects.toMatchObject({ code: 'INVALID_VALUE' });
    await expect(remote.set('token/x', 1)).rejects.toMatchObject({ code: 'INVALID_KEY' });
    expect(await remote.delete('token')).toBe(false);
    for (const text of ['token = ["hush"]\n', '\ntoken = hush\n']) {
      writeFileSync(prefs.path, text);
      prefs.reload();
    }
    await expect(remote.set('lang', 'de')).rejects.toMatchObject({ code: 'PARSE', line: 2 });
    expect(window.heard.findLast(({ problems }) => problems).problems).toEqual([
      { code: 'PARSE', line: 2, column: 9 },
    ]);
    expect(JSON.stringify(window.heard)).not.toMatch(/hush|token|dark/);
  });

  it('is not in the skipped line of a key that is readable', async () => {
    const { prefs, openWindow } = start(NARROW, { onCorrupt: 'skip' });
    const remote = await openWindow().connect();
    writeFileSync(prefs.path, 'lang = "de" token = "hush"\n');
    prefs.reload();
    await tick();
    expect(remote.problems).toEqual([
      { code: 'PARSE', line: 1, column: 13, message: 'PARSE on line 1 in the main process' },
    ]);
  });

  it('does not keep the reason from a page whose own key is wrong', async () => {
    const remote = await start(NARROW).openWindow().connect();
    await expect(remote.set('lang', 1)).rejects.toThrow(/expected a string/);
  });
});

describe('a write', () => {
  it.each([
    ['outside', (remote) => remote.set('look/dark', true)],
    ['through a parent', (remote) => remote.set('look', { font: { size: 1 } })],
    ['beside one that is allowed', (remote) => remote.set({ lang: 'de', other: 1 })],
    ['by deleting a parent', (remote) => remote.delete('look')],
    ['by moving other elements', (remote) => remote.delete('recent/0')],
    ['by resetting a parent', (remote) => remote.overwrite('look')],
    ['by resetting everything', (remote) => remote.overwrite()],
    ['by replacing everything', (remote) => remote.overwrite({ lang: 'de' })],
  ])('is refused %s', async (_, call) => {
    const { prefs, openWindow } = start(NARROW);
    const text = String(prefs);
    await expect(call(await openWindow().connect())).rejects.toMatchObject({ code: 'FORBIDDEN' });
    expect(String(prefs)).toBe(text);
  });
});

describe('a page', () => {
  it.each([
    'file:///a/b.html',
    'app://main/',
    'http://localhost:5173/',
    'http://127.0.0.1/',
    'https://[::1]/',
  ])('from %s is served', async (url) => {
    expect((await start().openWindow(url).connect()).get('lang')).toBe('en');
  });

  it.each([
    'https://example.com/',
    'http://localhost.example.com/',
    'http://127.0.0.1@example.com/',
    'file://share/a.html',
    'data:text/html,',
    'blob:file:///1',
    'about:blank',
    'chrome-error://x/',
    '',
  ])('from %j is not', async (url) => {
    await expect(start().openWindow(url).connect()).rejects.toMatchObject({ code: 'FORBIDDEN' });
  });

  it('is not served in a subframe, or from a frame that is gone, whatever trust says', async () => {
    const window = start({ trust: () => true }).openWindow();
    for (const frame of [{ url: 'file:///a', parent: window.sender.mainFrame }, null]) {
      expect(await window.invoke('prefsmith', { kind: 'connect' }, frame)).toMatchObject({
        failure: { code: 'FORBIDDEN' },
      });
    }
  });

  it('is asked about again before each push', async () => {
    const { prefs, openWindow } = start({ trust: (url) => url === 'https://example.com/' });
    const window = openWindow('https://example.com/');
    const remote = await window.connect();
    window.navigateInPage('https://example.com/#elsewhere');
    prefs.set('lang', 'de');
    await tick();
    expect([remote.get('lang'), window.heard.length]).toEqual(['en', 1]);
  });
});

describe('a message', () => {
  const cycle = [];
  cycle.push(cycle);
  const shared = Array.from({ length: 40 }).reduce((inner) => [inner, inner], 1);
  const setting = (value) => ({ kind: 'set', values: [[['x'], value]] });

  it.each([
    ['that is nothing', null, 'INVALID_VALUE'],
    ['of no known kind', { kind: 'remove' }, 'INVALID_VALUE'],
    ['without pairs', { kind: 'set', values: [1] }, 'INVALID_VALUE'],
    ['with an empty path', { kind: 'set', values: [[[], {}]] }, 'INVALID_KEY'],
    ['with a Map', setting(new Map()), 'INVALID_VALUE'],
    ['that is too long', setting('x'.repeat(2 ** 21)), 'LIMIT'],
    ['with a huge sparse array', setting(new Array(2 ** 30)), 'LIMIT'],
    ['with a cycle', setting(cycle), 'LIMIT'],
    ['that doubles at each level', setting(shared), 'LIMIT'],
  ])('%s is refused', async (_, message, code) => {
    const { prefs, openWindow } = start();
    expect(await openWindow().invoke('prefsmith', message)).toMatchObject({ failure: { code } });
    expect(prefs.content).toEqual(prefs.defaults);
  });
});

it('a flat dotted key is named by itself, in the options and in a window', async () => {
  const { prefs, openWindow } = start(
    { read: ['a.b'], write: ['a.b'] },
    { defaults: { 'a.b': 1 } },
  );
  const remote = await openWindow().connect();
  await remote.set('a.b', 2);
  expect([remote.get('a.b'), prefs.content]).toEqual([2, { 'a.b': 2 }]);
});
