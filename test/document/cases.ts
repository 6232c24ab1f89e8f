// Runs a table of edits, each shown as the text before and after.
import { parseDocument } from '../../src/index.js';

/** A case is `[name, before, ...calls, after]`, and a call is `[method, ...arguments]`. */
export function editCases(codec, cases, context = undefined) {
  it.each(cases.map(([name, before, ...rest]) => ({ name, before, rest })))(
    '$name',
    ({ before, rest }) => {
      const document = parseDocument(before, codec, context);
      for (const [method, ...args] of rest.slice(0, -1)) document[method](...args);
      expect(String(document)).toBe(rest.at(-1));
    },
  );
}

/** The error that `work` throws. */
export function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}
