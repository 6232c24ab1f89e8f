// colap takes the first name in a nested entity without a plural for a boolean, if it starts like one.
import type { Member } from '../../document/codec.js';
import { unsupported } from '../../document/format.js';
import type { Block } from '../../document/tree/syntax.js';
import type { Tree } from '../../document/tree/tree.js';

const LIKE_BOOLEAN = /^(?:true|false)/;

/** The members of such an entity, with one in front that colap reads, if there is any. */
export function safelyOrdered(members: readonly Member[]): readonly Member[] {
  const safe = members.find(([name]) => !LIKE_BOOLEAN.test(name));
  return safe ? [safe, ...members.filter((member) => member !== safe)] : members;
}

/** Throws `UNSUPPORTED` if an edit leaves more such names in front than a person had put there. */
export function refuseMisreadings(edited: Tree, original: Tree): void {
  const found = misreadIn(edited);
  if (found.length === 0) return;
  const known = misreadIn(original);
  if (found.length <= known.length) return;
  const old = new Set(known);
  throw unsupported(
    (found.find((path) => !old.has(path)) ?? found[0] ?? '').split('/'),
    'colap would read this name as a boolean, because it comes first in a nested entity; ' +
      'rename it, put another member before it, or turn strict off',
  );
}

/** Their slash paths. */
function misreadIn({ text, blocks }: Tree): string[] {
  const found: string[] = [];
  const visit = ({ owner, entries }: Block, above: string): void => {
    const isAtRisk =
      owner?.block.owner !== undefined && text.slice(owner.keyEnd, owner.valueStart).trim() === '';
    for (const [index, { keyStart, keyEnd, body }] of entries.entries()) {
      const name = text.slice(keyStart, keyEnd);
      if (isAtRisk && index === 0 && LIKE_BOOLEAN.test(name)) found.push(above + name);
      if (body) visit(body, `${above}${name}/`);
    }
  };
  for (const block of blocks) visit(block, '');
  return found;
}
