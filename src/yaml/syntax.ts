// Running the `yaml` package on a text. It checks the syntax, and types nothing.
import { Composer, CST, isMap, Lexer, Parser, type ParsedNode } from 'yaml';
import type { Span, Tree } from '../codec.js';
import { explained, type Fault } from './faults.js';
import { isEmpty } from './tokens.js';

export interface Syntax {
  readonly root: ParsedNode | undefined;
  readonly comments: readonly Span[];
  /** The offset of `---`. */
  readonly opener: number | undefined;
  /** The offset of `...`. */
  readonly closer: number | undefined;
  /** The first error. With it, the rest cannot be trusted. */
  readonly fault: Fault | undefined;
}

const OPTIONS = {
  schema: 'failsafe',
  resolveKnownTags: false,
  merge: false,
  keepSourceTokens: true,
  // The package's own check takes quadratic time, and tells `1` from `"1"`.
  uniqueKeys: false,
} as const;

/** The heap that each token still needs once it is read. The package takes it in a few large steps. */
const TOKEN_BYTES = 150;

const CONTROL = /[\0-\x08\v\f\x0e-\x1f]/;

/**
 * Throws only `LIMIT`.
 * @param origin Where `source` starts in the tree's text, for that error's position.
 */
export function parseSyntax(tree: Tree, source: string, origin = 0): Syntax {
  let count = 0;
  const { tokens, comments } = tokensOf(source, (depth, at) => {
    tree.checkDepth(depth, origin + at);
    if (++count % 10_000 === 0) tree.budget.reserve(count * TOKEN_BYTES);
  });
  const documents = [...new Composer(OPTIONS).compose(tokens, true, source.length)];
  const [first, second] = tokens.filter((token) => token.type === 'document');
  const contents = documents[0]?.contents;
  const root = contents && !isEmpty(contents) ? contents : undefined;
  const control = source.search(CONTROL);
  const faults = (documents[0]?.errors ?? []).map((error) => explained(error, source));
  if (control >= 0) {
    const message = 'YAML allows no control character: remove it, or escape it in double quotes';
    faults.unshift({ offset: control, message });
  }
  if (second && faults.length === 0) {
    const message =
      'a second document starts here, and a file may have only one: remove its marker';
    faults.push({ offset: second.offset, message });
  }
  if (root && !isMap(root) && faults.length === 0) {
    const message = 'the top level must be a mapping: write lines of key: value';
    faults.push({ offset: root.range[0], message });
  }
  return {
    root,
    comments,
    opener: first?.start.find(({ type }) => type === 'doc-start')?.offset,
    closer: tokens.find(({ type }) => type === 'doc-end')?.offset,
    fault: faults.sort((a, b) => a.offset - b.offset)[0],
  };
}

/** The depth is checked at each token, since the package recurses without a bound. */
function tokensOf(
  source: string,
  check: (depth: number, offset: number) => void,
): { tokens: CST.Token[]; comments: Span[] } {
  const parser = new Parser();
  const [tokens, comments] = [[] as CST.Token[], [] as Span[]];
  let previous = '';
  for (const lexeme of new Lexer().lex(source)) {
    const start = parser.offset;
    if (lexeme.startsWith('#') && previous !== CST.SCALAR)
      comments.push({ start, end: start + lexeme.replace(/\r$/, '').length });
    for (const token of parser.next(lexeme)) tokens.push(token);
    // The stack also holds the document, and the value that is being read.
    check(parser.stack.length - 2, start);
    previous = lexeme;
  }
  tokens.push(...parser.end());
  return { tokens, comments };
}
