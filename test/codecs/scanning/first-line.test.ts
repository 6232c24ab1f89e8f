import { parseDocument } from '../../../src/index.js';

describe.each([
  ['toml', 'a = 1'],
  ['ini', 'a = 1'],
  ['prefs', 'a=1'],
  ['cola', 'a: 1'],
  ['gura', 'a: 1'],
  ['rune', 'a 1'],
  ['mimi', 'a: 1'],
])('a shebang in %s', (codec, pair) => {
  const open = () => parseDocument(`#!/usr/bin/env mixer\n${pair}\n`, codec);

  it('is no comment on the first key', () => {
    expect(open().getComment('a')).toBeUndefined();
  });

  it('stays above a new header', () => {
    const document = open();
    document.setComment([], 'Mixer');
    expect(String(document)).toMatch(/^#!\/usr\/bin\/env mixer\n[#;] Mixer\n/);
  });
});
