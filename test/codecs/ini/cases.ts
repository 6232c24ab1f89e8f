// Runs tables of INI cases. The last column, where there is one, holds the codec's options.
import { iniCodec, parse, parseDocument, stringify } from '../../../src/index.js';
import { thrownBy } from '../../document/cases.js';

export const open = (text, options = {}, defaults = {}) =>
  parseDocument(text, iniCodec(options), { defaults });

export const badLines = (document) =>
  document.problems.filter(({ code }) => code === 'PARSE').map(({ line }) => line);

/** A case is `[name, text, values, options?]`, and has no bad line. */
export function readCases(cases, shared = {}) {
  for (const [name, text, values, options] of cases) {
    it(name, () => {
      const document = open(text, { ...shared, ...options });
      expect(document.toJS()).toEqual(values);
      expect(badLines(document)).toEqual([]);
      expect(String(document)).toBe(text);
    });
  }
}

/** A case is `[name, text, values, numbers of the bad lines, options?]`. */
export function badLineCases(cases) {
  for (const [name, text, values, lines, options] of cases) {
    it(name, () => {
      const document = open(text, options);
      expect(document.toJS()).toEqual(values);
      expect(badLines(document)).toEqual(lines);
      expect(String(document)).toBe(text);
    });
  }
}

/** A case is `[name, values, text, options?]`, and reads back without defaults. */
export function writeCases(cases) {
  for (const [name, values, text, options] of cases) {
    it(name, () => {
      expect(stringify(values, iniCodec(options))).toBe(text);
      expect(parse(text, iniCodec(options))).toEqual(values);
    });
  }
}

/** A case is `[name, text, call, options?]`. */
export function refusalCases(cases) {
  for (const [name, text, [method, key, ...rest], options] of cases) {
    it(name, () => {
      const document = open(text, options);
      const error = thrownBy(() => document[method](key, ...rest));
      expect(error.code).toBe('UNSUPPORTED');
      expect(error.message).toContain(key);
      expect(String(document)).toBe(text);
    });
  }
}
