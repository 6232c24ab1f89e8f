import { Prefs } from '../../src/index.js';
import { yamlCodec } from '../../src/yaml.js';

const TEXT = 't:\n  a: &x 5\n  b: *x\n';
const open = () => new Prefs({ memory: TEXT, codec: yamlCodec(), defaults: { t: { a: 1, b: 5 } } });

describe('a table that holds both a reference and its target', () => {
  it.each([[[]], [['t']], [[{ t: { a: 1, b: 5 } }]]])('is reset whole by overwrite(%j)', (args) => {
    const prefs = open();
    prefs.overwrite(...args);
    expect(prefs.toString()).toBe('t:\n  a: &x 1\n  b: 5\n');
  });

  it('keeps the reference when set passes it back unchanged', () => {
    const prefs = open();
    prefs.set('t', { ...prefs.get('t'), a: 2 });
    expect([prefs.toString(), prefs.get('t/b')]).toEqual([TEXT.replace('5', '2'), 2]);
  });
});
