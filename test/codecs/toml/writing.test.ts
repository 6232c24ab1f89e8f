import { stringify } from '../../../src/index.js';
import { editCases } from '../../document/cases.js';

describe('new TOML', () => {
  it('has pairs first, and a header for each table that needs one', () => {
    const table = {
      eq: { low: { q: 0.5 } },
      on: true,
      ins: [{ n: 1 }, {}],
      none: {},
      'a b': [1, { c: 'D:\\x' }],
    };
    expect(stringify(table, 'toml')).toBe(
      `on = true\n"a b" = [1, { c = 'D:\\x' }]\n\n[eq.low]\nq = 0.5\n\n[[ins]]\nn = 1\n\n[[ins]]\n\n[none]\n`,
    );
  });

  it('spreads an array that is wider than 100 characters', () => {
    const text = (length) => stringify({ l: ['x'.repeat(length), 1] }, 'toml');
    expect(text(89)).toHaveLength(101);
    expect(text(90)).toBe(`l = [\n  "${'x'.repeat(90)}",\n  1,\n]\n`);
  });

  it('writes bytes as text and leaves a null out, where the defaults say so', () => {
    const defaults = { key: new Uint8Array(), last: null };
    expect(stringify({ key: Uint8Array.of(1, 2), last: null }, 'toml', { defaults })).toBe(
      'key = "AQI="\n',
    );
  });
});

describe('a value in TOML', () => {
  const cases = (rows) =>
    rows.map(([from, value, to]) => [
      `${JSON.stringify(from)} becomes ${JSON.stringify(to)}`,
      `k = ${from}`,
      ['set', 'k', value],
      `k = ${to}`,
    ]);

  editCases(
    'toml',
    cases([
      ['0x0A', 11, '0x0B'],
      ['0o644', 0o600, '0o600'],
      ['0xFF', -1, '-1'],
      ['1_000', 2500000, '2_500_000'],
      ['+1', 2, '+2'],
      ['2.5', 3, '3.0'],
      ['1', 2 ** 60, '1152921504606847000.0'],
      ['1', NaN, 'nan'],
      ['"a"', 'C:\\x', '"C:\\\\x"'],
      ['"a"', 'x\n[y]\x7f', '"x\\n[y]\\u007F"'],
      ["'''\na'''", 'b\nc', "'''\nb\nc'''"],
      ['"""a"""', '\n"""', '"""\n\n\\"\\"\\""""'],
      ['"""\r\na"""', 'b\nc\n d', '"""\r\nb\\n\\\r\nc\\n d"""'],
      ['09:30:00', '10:15:00', '10:15:00'],
      ['09:30:00', 'noon', '"noon"'],
      ['2031-05-04', '2031-13-01', '"2031-13-01"'],
      ['2031-05-04', new Date(0), '1970-01-01T00:00:00Z'],
      ['2031-05-04 03:02:01+02:00', new Date(0), '1970-01-01 02:00:00+02:00'],
    ]),
  );

  describe('under a Date default', () => {
    editCases(
      'toml',
      cases([
        ['2031-05-04', new Date(2032, 0, 2), '2032-01-02'],
        ['2031-05-04', new Date(2032, 0, 2, 3), '2032-01-02T03:00:00'],
      ]),
      { defaults: { k: new Date(0) } },
    );
  });
});
