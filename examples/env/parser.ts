import type { Block, BlockStyle, LeafNode, Skip, Tree } from 'prefsmith/codec';
import { unquote, valueEnd } from './quoting.js';
import { fromText } from './types.js';

const LINES: BlockStyle = { closed: false, separator: '', lines: 'own' };

const SPACE = /[ \t\r\n]*/y;
const BLANKS = /[ \t]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const EXPORT = /export[ \t]+(?=[\w.-])/y;
const KEY = /[\w.-]*/y;

export function read(tree: Tree): void {
  const { text } = tree;
  const block = tree.block(undefined, 0, LINES);
  let at = skip(SPACE, text, 0);
  while (at < text.length) {
    const start = at;
    const skipped = tree.attempt(
      block,
      () => (at = readLine(tree, block, start)),
      () => brokenPair(text, start),
    );
    at = skip(SPACE, text, skipped?.end ?? at);
  }
}

/** Reads a pair, a comment or both, and gives the offset where they end. */
function readLine(tree: Tree, block: Block, start: number): number {
  const { text } = tree;
  let at = text[start] === '#' ? start : skip(BLANKS, text, readPair(tree, block, start));
  if (text[at] === '#') {
    const end = skip(REST_OF_LINE, text, at);
    tree.comments.push({ start: at, end });
    at = end;
  }
  if (at < text.length && text[at] !== '\n' && !text.startsWith('\r\n', at)) {
    tree.fail(at, 'expected the end of the line: move this into the quotes, or put # before it');
  }
  return at;
}

/** What a syntax error costs under `onCorrupt: 'skip'`. Text inside a quote must not become keys. */
function brokenPair(text: string, start: number): Skip {
  const lineEnd = skip(REST_OF_LINE, text, start);
  const [head = '', name] =
    /^(?:export[ \t]+)?([\w.-]+)[ \t]*=[ \t]*/.exec(text.slice(start, lineEnd)) ?? [];
  if (name === undefined) return { start, end: lineEnd };
  const end = skip(
    REST_OF_LINE,
    text,
    valueEnd(text, start + head.length) ?? text.trimEnd().length,
  );
  return { start, end, key: [name], isOpen: end > lineEnd };
}

export function isKey(name: string): boolean {
  return name !== '' && skip(KEY, name, 0) === name.length;
}

/** Reads `export KEY=value`, and gives the offset where it ends. */
function readPair(tree: Tree, block: Block, start: number): number {
  const { text } = tree;
  const entry = tree.entry(block, 'pair', start);
  entry.keyStart = skip(EXPORT, text, start);
  entry.keyEnd = skip(KEY, text, entry.keyStart);
  const key = text.slice(entry.keyStart, entry.keyEnd);
  if (key === '') tree.fail(start, 'expected a key: write KEY=value, or start a comment with #');
  const sign = skip(BLANKS, text, entry.keyEnd);
  if (text[sign] !== '=') tree.fail(sign, `expected = here: write ${key}=value`);

  // An empty value stands before the blanks of a comment, so that a new one does not touch the #.
  const first = skip(BLANKS, text, sign + 1);
  entry.valueStart = text[first] === '#' ? sign + 1 : first;
  entry.end =
    valueEnd(text, entry.valueStart) ??
    tree.fail(first, `this quote is not closed: end the value with ${text.charAt(first)}`);

  const value = unquote(text.slice(entry.valueStart, entry.end));
  store(tree, key, tree.leaf(entry, fromText(value, tree.context.defaults[key])), start);
  return entry.end;
}

/** The last of a repeated key counts. The others must be known, or a delete would revive them. */
function store(tree: Tree, key: string, node: LeafNode, offset: number): void {
  const earlier = tree.root.members.get(key);
  if (earlier) {
    node.shadowed = earlier.shadowed ?? [];
    node.shadowed.push(earlier);
    delete earlier.shadowed;
    tree.report('SHADOWED', offset, `${key} is set again, and the last counts: keep one`, [key]);
  }
  tree.root.members.set(key, node);
}

/** The offset after what a sticky pattern matches at `at`. */
function skip(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}
