// The first write makes the main process read a hand edit, while the second is already under way.
import { readFileSync, writeFileSync } from 'node:fs';
import { electron } from './rig.js';

const start = electron();

async function crossing(typed: string, write: (remote) => Promise<unknown>) {
  const { prefs, openWindow } = start({}, { writeDefaults: false });
  const remote = await openWindow().connect();
  writeFileSync(prefs.path, typed);
  const [, { reason }] = await Promise.allSettled([remote.set('lang', 'es'), write(remote)]);
  return { remote, reason, text: readFileSync(prefs.path, 'utf8') };
}

describe('a write that crosses a hand edit', () => {
  it('keeps an element that was added', async () => {
    const { text } = await crossing('recent = ["a", "b", "mine"]\n', (remote) =>
      remote.set('recent', [...remote.get('recent'), 'c']),
    );
    expect(text).toBe('recent = ["a", "b", "mine", "c"]\nlang = "es"\n');
  });

  it('keeps a member that was changed', async () => {
    const { remote } = await crossing('[look.font]\nsize = 30\n', (remote) =>
      remote.set('look', { ...remote.get('look'), dark: true }),
    );
    expect(remote.get('look')).toMatchObject({ dark: true, font: { size: 30 } });
  });

  it('still wins on the same key', async () => {
    const { remote } = await crossing('[look.font]\nsize = 30\n', (remote) =>
      remote.set('look/font/size', 12),
    );
    expect(remote.get('look/font/size')).toBe(12);
  });

  it.each([
    ['set', ['mine', 'z', 'b'], (remote) => remote.set('recent/0', 'z')],
    ['delete', ['mine', 'b'], (remote) => remote.delete('recent/0')],
  ])('finds the element that %s meant', async (_, expected, write) => {
    const { remote } = await crossing('recent = ["mine", "a", "b"]\n', write);
    expect(remote.get('recent')).toEqual(expected);
  });

  it('is refused if that element is gone', async () => {
    const { remote, reason } = await crossing('recent = ["b"]\n', (each) =>
      each.delete('recent/0'),
    );
    expect([reason.code, remote.get('recent')]).toEqual(['INVALID_KEY', ['b']]);
  });
});

it('a page that has seen the hand edit can undo it', async () => {
  const { remote } = await crossing('recent = ["a", "b", "mine"]\n', async () => undefined);
  await remote.set('recent', ['a', 'b']);
  expect(remote.get('recent')).toEqual(['a', 'b']);
});
