import { readFileSync, writeFileSync } from 'node:fs';
import { Prefs } from '../../src/index.js';
import { sandbox } from '../storage/rig/sandbox.js';

describe.each([
  { extension: '.ura', main: 'import "base.ura"\nown: 1\n', base: (port) => `port: ${port}\n` },
  {
    extension: '.rune',
    main: 'gather "base.rune"\nown 1\nport base.port\n',
    base: (port) => `port ${port}\n`,
  },
])('a file that a $extension file imports', ({ extension, main, base }) => {
  const box = sandbox();
  const writeBase = (text) => writeFileSync(box.at(`base${extension}`), text);
  function open(options = {}) {
    writeFileSync(box.at(`main${extension}`), main);
    return new Prefs({ path: box.at(`main${extension}`), ...options });
  }

  test('is followed with watch', async () => {
    writeBase(base(80));
    const prefs = open({ watch: true });
    const heard = new Promise((resolve) => prefs.onChange('port', resolve));
    writeBase(base(81));
    expect(await heard.finally(() => prefs.close())).toBe(81);
  });

  test('may change between two edits', () => {
    writeBase(base(80));
    const prefs = open();
    writeBase(base(81));
    prefs.set('added', 2);
    expect(prefs.content).toEqual({ port: 81, own: 1, added: 2 });
  });

  test('does not get ours set aside when it is broken', () => {
    writeBase(base('"open'));
    const prefs = open({ onCorrupt: 'recover' });
    expect(prefs.problems[0].message).toContain(`base${extension}`);
    expect([readFileSync(prefs.path, 'utf8'), box.names().length]).toEqual([main, 2]);
  });
});
