import { iniCodec, parse, parseDocument, stringify } from '../../../src/index.js';
import { thrownBy } from '../../document/cases.js';

describe.each([
  ['\u00a0size', 'U+00A0'],
  ['size\u00a0', 'U+00A0'],
  ['size\u200b', 'U+200B'],
])('a key with an invisible end, %j,', (key, name) => {
  it('is read in INI, with a problem', () => {
    const document = parseDocument(`a = 1\n${key}= 14\n`, iniCodec({ strict: true }));
    expect(document.toJS()).toEqual({ a: 1, [key]: 14 });
    expect(document.problems).toMatchObject([{ line: 2, message: expect.stringContaining(name) }]);
  });

  it('is an error in PREFS', () => {
    expect(thrownBy(() => parse(`${key}=14\n`, 'prefs')).message).toContain(name);
  });

  it.each(['ini', 'prefs'])('gets quotes in %s', (codec) => {
    const values = { font: { [key]: 14 } };
    const document = parseDocument(stringify(values, codec), codec);
    expect([document.toJS(), document.problems]).toEqual([values, []]);
  });
});

it('a key may end in any visible letter', () => {
  expect(parseDocument('été = 1\n', 'ini').problems).toEqual([]);
  expect(parse('été=1\n', 'prefs')).toEqual({ été: 1 });
});
