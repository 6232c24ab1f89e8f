// What to tell a person whose Gura cannot be read.

export const KEY_HINT =
  'expected key: value, with a key of letters, digits and _; put any other key in `backticks`';

export const INTEGER_HINT =
  'an integer has at most 64 bits, and starts with a digit: put this one in quotes';

/** For a value that is none. `rest` is its line from where it starts, and `token` its first word. */
export function valueHint(token: string, rest: string): string {
  if (/^(?:true|false|null|empty)$/i.test(token)) return `write ${token.toLowerCase()}`;
  if (rest.startsWith('{')) {
    return 'Gura has no braces: indent the keys below this one, or write empty';
  }
  return 'expected a value: put text in straight quotes, or write a number, true, false, null, empty or [ ]';
}
