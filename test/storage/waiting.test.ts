import fs from 'node:fs';
import { failing } from './rig/faults.js';
import { failure, onPosix, sandbox } from './rig/sandbox.js';

const box = sandbox();
const isTheFile = (...paths: unknown[]) => paths.includes(box.path);

beforeEach(() => {
  box.save('old');
});

onPosix('a denial is final where an open file causes none', () => {
  failing('renameSync', 'EPERM', 1, isTheFile);
  expect(() => box.save('new')).toThrow(failure('IO', 'EPERM'));
});

describe('on Windows', () => {
  const { platform } = process;
  beforeEach(() => void Object.defineProperty(process, 'platform', { value: 'win32' }));
  afterEach(() => void Object.defineProperty(process, 'platform', { value: platform }));

  describe.each(['EPERM', 'EBUSY', 'EACCES'])('a passing %s', (code) => {
    test.each([
      ['renameSync', /prefs\.toml$/],
      ['openSync', /draft/],
      ['mkdirSync', /\.lock$/],
      ['rmdirSync', /\.lock$/],
      ['unlinkSync', /claim/],
    ] as const)('from %s of %s does not fail a save', (call, name) => {
      failing(call, code, 3, (...paths) => paths.some((path) => name.test(String(path))));
      expect(box.save('new')).toMatchObject({ atomic: true });
      expect([box.text(), box.names()]).toEqual(['new', ['prefs.toml']]);
    });

    test('does not fail a read', async () => {
      failing('openSync', code, 3, isTheFile);
      jest.spyOn(fs.promises, 'open').mockRejectedValueOnce({ code });
      expect([box.open().read(), await box.open().readAsync()].map(String)).toEqual(['old', 'old']);
    });
  });

  test('a file that stays held fails the save in the end, and is not overwritten', () => {
    let now = Date.now();
    jest.spyOn(Date, 'now').mockImplementation(() => (now += 100));
    failing('renameSync', 'EBUSY', Infinity, isTheFile);
    expect(() => box.save('new')).toThrow(failure('IO', 'close the program'));
    expect([box.text(), box.names()]).toEqual(['old', ['prefs.toml']]);
  });
});
