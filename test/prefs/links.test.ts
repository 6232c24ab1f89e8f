import { readFileSync, symlinkSync, unlinkSync, writeFileSync } from 'node:fs';
import { Prefs } from '../../src/index.js';
import { onPosix, sandbox } from '../storage/rig/sandbox.js';

const box = sandbox();

/** An instance on each of two files, and one on a link that has gone from the first to the second. */
function repointed() {
  writeFileSync(box.at('home.toml'), 'size = 1\n');
  writeFileSync(box.at('office.toml'), 'size = 2\n');
  symlinkSync('home.toml', box.at('current.toml'));
  const [home, office, current] = ['home', 'office', 'current'].map(
    (name) => new Prefs({ path: box.at(`${name}.toml`), defaults: { size: 0 } }),
  );
  unlinkSync(box.at('current.toml'));
  symlinkSync('office.toml', box.at('current.toml'));
  return { home, office, current };
}

onPosix('a save through a repointed link is heard on its new target alone', () => {
  const { home, office, current } = repointed();
  const listener = jest.fn();
  home.onChange(listener);
  current.set('size', 3);
  expect([home.get('size'), office.get('size')]).toEqual([1, 3]);
  expect(listener).not.toHaveBeenCalled();
  expect(readFileSync(home.path, 'utf8')).toBe('size = 1\n');
});

onPosix('a save of the old target is not heard through the link', () => {
  const { home, current } = repointed();
  home.set('size', 3);
  expect(current.get('size')).toBe(1);
});

onPosix('after a reload, saves of the new target are heard through the link', () => {
  const { office, current } = repointed();
  current.reload();
  office.set('size', 3);
  expect(current.get('size')).toBe(3);
});
