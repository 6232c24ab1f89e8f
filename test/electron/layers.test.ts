import { writeFileSync } from 'node:fs';
import { failure, sandbox } from '../storage/rig/sandbox.js';
import { electron, tick } from './rig.js';

const start = electron();
const box = sandbox();
const SIZE = 'look/font/size';

function serve(access = {}) {
  writeFileSync(box.at('policy.toml'), 'look.font.size = 20\n');
  const layers = [
    'user',
    { name: 'flags', values: { recent: ['flag'], token: 'hidden' } },
    { name: 'policy', path: box.at('policy.toml'), locks: true },
  ];
  return start(access, { layers });
}

describe('layers in a window', () => {
  it('are inspected as in the main process, also after changes that get does not show', async () => {
    const { prefs, openWindow } = serve();
    const remote = await openWindow().connect();
    for (const change of [
      () => remote.set('lang', 'en'),
      () => remote.set('recent', ['mine']),
      () => prefs.setComment('lang', 'Moves the lines.'),
      () => {
        writeFileSync(box.at('policy.toml'), 'lang = "en"\n');
        prefs.reload();
      },
    ]) {
      await change();
      await tick();
      for (const key of ['lang', SIZE, 'look', 'recent/0', 'nothing'])
        expect(remote.inspect(key)).toEqual(prefs.inspect(key));
    }
    expect(remote.inspect('lang')).toMatchObject({ source: 'policy', locked: true });
  });

  it('name no file, and no key that it may not read', async () => {
    const window = serve({ read: ['look'] }).openWindow();
    const remote = await window.connect();
    expect(remote.inspect(SIZE).layers.at(-1)).toEqual({ name: 'policy', value: 20 });
    expect(remote.inspect('token')).toMatchObject({ value: undefined, layers: [] });
    expect(JSON.stringify(window.heard)).not.toMatch(/hidden|policy\.toml/);
  });

  it('keep a locked value, and stay out of the file', async () => {
    const { prefs, openWindow } = serve();
    const remote = await openWindow().connect();
    await expect(remote.set(SIZE, 9)).rejects.toEqual(failure('FORBIDDEN', '"policy"'));
    await expect(remote.overwrite({ look: { font: { size: 9 } } })).rejects.toEqual(
      failure('FORBIDDEN'),
    );
    await remote.overwrite(remote.getAll());
    await remote.set({ token: remote.get('token'), recent: remote.get('recent') });
    await remote.update('recent', (recent) => recent.filter((name) => name === 'flag'));
    await remote.delete('look');
    expect([remote.get(SIZE), prefs.content]).toEqual([20, { recent: [] }]);
  });
});
