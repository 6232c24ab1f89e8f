// Characters that come along with pasted text, and that no editor shows at the edge of a value.

const LAST_ASCII = 0x7f;
const INVISIBLE = /[\p{Z}\p{Cf}\t]/u;
/** Joiners and marks of direction. They are a part of the spelling in Arabic, Hebrew and other scripts. */
const SHAPING = /[\u061c\u200c-\u200f\u202a-\u202e\u2066-\u2069]/;
const OTHER_SCRIPT = /[^\P{L}\p{Script=Latin}]/u;

/**
 * The invisible character that starts or ends a stretch of text, if it seems to be there by accident.
 * One that is all of the text, such as a separator of thousands, does not.
 */
export function invisibleEdge(
  text: string,
  start: number,
  end: number,
): { offset: number; fault: string } | undefined {
  if (text.charCodeAt(start) <= LAST_ASCII && text.charCodeAt(end - 1) <= LAST_ASCII)
    return undefined;
  const whole = text.slice(start, end);
  const offset = [start, end - 1].find((at) => isStray(text.charAt(at), whole));
  if (offset === undefined || withoutInvisibleEdges(whole) === '') return undefined;
  const code = text.charCodeAt(offset).toString(16).toUpperCase().padStart(4, '0');
  return {
    offset,
    fault: `${offset === start ? 'starts' : 'ends'} with an invisible character, U+${code}`,
  };
}

export function hasInvisibleEdge(text: string): boolean {
  return invisibleEdge(text, 0, text.length) !== undefined;
}

export function withoutInvisibleEdges(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && INVISIBLE.test(text.charAt(start))) start++;
  while (start < end && INVISIBLE.test(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

function isStray(character: string, whole: string): boolean {
  if (character.charCodeAt(0) <= LAST_ASCII || !INVISIBLE.test(character)) return false;
  return !SHAPING.test(character) || !OTHER_SCRIPT.test(whole);
}
