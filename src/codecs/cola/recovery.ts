// What the cola parser needs to go on after a syntax error.
import type { BracketSyntax } from '../skipping/brackets.js';
import { FREE_STRING } from '../skipping/free-strings.js';

const NAME = String.raw`[A-Za-z_][\w.-]*`;
const MEMBER = String.raw`${NAME}(?:[ \t]+plural[ \t]+${NAME})?[ \t]*:`;
const LINES_BELOW = String.raw`(?:[ \t]*(?:#.*)?[\r\n])+[ \t]*`;
/** A colon opens an entity unless a value follows it. */
const OPENER = String.raw`:(?=[ \t]*(?:;|${MEMBER})|${LINES_BELOW}(?!(?:true|false)\b)[A-Za-z_;])`;

export const COLA: BracketSyntax = {
  tokens: new RegExp(
    String.raw`(?<comment>#.*)|(?<string>${FREE_STRING})|(?<stray>["'].*)|(?<opener>\[|${OPENER})|(?<closer>[\];])|(?<comma>,)|\w+|\S`,
    'gm',
  ),
  entry: new RegExp(String.raw`${MEMBER}|${NAME}[ \t]*=|${NAME}[ \t]+["'\d[]`, 'y'),
  brackets: [':', ';'],
  marker: '#',
  delimiters: ':=',
};
