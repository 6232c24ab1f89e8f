// What the JSON parser needs to go on after a syntax error.
import type { Block } from '../../document/tree/syntax.js';
import type { ListSyntax } from '../scanning/comma-list.js';
import type { Cursor } from '../scanning/cursor.js';
import { BracketRecovery, type BracketSyntax } from '../skipping/brackets.js';
import { lineAt } from '../skipping/lines.js';
import { bracketsAmong, tokensOf, unpaired, type Token } from '../skipping/outline.js';

const SYNTAX: BracketSyntax = {
  tokens:
    /(?<comment>(?<!\w:)\/\/.*|\/\*[^]*?\*\/)|(?<string>(?<!\w)"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"(?!\w)|(?<!\w)'[^'"\r\n]*')|(?<stray>".*|(?<![\w*/.])\/\*[^]*)|(?<opener>[[{])|(?<closer>[\]}])|(?<comma>,)|\w+|\S/g,
  entry: /(?:"[^"\r\n]*"|'[^'\r\n]*'|[\w$.-]+)[ \t]*[:=]|"[^"\r\n]*"[ \t]+[^\s,\]}/]/y,
  brackets: ['{', '}'],
  marker: '//',
  delimiters: ':=',
};

/** The object that the file is. */
export interface Root {
  readonly recovery: BracketRecovery;
  readonly listSyntax: Pick<ListSyntax, 'isStray' | 'mayOmitCloser'>;
}

/** For the object at the cursor, which may have lost its opener. */
export function rootAt(cursor: Cursor): Root {
  const { text, at } = cursor;
  const hasOpener = cursor.sees('{');
  const start = hasOpener ? at + 1 : at;
  const tokens = tokensOf(text, { start, end: text.length }, SYNTAX.tokens);
  const indent = tokens[0]?.line.indent ?? Infinity;
  const margin = hasOpener ? lineAt(text, at, SYNTAX.marker).indent : 0;
  const isIndented = indent > margin && ownOf(tokens).every(({ line }) => line.indent > margin);
  const end = closerAmong(tokens, isIndented ? indent : undefined)?.start ?? text.length;
  const recovery = new BracketRecovery(cursor, SYNTAX, { start, end }, isIndented);
  const mayOmitCloser = ({ owner, entries }: Block): boolean => {
    // Indented members show that it is the root's closer which is lost, and not one of theirs.
    if (owner || !(isIndented || entries.at(-1)?.isSkipped)) return false;
    if (!entries.at(-1)?.isSkipped)
      cursor.tolerate('the object is not closed: end it with }', text.trimEnd().length);
    return true;
  };
  return { recovery, listSyntax: { isStray: () => recovery.isInDoubt(), mayOmitCloser } };
}

/** Whether the text at the cursor starts with a member, and so has only lost its opener. */
export function seesMember({ text, at }: Cursor): boolean {
  SYNTAX.entry.lastIndex = at;
  return text[at] === '"' && SYNTAX.entry.test(text);
}

/** The tokens before the root's closer, where only that is unpaired, and else all but the last. */
function ownOf(tokens: readonly Token[]): readonly Token[] {
  const [closer, other] = unpaired(tokens, bracketsAmong(tokens));
  const isClear = other === undefined && tokens.every(({ kind }) => kind !== 'stray');
  return tokens.slice(0, isClear && tokens[closer ?? -1]?.kind === 'closer' ? closer : -1);
}

/** The root's closer. Where the members are indented, it is the last token or stands further left. */
function closerAmong(tokens: readonly Token[], indent: number | undefined): Token | undefined {
  const isCloser = ({ kind, isSquare }: Token): boolean => kind === 'closer' && !isSquare;
  if (indent === undefined) return tokens.findLast(isCloser);
  const isOutdented = (token: Token): boolean => isCloser(token) && token.line.indent < indent;
  const [first] = unpaired(tokens, bracketsAmong(tokens));
  const byOrder = tokens[first ?? -1];
  const fits = byOrder && isCloser(byOrder) && (byOrder === tokens.at(-1) || isOutdented(byOrder));
  return fits ? byOrder : tokens.findLast(isOutdented);
}
