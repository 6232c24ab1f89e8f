// Writing cola's names and scalars.
import { unsupported } from '../../document/format.js';
import type { Path } from '../../model/path.js';
import { fitsIn64Bits } from '../../model/text-forms.js';
import type { Scalar } from '../../model/value.js';
import { numberLike, withoutExponent } from '../scanning/number-style.js';
import { endsFence, hasFence } from './fences.js';
import { isName, stringEnd } from './scalars.js';

export interface Style {
  /** How the value was spelt that the new one replaces or stands beside. */
  readonly previous: string;
  readonly isFenced: boolean;
}

/** The last segment of a path. */
export function spellName(path: Path): string {
  const name = String(path.at(-1));
  if (isName(name)) return name;
  throw unsupported(
    path,
    'a name in cola starts with an ASCII letter or _, and continues with those, digits, . and -; choose such a key',
  );
}

export function spellPlural(name: string | undefined): string {
  return name === undefined ? '' : ` plural ${name}`;
}

export function spellScalar(value: Scalar, path: Path, style: Style): string {
  if (typeof value === 'string') return spellString(value, path, style);
  if (typeof value !== 'number' && typeof value !== 'bigint') return String(value);
  if (typeof value === 'bigint' ? !fitsIn64Bits(value) : !Number.isFinite(value)) {
    throw unsupported(path, 'cola has only finite doubles and 64-bit integers; store it as text');
  }
  return withoutExponent(numberLike(value, style.previous));
}

function spellString(text: string, path: Path, { previous, isFenced }: Style): string {
  const quotes = previous.startsWith("'") ? ["'", '"'] : ['"', "'"];
  const quote = quotes.find((each) => stringEnd(text, 0, each) === text.length);
  if (!quote) {
    const fault =
      stringEnd(text, 0, '') < text.length
        ? 'a lone backslash at the end of a line'
        : 'both kinds of quotes';
    throw unsupported(
      path,
      `cola has no escapes, so text cannot have ${fault}; reword or encode it`,
    );
  }
  const spelled = quote + text + quote;
  if (spelled.includes('```') && (isFenced ? endsFence(spelled) : hasFence(spelled))) {
    throw unsupported(
      path,
      'one of its lines would be a Markdown fence; indent that by four spaces',
    );
  }
  return spelled;
}
