import type { Printer, Slot } from '../../document/codec.js';
import type { Surroundings } from '../../document/context.js';
import { liesInCrowded } from '../../document/layout/open-ends.js';
import { indentAt, startsLine } from '../../document/tree/lines.js';
import type { Entry } from '../../document/tree/syntax.js';
import { Tree } from '../../document/tree/tree.js';
import { Cursor } from '../scanning/cursor.js';
import { hasPairs, holdsPairs, Nesting } from './nesting.js';
import type { Settings } from './options.js';
import { readScalar } from './scalars.js';
import { Scope } from './scope.js';
import { spellKey } from './spelling.js';

export function guraPrinter(settings: Settings): Printer {
  const nestingIn = (file: Surroundings): Nesting => new Nesting(file, settings.lenient);
  return {
    layout: { indentStep: '    ' },

    key: (path) => spellKey(String(path.at(-1))),

    value(value, slot) {
      const { file, path, entry, previous } = slot;
      const nesting = nestingIn(file);
      if (entry.form === 'pair' && hasPairs(value)) {
        const lines = ['', ...nesting.below(value, path)];
        return { delimiter: upToColon(slot), lines, hanging: true };
      }
      if (entry.form === 'element' && holdsPairs(value) && !canLeadPairs(file, entry)) {
        return undefined;
      }
      const lines = nesting.value(value, path, entry.body ? '' : previous);
      return entry.head < 0
        ? { lines }
        : { delimiter: `${upToColon(slot)} `, lines, hanging: true };
    },

    members(members, site) {
      const nesting = new Nesting(site.file, settings.lenient, site.quote);
      const pairs = members.map(([key, value]) => {
        const name = spellKey(key);
        return {
          lines: nesting.pair(name, site.delimiter(name, ': '), value, [...site.path, key]),
        };
      });
      return { pairs, sections: [] };
    },

    element(value, { file, path, sibling, oneLine }) {
      if (holdsPairs(value) && (oneLine || (sibling && !canLeadPairs(file, sibling)))) {
        return undefined;
      }
      const quote = sibling && file.text[sibling.valueStart] === "'" ? "'" : '';
      return nestingIn(file).value(value, path, quote);
    },

    readBack(spelled, { file, entry }) {
      // A value of another width would move an object behind it out of line with its other keys.
      if (liesInCrowded(file.text, entry)) return undefined;
      const cursor = new Cursor(new Tree(spelled, file.context));
      const value = readScalar(cursor, new Scope(cursor.tree, settings));
      return cursor.atEnd() ? value : undefined;
    },
  };
}

/** Whether keys can stand where the element does: first on the line, and behind no tab. */
function canLeadPairs({ text }: Surroundings, { start }: Entry): boolean {
  return startsLine(text, start) && !indentAt(text, start).includes('\t');
}

function upToColon({ file: { text }, entry: { keyEnd } }: Slot): string {
  return text.slice(keyEnd, text.indexOf(':', keyEnd) + 1);
}
