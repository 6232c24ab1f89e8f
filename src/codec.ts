export type {
  CommentSyntax,
  FilePrinter,
  Lines,
  Member,
  Pair,
  Printed,
  Printer,
  Section,
  Site,
  Slot,
  Spelling,
} from './document/codec.js';
export type { Context, Surroundings } from './document/context.js';
export { lineComments } from './document/comments/line-comments.js';
export type {
  ArrayNode,
  Block,
  BlockStyle,
  Entry,
  Form,
  Inheritance,
  Label,
  LeafNode,
  Node,
  Skip,
  Span,
  TableNode,
  Written,
} from './document/tree/syntax.js';
export type { Tree } from './document/tree/tree.js';
export type { Machine } from './model/machine.js';
