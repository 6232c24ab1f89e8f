import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { resolvePath } from '../../src/storage/location.js';
import { failure, onLinux } from './rig/sandbox.js';

const { XDG_CONFIG_HOME } = process.env;
afterEach(() => {
  if (XDG_CONFIG_HOME === undefined) delete process.env.XDG_CONFIG_HOME;
  else process.env.XDG_CONFIG_HOME = XDG_CONFIG_HOME;
});

test('a relative path without an app starts at the working directory', () => {
  expect(resolvePath('a/../prefs.toml', undefined)).toBe(resolve('prefs.toml'));
});

test('an absolute path and one from the home folder ignore the app', () => {
  expect(resolvePath(resolve('/etc/a.toml'), 'app')).toBe(resolve('/etc/a.toml'));
  expect(resolvePath('~/a.toml', 'app')).toBe(join(homedir(), 'a.toml'));
});

test('a tilde that starts a name is a plain character', () => {
  expect(resolvePath('~a.toml', undefined)).toBe(resolve('~a.toml'));
});

onLinux("the app's folder has its name, with no suffix", () => {
  process.env.XDG_CONFIG_HOME = '/settings';
  expect(resolvePath('a/prefs.toml', 'My Editor')).toBe('/settings/My Editor/a/prefs.toml');
});

onLinux.each(['', 'relative', '~/x'])('XDG_CONFIG_HOME=%j counts as not set', (value) => {
  process.env.XDG_CONFIG_HOME = value;
  expect(resolvePath('prefs.toml', 'app')).toBe(join(homedir(), '.config/app/prefs.toml'));
});

test.each(['', ' ', 'a\0b', 'folder/', '.', '..', 'a/..', '~', '~/'])(
  'the path %j is refused',
  (path) => {
    expect(() => resolvePath(path, undefined)).toThrow(failure('INVALID_OPTION', '"path"'));
  },
);

test.each([
  '',
  '..',
  '@scope/name',
  'a\\b',
  'a:b',
  'a?',
  'a\n',
  'a.',
  'a ',
  'CON',
  'nul.txt',
  'com1',
])('the app name %j is refused', (name) => {
  expect(() => resolvePath('a.toml', name)).toThrow(failure('INVALID_OPTION', '"appName"'));
});

test.each(['console', 'com.example.App', '.hidden', 'エディタ'])(
  'the app name %j is taken',
  (name) => {
    expect(resolvePath('a.toml', name)).toContain(name);
  },
);
