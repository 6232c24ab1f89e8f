// Reading a value as the type of its default.
import { childDefault, hasTypedElements } from '../../model/defaults.js';
import { equal } from '../../model/equal.js';
import type { Path, Segment } from '../../model/path.js';
import {
  asText,
  bigintFromText,
  bytesFromText,
  dateFromText,
  numberFromText,
} from '../../model/text-forms.js';
import { isArray, isTable, kindOf, mapTable, type Scalar, type Value } from '../../model/value.js';
import type { Format } from '../format.js';
import { originalOf, scalarText } from '../originals.js';
import { childNode } from '../tree/nodes.js';
import type { Node } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';

/** Gives the leaves below `top`, whose path is `at`, the types of their defaults, where that has one meaning. */
export function applyDefaultTypes(
  tree: Tree,
  format: Format,
  top: Node = tree.root,
  at: Path = [],
): void {
  const { isMeant } = format;
  const path = [...at];
  const visit = (node: Node | undefined, fallback: Value | undefined, coerces: boolean): void => {
    if (!node || fallback === undefined) return;
    const descend = (
      segment: Segment,
      coercesChild: boolean,
      childFallback: Value | undefined,
    ): void => {
      path.push(segment);
      visit(childNode(node, segment), childFallback, coercesChild);
      path.pop();
    };
    if (node.kind === 'leaf') {
      const source = tree.references.has(node) ? undefined : node.entry;
      const spelling = source && tree.text.slice(source.valueStart, source.end);
      const read = tree.originals.has(node)
        ? typedAsOriginal(tree, node, node.value, fallback, coerces)
        : typed(node.value, fallback, coerces, spelling);
      const isRightAsWritten = isMeant && !equal(read, node.value) && isMeant(path, node.value);
      node.value = isRightAsWritten ? typed(node.value, fallback, false) : read;
    } else if (node.kind === 'table' && isTable(fallback)) {
      for (const key of Object.keys(fallback)) descend(key, coerces, fallback[key]);
    } else if (node.kind === 'array' && isArray(fallback)) {
      const [element, checked] = [childDefault(fallback, 0), coerces && hasTypedElements(fallback)];
      for (const index of node.items.keys()) descend(index, checked, element);
    }
  };
  visit(top, ...typingAt(format, at));
}

/** The default that types the node at `path`, and whether that node is coerced. */
function typingAt(format: Format, path: Path): [Value | undefined, boolean] {
  let fallback: Value | undefined = format.context.defaults;
  let { coerces } = format;
  for (const segment of path) {
    if (isArray(fallback) !== (typeof segment === 'number')) return [undefined, false];
    if (isArray(fallback)) coerces &&= hasTypedElements(fallback);
    fallback = childDefault(fallback, segment);
  }
  return [fallback, coerces];
}

/** As `typed`, so that a repeated `3.10` is the text "3.10" wherever a string is wanted. */
function typedAsOriginal(
  tree: Tree,
  reference: Node | undefined,
  value: Value,
  fallback: Value | undefined,
  coerces: boolean,
): Value {
  const node = originalOf(tree, reference);
  const part = (member: Value, name: Segment, coercesPart: boolean): Value =>
    typedAsOriginal(tree, childNode(node, name), member, childDefault(fallback, name), coercesPart);
  if (isTable(value) && isTable(fallback))
    return mapTable(value, (member, name) => part(member, name, coerces));
  if (isArray(value) && isArray(fallback))
    return Object.freeze(
      value.map((item, index) => part(item, index, coerces && hasTypedElements(fallback))),
    );
  return typed(value, fallback, coerces, scalarText(tree, node));
}

/** `value` as the type of `fallback` if it can be read so, and else as it is. */
export function typed(
  value: Value,
  fallback: Value | undefined,
  coerces: boolean,
  spelling?: string,
): Value {
  if (fallback === undefined || fallback === null || value === null) return value;
  if (isTable(value)) {
    if (!isTable(fallback)) return value;
    return mapTable(value, (member, key) => typed(member, childDefault(fallback, key), coerces));
  }
  if (isArray(value)) {
    if (!isArray(fallback)) return value;
    const [element, checked] = [childDefault(fallback, 0), coerces && hasTypedElements(fallback)];
    return Object.freeze(value.map((item) => typed(item, element, checked)));
  }
  if (kindOf(value) === kindOf(fallback)) return value;
  return stored(value, fallback) ?? (coerces ? coerced(value, fallback, spelling) : value);
}

/** The forms in which the library itself writes what a format has no type for. */
function stored(value: Scalar, fallback: Value): Scalar | undefined {
  if (typeof fallback === 'bigint' && Number.isSafeInteger(value)) return BigInt(value as number);
  if (typeof value !== 'string') return undefined;
  if (fallback instanceof Date) return dateFromText(value);
  return fallback instanceof Uint8Array ? bytesFromText(value) : undefined;
}

/** Quotes that were forgotten, or that should not be there. */
function coerced(value: Scalar, fallback: Value, spelling: string | undefined): Scalar {
  if (typeof fallback === 'string') {
    if (value instanceof Uint8Array) return value;
    return spelling ?? (value instanceof Date ? asText(value) : String(value));
  }
  if (typeof value !== 'string') return value;
  if (typeof fallback === 'number') return numberFromText(value) ?? value;
  if (typeof fallback === 'bigint') return bigintFromText(value) ?? value;
  const isBoolean = typeof fallback === 'boolean' && /^(?:true|false)$/i.test(value);
  return isBoolean ? value.toLowerCase() === 'true' : value;
}
