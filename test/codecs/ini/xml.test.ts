import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Prefs } from '../../../src/index.js';
import { thrownBy } from '../../document/cases.js';
import { open } from './cases.js';

const XML = '<?xml version="1.0"?>\n<player>\n</player>\n';

it.each([
  XML,
  '\ufeff\r\n<!DOCTYPE player SYSTEM "player.dtd">\r\n<player/>',
  '<!-- a -->\n<!-- b -->\n<player\n  id="1">\n  <gain>1</gain>\n</player>\n<!-- c -->\n',
  '<player gain="1" />\n',
])('%j is refused as XML', (text) => {
  expect(thrownBy(() => open(text))).toMatchObject({
    code: 'UNSUPPORTED',
    message: expect.stringContaining('XML'),
  });
});

it.each([
  ['<Control>q = quit\n', { '<Control>q': 'quit' }],
  ['<b>Name</b> = "x"\n', { '<b>Name</b>': 'x' }],
  ['<?xml version = 1\n', { '<?xml version': 1 }],
  ['<b> = </b>\n', { '<b>': '</b>' }],
  ['a = <?xml version="1.0"?><b/>\n', { a: '<?xml version="1.0"?><b/>' }],
  ['<<<<<<< ours\na = 1\n', { a: 1 }],
])('%j is INI', (text, values) => {
  expect(open(text).toJS()).toEqual(values);
});

describe('a file of XML', () => {
  let folder, file;
  beforeEach(() => {
    folder = fs.mkdtempSync(path.join(os.tmpdir(), 'prefsmith-ini-'));
    file = path.join(folder, 'player.conf');
  });
  afterEach(() => fs.rmSync(folder, { recursive: true }));

  it.each(['throw', 'recover'])('is left alone under onCorrupt: %s', (onCorrupt) => {
    fs.writeFileSync(file, XML);
    expect(() => new Prefs({ path: file, defaults: { a: 1 }, onCorrupt })).toThrow(/conf:1.*XML/);
    expect([fs.readdirSync(folder), fs.readFileSync(file, 'utf8')]).toEqual([['player.conf'], XML]);
  });

  it('is not written to when it replaces a file that is open', () => {
    const prefs = new Prefs({ path: file, defaults: { a: 1 } });
    fs.writeFileSync(file, XML);
    expect(() => prefs.set('a', 2)).toThrow(/XML/);
    prefs.close();
    expect(fs.readFileSync(file, 'utf8')).toBe(XML);
  });
});
