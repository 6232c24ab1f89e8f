import { parseDocument } from '../../src/index.js';
import { editCases } from './cases.js';

describe('renaming', () => {
  // prettier-ignore
  editCases('toml', [
    ['within a table changes the key alone', '# a\nvol = 0xF # b\nn = 1\n', ['rename', 'vol', 'main gain'], '# a\n"main gain" = 0xF # b\nn = 1\n'],
    ['a table changes each key that spells it', 'n = 1\n[eq] # a\nq=1\n\n[[eq.band]]\n', ['rename', 'eq', 'tone'], 'n = 1\n[tone] # a\nq=1\n\n[[tone.band]]\n'],
    ['a dotted table changes each of its lines', 'eq.q = 1\neq.f = 2\n', ['rename', 'eq', 'tone'], 'tone.q = 1\ntone.f = 2\n'],
    ['a section to another parent keeps its layout', '[eq]\nq=1\n\n# off = 2\nf=[ 3 ]\n', ['rename', 'eq', 'audio/eq'], '[audio.eq]\nq=1\n\n# off = 2\nf=[ 3 ]\n'],
    ['a key to another table keeps its spelling', '#a\nvol = 0xF #b\nn = 1\n', ['rename', 'vol', 'out/gain'], 'n = 1\n\n[out]\n#a\ngain = 0xF #b\n'],
    ['a key into itself makes a table', '# a\nfont = "Iosevka"\n', ['rename', 'font', 'font/name'], '[font]\n# a\nname = "Iosevka"\n'],
    ['over another key replaces that one', 'a = 1 # one\nb = 2 # two\n', ['rename', 'a', 'b'], 'b = 1 # one\n'],
    ['an array takes the comments inside along', 'l = [\n  1, # a\n  # b\n\n  2,\n]\n[t]\n', ['rename', 'l', 't/l'], '[t]\nl = [\n  1, # a\n  # b\n\n  2\n]\n'],
  ]);

  it('tells whether the key was there', () => {
    const document = parseDocument('a = 1\n', 'toml');
    expect([document.rename('x', 'a'), document.rename('a', 'b')]).toEqual([false, true]);
    expect(document.toJS()).toEqual({ b: 1 });
  });

  it("reads the value as the type of the new key's default", () => {
    const document = parseDocument('old = 1.10\n', 'toml', { defaults: { version: '' } });
    document.rename('old', 'version');
    expect(document.get('version')).toBe('1.10');
  });
});
