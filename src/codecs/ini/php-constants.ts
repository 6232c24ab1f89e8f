// PHP works out `E_ALL & ~E_NOTICE` only where no quotes stand around it.

/** Only names with `_` count: `UTC` and `GPCS` are text, and `NONE` is one of PHP's own words. */
const CONSTANT = /\b[A-Z][A-Z\d]*_[A-Z\d_]+\b/g;
const ERROR_LEVEL = /^E_/;
const LONGEST = 1000;

/** Whether `text` is constants in the place of constants, or error levels in that of their number. */
export function replacesConstants(text: string, previous: string): boolean {
  const names = constantsOf(text);
  if (names.length === 0) return false;
  return /^-?\d+$/.test(previous)
    ? names.every((name) => ERROR_LEVEL.test(name))
    : constantsOf(previous).length > 0;
}

/** None unless all of `text` is a valid expression, since PHP refuses the file for a broken one. */
function constantsOf(text: string): string[] {
  if (text.length > LONGEST || !/^[A-Z\d_&|^~!() ]+$/.test(text)) return [];
  let rest = text
    .replace(CONSTANT, 'x')
    .replace(/\b\d+\b/g, 'x')
    .replaceAll(' ', '');
  for (let before = ''; rest !== before;) {
    before = rest;
    rest = rest.replace(/[~!]x|x[&|^]x|\(x\)/g, 'x');
  }
  return rest === 'x' ? (text.match(CONSTANT) ?? []) : [];
}
