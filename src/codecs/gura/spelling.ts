// Writing Gura's keys and scalars.
import type { Path } from '../../model/path.js';
import { asText } from '../../model/text-forms.js';
import type { Scalar } from '../../model/value.js';
import { escaped } from '../scanning/escapes.js';
import { check64Bits } from '../scanning/integers.js';
import { numberLike } from '../scanning/number-style.js';

export function spellKey(key: string): string {
  return /^\w+$/.test(key) ? key : `\`${escaped(key, /[`\\\p{Cc}]/gu)}\``;
}

/** `value` in the style of `previous`, as far as it allows. */
export function spellScalar(value: Scalar, path: Path, previous: string): string {
  if (value === null || typeof value === 'boolean') return String(value);
  if (typeof value === 'object') return spellString(asText(value), previous);
  if (typeof value === 'string') return spellString(value, previous);
  check64Bits(value, path, 'Gura');
  if (typeof value === 'bigint' || Number.isFinite(value)) return numberLike(value, previous);
  return String(value).toLowerCase().replace('infinity', 'inf');
}

function spellString(text: string, previous: string): string {
  const [, quotes, firstBreak = ''] = /^("""|''')(\r?\n)?/.exec(previous) ?? [];
  if (quotes === undefined) {
    const isLiteral = previous.startsWith("'") && !/'|[^\P{Cc}\t]/u.test(text);
    return isLiteral ? `'${text}'` : `"${escaped(text, /["\\$\p{Cc}]/gu)}"`;
  }
  // A raw line break counts as it is written, so a file with CRLF spells LF out.
  const special = previous.includes('\r\n') ? /[^\P{Cc}\t]/gu : /[^\P{Cc}\t\n]/gu;
  const isLiteral = quotes === "'''" && !/'{3}|'$/.test(text) && text.search(special) < 0;
  const body = isLiteral ? text : escaped(escaped(text, /["\\$]/g), special);
  const delimiter = isLiteral ? quotes : '"""';
  // A line break straight after the opening quotes does not count.
  return delimiter + (firstBreak || (body.startsWith('\n') ? '\n' : '')) + body + delimiter;
}
