// Offsets that the package's nodes and tokens give.
import { isScalar, type CST, type ParsedNode, type Scalar } from 'yaml';
import { lineEnd, nextLine } from './lines.js';

const LAYOUT = new Set<string>(['space', 'newline', 'comment', 'comma']);

/** The indicators, anchors and tags among some tokens. */
export function marksIn(tokens: readonly CST.SourceToken[] = []): CST.SourceToken[] {
  return tokens.filter(({ type }) => !LAYOUT.has(type));
}

export function endOf({ offset, source }: CST.SourceToken): number {
  return offset + source.length;
}

/** Whether nothing is written for the node, as behind `key:` alone. */
export function isEmpty(node: ParsedNode): boolean {
  return isScalar(node) && node.type === 'PLAIN' && node.source === '';
}

/** Where the last line that counts in a `|` or `>` block ends. */
export function textBlockEnd(text: string, node: Scalar.Parsed, token: CST.BlockScalar): number {
  const value = node.source;
  const body = token.source.trimEnd();
  if (value === '') return endOf(token.props[0] as CST.SourceToken);
  const blankLines = value.slice(value.trimEnd().length).replace(/\n$/, '').split('\n').length - 1;
  let end = lineEnd(text, node.range[1] - token.source.length + body.length);
  for (let left = blankLines; left > 0 && nextLine(text, end) < node.range[1]; left--)
    end = lineEnd(text, nextLine(text, end));
  return end;
}
