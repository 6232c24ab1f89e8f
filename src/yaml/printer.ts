import { CST, Lexer } from 'yaml';
import type { Printer, Site, Slot } from '../codec.js';
import type { Value } from '../index.js';
import { lineEnd } from './lines.js';
import { Nesting } from './nesting.js';
import { marksOf, replacement } from './replacing.js';
import { plainValue } from './scalars.js';
import { quotingLike, spellString } from './spelling.js';
import { quotingOf, styleNear } from './style.js';

export function yamlPrinter(): Printer {
  return {
    key(path, { file, entry }) {
      const quoting = quotingLike(file.text.slice(entry.keyStart, entry.keyEnd));
      return spellString(String(path.at(-1)), quoting, entry.block.style.closed);
    },

    value: replacement,

    members(members, site) {
      const nesting = nestingFor(site);
      const inFlow = site.block?.style.closed === true;
      const pairs = members.map(([name, value]) => {
        const key = nesting.key(name, inFlow);
        const found = site.delimiter(key, ': ');
        // A neighbour may have an anchor there, or no blank behind a quoted key.
        const delimiter = /^ *: +$/.test(found) ? found : ': ';
        return {
          lines: inFlow
            ? [key + delimiter + nesting.inline(value, true)]
            : nesting.pair(key, delimiter, value),
        };
      });
      return { pairs, sections: [] };
    },

    element(value, site) {
      const nesting = nestingFor(site);
      return site.block?.style.closed ? [nesting.inline(value, true)] : nesting.item(value);
    },

    readBack,
  };
}

function nestingFor({ file: { text }, block, sibling, twinValue }: Site): Nesting {
  const style = styleNear(text, block, sibling);
  const endsText = text !== '' && lineEnd(text, text.length - 1) === text.length;
  if (twinValue === undefined) return new Nesting(style, endsText);
  const quoting = quotingOf([twinValue]);
  return new Nesting(
    { ...style, quoting, hasFlowLists: /^\[\s*[^\s\]]/.test(twinValue) },
    endsText,
  );
}

/** Lexes the spelling where it will stand: behind a key, or between brackets. */
function readBack(spelled: string, slot: Slot): Value | undefined {
  if (marksOf(slot).includes('!')) return undefined;
  const source = spelled.trimStart();
  const lexemes = [
    ...new Lexer().lex(slot.entry.block.style.closed ? `[ ${source}]` : `- ${source}`),
  ];
  const at = lexemes.indexOf(source, lexemes.indexOf(' '));
  if (at < 0) return undefined;
  if (lexemes[at - 1] === CST.SCALAR) return plainValue(source);
  const type = CST.tokenType(source);
  if (type !== 'single-quoted-scalar' && type !== 'double-quoted-scalar') return undefined;
  return CST.resolveAsScalar({ type, source, offset: 0, indent: 0 }).value;
}
