// XML also lives in `.conf` and `.cfg` files, where one line of INI would ruin it.
import type { Tree } from '../../document/tree/tree.js';
import { PrefsError } from '../../model/errors.js';

const DECLARATION = /^<(?:\?xml\s+version\b|!DOCTYPE\s)/i;
/** Unlike Apache's `<Directory /srv>`, a tag of XML has a name and a quoted value for each attribute. */
const START_TAG =
  /^<([\w:.-]+)(?:\s+[\w:.-]+\s*=\s*(?:"[^"<]*"|'[^'<]*')){0,100}\s*(\/?)>(?![ \t]*=)/;
/** A key may look like markup. Its sign stands outside any tag, or has no attribute's value behind it. */
const PAIR = /^[^=\r\n]*(?:>[^<=\r\n]*=|=(?!\s*["'])(?![^\r\n]*-->))/;
const LONGEST_KEY = 1000;

/** Not a `ParseError`: that stands for damage, and a damaged file may be replaced. */
export function refuseXml({ text, positions }: Tree): void {
  const start = text.search(/\S/);
  if (text[start] !== '<' || !isXml(text, start)) return;
  const fault =
    'this file is XML, not INI: use an XML library for it, or use the path of another file';
  throw new PrefsError('UNSUPPORTED', positions.framed(start, fault));
}

function isXml(text: string, start: number): boolean {
  let rest = text.slice(start);
  if (PAIR.test(rest.slice(0, LONGEST_KEY))) return false;
  while (rest.startsWith('<!--') && rest.includes('-->'))
    rest = rest.slice(rest.indexOf('-->') + '-->'.length).trimStart();
  if (DECLARATION.test(rest)) return true;
  const [tag, name, slash] = START_TAG.exec(rest) ?? [];
  if (tag === undefined) return false;
  return slash ? rest.trimEnd() === tag : rest.includes(`</${String(name)}>`);
}
