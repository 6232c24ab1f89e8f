import fc from 'fast-check';
import { PrefsError } from '../../src/model/errors.js';
import { decode, encode, isKnownEncoding, PLAIN_UTF8 } from '../../src/storage/encoding.js';
import { failure } from './rig/sandbox.js';

const hex = (digits: string) => Buffer.from(digits.replaceAll(' ', ''), 'hex');
const utf8 = (text: string) => Buffer.from(text);
const little = (text: string) => Buffer.from(text, 'utf16le');
const big = (text: string) => little(text).swap16();

/** The bytes of a file after `addition` is put at the end of its text. */
function appended(bytes: Uint8Array, addition: string, legacy?: string): Buffer {
  const { text, form } = decode(bytes, legacy);
  return Buffer.from(encode(text + addition, form).bytes);
}

describe.each([
  ['UTF-8', utf8],
  ['UTF-16LE', little],
  ['UTF-16BE', big],
])('%s', (_, bytesOf) => {
  describe.each([
    ['with a mark', '\ufeff'],
    ['without a mark', ''],
  ])('%s', (_, mark) => {
    test.each(['\n', '\r\n', '\r'])('and %j line ends is saved in the same form', (end) => {
      const seen = end === '\r' ? '\n' : end;
      const bytes = bytesOf(`${mark}a = "é😀"${end}`);
      expect(decode(bytes)).toMatchObject({ text: `a = "é😀"${seen}`, guessed: false });
      expect(appended(bytes, `b = 2${seen}`)).toEqual(bytesOf(`${mark}a = "é😀"${end}b = 2${end}`));
    });

    test('is recognised with hardly any ASCII', () => {
      const text = `名="${'あ一'.repeat(100)}"\n`;
      expect(decode(bytesOf(mark + text)).text).toBe(text);
    });
  });
});

test.each([
  '',
  '\0\0\0\0\0\0\0\0',
  'a=1\0',
  'a = 1\nb = \0 2\n',
  'a = 1\n\0\0\0\0\0\0',
  'a\rb\n',
  '\ufffd',
])('%j is plain UTF-8', (text) => {
  expect(decode(utf8(text), 'koi8-r')).toEqual({ text, form: PLAIN_UTF8, guessed: false });
});

test('other bytes are guessed to be Windows-1252, with its euro sign and quotes', () => {
  expect(decode(hex('80 93 e9 94 81'))).toMatchObject({ text: '€“é”\x81', guessed: true });
  expect(decode(hex('80'), 'latin1')).toMatchObject({ text: '€', guessed: false });
});

test.each([
  ['windows-1252', 'e9', 'é', '€', '80'],
  ['windows-1251', 'c4', 'Д', 'я', 'ff'],
  ['shift_jis', '93fa', '日', '本', '967b'],
  ['euc-jp', 'c6fc', '日', '本', 'cbdc'],
  ['gbk', 'd6d0', '中', '文', 'cec4'],
  ['gb18030', 'd6d0', '中', '😀', '9439fc36'],
  ['big5', 'a4a4', '中', '文', 'a4e5'],
  ['euc-kr', 'c7d1', '한', '글', 'b1db'],
])('%s stays while new text fits', (label, before, text, addition, added) => {
  expect(decode(hex(`${before} 20`), label).text).toBe(`${text} `);
  expect(appended(hex(`${before} 20`), addition, label)).toEqual(hex(`${before} 20 ${added}`));
});

test('GB18030 keeps a rare character that the file has', () => {
  expect(appended(hex('9632a337'), '!', 'gb18030')).toEqual(hex('9632a337 21'));
});

test('a legacy file stays so when only ASCII is left', () => {
  const { form } = decode(hex('e9'));
  expect(encode('e', form).form).toBe(form);
});

test('a file becomes UTF-8 when new text does not fit, and keeps its line ends', () => {
  expect(appended(hex('e9 0d'), '日\n')).toEqual(utf8('é\r日\r'));
});

test('a file becomes UTF-8 when its legacy bytes would be misread as that', () => {
  expect(decode(encode('Ã©', decode(hex('e9')).form).bytes).text).toBe('Ã©');
});

test('UTF-16 gains a mark when nothing else would give it away', () => {
  expect(Buffer.from(encode('日本', decode(little('a=1')).form).bytes)).toEqual(
    little('\ufeff日本'),
  );
});

test.each(['81e6', '879a', 'fa5b'])(
  'Shift_JIS keeps %s, one of three spellings of ∵',
  (spelling) => {
    expect(appended(hex(spelling), '!', 'shift_jis')).toEqual(hex(`${spelling} 21`));
  },
);

test.each([
  ['UTF-32LE with a mark', 'fffe0000 61000000', undefined, 'UNSUPPORTED', 'UTF-32'],
  ['UTF-32BE without one', '00000061 0000003d', undefined, 'UNSUPPORTED', 'UTF-32'],
  ['two spellings of one character', '81e6 879a', 'shift_jis', 'UNSUPPORTED', 'would change'],
  ['UTF-16 that is cut short', 'fffe 6100 0a00 62', undefined, 'PARSE', 'a.ini:2:1: '],
  ['UTF-16 with half a pair', 'feff 0061 d83d 0062', undefined, 'PARSE', 'a.ini:1:2: '],
  ['bytes that the named encoding lacks', '61 ff', 'utf-8', 'PARSE', 'not valid utf-8'],
])('%s is refused', (_, digits, legacy, code, words) => {
  expect(() => decode(hex(digits), legacy, 'a.ini')).toThrow(failure(code, words));
});

test('the known encodings are those of TextDecoder', () => {
  expect(['Shift_JIS', 'latin2', 'klingon', ''].map(isKnownEncoding)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

describe('whatever the file holds', () => {
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc.constantFrom(
      ...['efbbbf', 'fffe', 'feff', '00', '0d', '0a', '6100', '003d', 'c3a9'].map(hex),
    ),
  );
  const bytes = fc.array(piece, { maxLength: 8 }).map((pieces) => Buffer.concat(pieces));
  const label = fc.constantFrom(undefined, 'koi8-r', 'shift_jis', 'gb18030', 'big5', 'utf-16be');
  const files = fc.tuple(bytes, label).filter(([content, legacy]) => {
    try {
      decode(content, legacy);
      return true;
    } catch (error) {
      if (error instanceof PrefsError) return false;
      throw error;
    }
  });

  test('its text gives its bytes back', () => {
    const property = fc.property(files, ([content, legacy]) =>
      appended(content, '', legacy).equals(content),
    );
    fc.assert(property, { seed: 1, numRuns: 5000 });
  });

  test('new text reads back as it was written', () => {
    const texts = fc.string({ unit: fc.constantFrom(...'a=\n\0\ufeffÿþÃ©€日😀') });
    const property = fc.property(files, texts, ([content, legacy], text) => {
      return decode(encode(text, decode(content, legacy).form).bytes, legacy).text === text;
    });
    fc.assert(property, { seed: 1, numRuns: 5000 });
  });
});

describe('UTF-16 without a mark', () => {
  test.each([
    ['gain = 4\r\n', 2],
    ['gain = 40\r\n', 2],
    ['[deck]\nname = Zoë\n', 3],
    ['gain = 4\n'.repeat(500), 501],
  ])('is refused where it starts, below lines of UTF-8 (%#)', (head, line) => {
    const bytes = Buffer.concat([Buffer.from(head), Buffer.from('loop = true\r\n', 'utf16le')]);
    expect(() => decode(bytes, undefined, 'a.ini')).toThrow(`a.ini:${line}:1: from here on`);
  });

  test.each(['\n\na = 1\n', '上=1\n', 'тема=1\n', '主题 = 1\n'])('is read in %j', (text) => {
    const little = Buffer.from(text, 'utf16le');
    for (const bytes of [little, Buffer.from(little).swap16()])
      expect(decode(bytes).text).toBe(text);
  });
});
