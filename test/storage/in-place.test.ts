import { readFileSync } from 'node:fs';
import { failing } from './rig/faults.js';
import { failure, onPosix, sandbox } from './rig/sandbox.js';

const box = sandbox();

onPosix('a file that is a mount is overwritten', () => {
  box.save('a longer text');
  failing('renameSync', 'EBUSY', Infinity, (_, to) => to === box.path);
  expect(box.save('short')).toMatchObject({ atomic: false });
  expect([box.text(), box.names()]).toEqual(['short', ['prefs.toml']]);
});

describe('where nothing can be renamed', () => {
  beforeEach(() => failing('renameSync', 'EXDEV', Infinity));

  test('a file is made and changed all the same', () => {
    expect([box.save('first'), box.save('next')]).toMatchObject([
      { atomic: false },
      { atomic: false },
    ]);
    expect([box.text(), box.names()]).toEqual(['next', ['prefs.toml']]);
  });

  /** Lets the copy be written, and fails the writes to the file itself. */
  function failAfterCopy(times: number): void {
    let writes = 0;
    failing('ftruncateSync', 'EIO', times, () => ++writes > 1);
  }

  test('a failed write is undone', () => {
    box.save('old');
    failAfterCopy(1);
    expect(() => box.save('a longer text')).toThrow(failure('IO', 'EIO'));
    expect([box.text(), box.names()]).toEqual(['old', ['prefs.toml']]);
  });

  test('a failed first write leaves no file', () => {
    failAfterCopy(1);
    expect(() => box.save('new')).toThrow(failure('IO', 'EIO'));
    expect(box.names()).toEqual([]);
  });

  test('a write that cannot be undone leaves a whole copy, which no sweep removes', () => {
    box.save('old');
    failAfterCopy(2);
    expect(() => box.save('a longer text')).toThrow(failure('IO', `${box.path}.saving-`));
    box.open().locked(() => undefined);
    expect(readFileSync(box.at(box.names()[1] ?? ''), 'utf8')).toBe('a longer text');
  });
});
