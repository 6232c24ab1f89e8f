import { plainNumber } from '../../../src/codecs/scanning/plain-number.js';
import { parse } from '../../../src/index.js';
import { forAll } from '../../properties/random.js';

const PIECES = ['0', '0', '1', '7', '25', '999', '00000', '31415926', '.', '.', '-', 'e', '_'];

const tokens = (random) =>
  Array.from({ length: 40 }, () => random.times(5, () => random.pick(PIECES)).join(''));

test('the short way takes the plain numbers, and reads them as Number does', () => {
  forAll(100, (random) => {
    for (const token of tokens(random)) {
      const isPlain = /^-?(?=.{1,15}$)(0|[1-9]\d*)(\.\d+)?$/.test(token) && !Object.is(+token, -0);
      const read = plainNumber(`1${token}1`, 1, token.length + 1);
      expect([token, read]).toEqual([token, isPlain ? Number(token) : undefined]);
    }
  });
});

test('INI infers a number only from the text that it would be written as', () => {
  forAll(100, (random) => {
    for (const token of [...tokens(random), '0.000001', '0.0000001', '1.50']) {
      const isExact = String(Number(token)) === token && !token.includes('e');
      expect(parse(`a = ${token}`, 'ini')).toEqual({ a: isExact ? Number(token) : token });
    }
  });
});
