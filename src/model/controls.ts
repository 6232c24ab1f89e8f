// Control characters other than the tab. \p{Cc} would have V8 load Unicode's tables at start-up.
const CONTROLS = /[\0-\x08\n-\x1f\x7f-\x9f]/g;

export function hasControl(text: string): boolean {
  return text.search(CONTROLS) >= 0;
}

/** Replaces control characters, so a damaged file cannot send escape sequences to a terminal. */
export function printable(line: string): string {
  return line.replace(CONTROLS, '\uFFFD');
}
