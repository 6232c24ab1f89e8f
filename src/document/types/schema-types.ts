// In a record or a union no default tells whether `8080` is text or a number, but the schema can.
import { defaultAt } from '../../model/defaults.js';
import type { Path } from '../../model/path.js';
import { numberFromText } from '../../model/text-forms.js';
import type { Value } from '../../model/value.js';
import type { Format } from '../format.js';
import { childrenOf } from '../tree/nodes.js';
import type { Node } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';

export function applySchemaTypes(tree: Tree, format: Format): void {
  const visit = (node: Node, path: Path): void => {
    if (node.kind !== 'leaf') {
      for (const [name, child] of childrenOf(node)) visit(child, [...path, name]);
    } else if (node.entry) {
      const spelling = tree.text.slice(node.entry.valueStart, node.entry.end);
      node.value = asMeant(node.value, spelling, path, format);
    }
  };
  visit(tree.root, []);
}

/** `value`, or the other reading of its `spelling` if the schema takes only that. */
export function asMeant(value: Value, spelling: string, path: Path, format: Format): Value {
  const other = otherReading(value, spelling, defaultAt(format.context.defaults, path));
  const { isMeant } = format;
  return other !== undefined && isMeant?.(path, value) === false && isMeant(path, other)
    ? other
    : value;
}

function otherReading(value: Value, spelling: string, fallback?: Value): Value | undefined {
  if (value === spelling)
    return /^(?:true|false)$/.test(spelling) ? spelling === 'true' : numberFromText(spelling);
  const isInferred =
    typeof value !== 'object' &&
    typeof value !== typeof fallback &&
    String(value) === spelling.toLowerCase();
  return isInferred ? spelling : undefined;
}
