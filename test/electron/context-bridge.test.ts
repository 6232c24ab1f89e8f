import { contextBridge, electron, tick } from './rig.js';

const start = electron();

// In a literal, the key would set the prototype.
const JSON_TEXT = '{"__proto__":{"list":[[{"__proto__":1}],{"__proto__":{"__proto__":[]}}]}}';
const odd = () => JSON.parse(JSON_TEXT);

describe('a key named __proto__', () => {
  it('is lost by the stand-in for contextBridge, as by an unpatched Electron', () => {
    const copy = contextBridge.exposeInMainWorld('odd', odd());
    delete globalThis['odd'];
    expect([Object.keys(copy), 'list' in copy]).toEqual([[], true]);
  });

  it('reaches a page in the values and the defaults of a snapshot', async () => {
    const remote = await start({}, { defaults: { odd: odd() } })
      .openWindow()
      .connect();
    expect(JSON.stringify(remote.get('odd'))).toBe(JSON_TEXT);
    expect(JSON.stringify(remote.getDefault('odd'))).toBe(JSON_TEXT);
  });

  it('reaches a page in a push', async () => {
    const { prefs, openWindow } = start();
    const remote = await openWindow().connect();
    prefs.set('odd', [odd()]);
    await tick();
    expect(JSON.stringify(remote.get('odd'))).toBe(`[${JSON_TEXT}]`);
  });

  it('reaches the main process in set and in overwrite', async () => {
    const { prefs, openWindow } = start();
    const remote = await openWindow().connect();
    await remote.set('odd', odd());
    expect(JSON.stringify(prefs.get('odd'))).toBe(JSON_TEXT);
    await remote.overwrite(odd());
    expect(JSON.stringify(prefs.content)).toBe(JSON_TEXT);
  });
});

describe('a value', () => {
  it.each([
    ['a date', new Date(5)],
    ['bytes', Uint8Array.of(1, 2)],
    ['a bigint', 2n ** 62n],
    ['an empty table and an empty array', [{}, []]],
    ['an array that looks like entries', [['a', 1]]],
    ['a table that looks like a wrapped array', { items: [1] }],
  ])('crosses both ways as %s', async (_, value) => {
    // TOML has no bytes, and the format that has them has no dates.
    const codec = value instanceof Uint8Array ? 'prefs' : 'toml';
    const { prefs, openWindow } = start({}, { codec });
    const remote = await openWindow().connect();
    await remote.set('x', { in: [value] });
    const expected = { in: [value] };
    expect(prefs.get('x')).toEqual(expected);
    expect(remote.get('x')).toEqual(expected);
    expect((await openWindow().connect()).get('x')).toEqual(expected);
  });
});

describe('plain tables', () => {
  it('serve a page whose preload offers no entries', async () => {
    const plainPreload = ({ contextBridge, ipcRenderer }) =>
      contextBridge.exposeInMainWorld('prefsmith', {
        request: (request) => ipcRenderer.invoke('prefsmith', request),
        listen: (listener) => void ipcRenderer.on('prefsmith', (_, push) => listener(push)),
      });
    const { prefs, openWindow } = start();
    const remote = await openWindow().connect(undefined, plainPreload);
    await remote.set('rows', [{ a: 1 }]);
    expect([prefs.get('rows'), remote.getAll()]).toEqual([[{ a: 1 }], prefs.getAll()]);
  });

  it('serve a page that asks for no entries', async () => {
    await start().openWindow().connect();
    const [bridge, pushes] = [globalThis['prefsmith'], []];
    bridge.listen((push) => pushes.push(push));
    const reply = await bridge.request({ kind: 'set', values: [[['rows'], [{ a: 1 }]]] });
    expect([reply.serial, pushes[0].updates]).toEqual([
      1,
      [{ path: ['rows'], value: [{ a: 1 }], source: 'local' }],
    ]);
  });
});
