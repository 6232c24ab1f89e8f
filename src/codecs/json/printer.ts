import type { Printer } from '../../document/codec.js';
import { startsLine } from '../../document/tree/lines.js';
import { Tree } from '../../document/tree/tree.js';
import { prefixed } from '../scanning/joining.js';
import { JsonParser } from './parser.js';
import { spellKey, spellValue, styleAt, type Habits } from './spelling.js';

export const printerFor = (habits: Habits): Printer => ({
  blank: () => '{}\n',

  key: (path) => spellKey(String(path.at(-1))),

  value(value, { file, path, entry, previous }) {
    const style = styleAt(file, entry, !startsLine(file.text, entry.start), habits);
    return { lines: spellValue(value, path, style, previous) };
  },

  members(members, site) {
    const style = styleAt(site.file, site.sibling, site.oneLine, habits);
    const pairs = members.map(([name, value]) => {
      const key = spellKey(name);
      const lines = spellValue(value, [...site.path, name], style);
      return { lines: prefixed(key + site.delimiter(key, ': '), lines) };
    });
    return { pairs, sections: [] };
  },

  element: (value, { file, path, sibling, oneLine }) =>
    spellValue(value, path, styleAt(file, sibling, oneLine, habits)),

  readBack(spelled, { file }) {
    const parser = new JsonParser(new Tree(spelled, file.context));
    const value = parser.scalar();
    return parser.atEnd() ? value : undefined;
  },
});
