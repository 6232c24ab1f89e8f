import { PrefsError, type Path, type Value } from 'prefsmith';
import type { Printer } from 'prefsmith/codec';
import { isKey } from './parser.js';
import { quote, unquote } from './quoting.js';
import { fromText, toText } from './types.js';

export const printer: Printer = {
  key: (path) => spellKey(nameOf(path)),

  value: (value, { path, previous, file }) => ({
    lines: [spellValue(nameOf(path), value, previous, file.eol)],
  }),

  members(members, site) {
    const { file, sibling } = site;
    const prefix = sibling ? file.text.slice(sibling.start, sibling.keyStart) : '';
    const pairs = members.map(([key, value]) => {
      const head = prefix + spellKey(key);
      return { lines: [head + site.delimiter(head, '=') + spellValue(key, value, '', file.eol)] };
    });
    return { pairs, sections: [] };
  },

  readBack: (spelled, { path, file }) =>
    fromText(unquote(spelled), file.context.defaults[nameOf(path)]),
};

/** Nothing nests in this format, so the path of an entry has one segment. */
function nameOf(path: Path): string {
  return String(path[0]);
}

function spellKey(key: string): string {
  if (isKey(key)) return key;
  throw unsupported(key, 'use only ASCII letters, digits, _, . and - in a key');
}

function spellValue(key: string, value: Value, previous: string, eol: string): string {
  if (typeof value === 'object') {
    throw unsupported(key, 'a .env file has no tables or arrays; give each value its own key');
  }
  const text = toText(value, unquote(previous));
  if (text.includes('\0')) throw unsupported(key, 'a variable cannot hold NUL; store bytes');
  return quote(text, previous, eol);
}

function unsupported(key: string, reason: string): PrefsError {
  return new PrefsError('UNSUPPORTED', `cannot write ${JSON.stringify(key)}: ${reason}`);
}
