// The application's own comments, which come and go with their keys.
import { pathId, type Path } from '../../model/path.js';
import type { Draft } from '../draft.js';
import type { Format } from '../format.js';
import type { Step } from '../planning/steps.js';
import { splitLines } from '../tree/lines.js';
import { nodeAt } from '../tree/nodes.js';
import type { Node } from '../tree/syntax.js';
import type { Tree } from '../tree/tree.js';
import type { Note } from './notes.js';
import { commentsAbove, linesOf } from './ownership.js';
import { commentedEntry } from './room.js';
import { spellAnyLines, spellComment, textOf } from './text.js';

/** Whether a draft adds or deletes a key that has a stock comment. */
export function changesStockKeys(tree: Tree, format: Format, root: Draft): boolean {
  return format.stockComments.some(([path]) => !nodeAt(tree.root, path) !== !root.find(path));
}

/** For the keys that a draft adds to `tree`, unless they bring comments along or find theirs in `written`. */
export function stockNotes(
  tree: Tree,
  written: Tree,
  format: Format,
  root: Draft,
  carried: readonly Note[],
): Note[] {
  const described = new Set(carried.flatMap((note) => (note.before[0] ? pathId(note.path) : [])));
  return format.stockComments
    .filter(([path]) => !nodeAt(tree.root, path) && root.get(path) !== undefined)
    .filter(([path]) => !described.has(pathId(path)))
    .filter(([path, text]) => !standsAboveTwin(written, format, path, text))
    .filter(([, text]) => !isListed(tree, format, text))
    .map(([path, text]) => ({
      path: root.resolve(path),
      loose: [],
      before: format.listsSettings
        ? spellAnyLines(tree, format, text)
        : spellComment(tree, format, path, text),
      inline: undefined,
    }));
}

/** Whether a file that lists its settings has this description, wherever the key has gone. */
function isListed(tree: Tree, format: Format, text: string): boolean {
  if (!format.listsSettings) return false;
  const spelled = spellAnyLines(tree, format, text).join('\n');
  const comments = tree.comments.map(({ start, end }) => tree.text.slice(start, end));
  return `\n${comments.join('\n')}\n`.includes(`\n${spelled}\n`);
}

/** A person who comments a key out leaves its comment above it. */
function standsAboveTwin(tree: Tree, format: Format, path: Path, text: string): boolean {
  const entry = nodeAt(tree.root, path)?.entry;
  const above = entry && textOf(tree, format, commentsAbove(tree, entry.start));
  return `\n${above ?? ''}`.includes(`\n${splitLines(text).join('\n')}\n`);
}

/** Removes them from above the keys that a draft deletes. What a person wrote above them stays. */
export function stockCuts(tree: Tree, format: Format, root: Draft): Step[] {
  const staying = new Set<Node | undefined>();
  const visit = (draft: Draft): void => {
    staying.add(draft.origin);
    if (draft.isOpen) for (const [, child] of draft.children()) visit(child);
  };
  const gone = format.stockComments.filter(([path]) => root.get(path) === undefined);
  if (gone.length > 0) visit(root);

  return gone.flatMap(([path, text]): Step[] => {
    const node = nodeAt(tree.root, path);
    const entry = node && !staying.has(node) ? commentedEntry(node) : undefined;
    const stock = splitLines(text);
    const comments = entry ? commentsAbove(tree, entry.start).slice(-stock.length) : [];
    const lines = textOf(tree, format, comments) === stock.join('\n') && linesOf(tree, comments);
    return lines ? [{ kind: 'cut', lines: { ...lines, isSection: false } }] : [];
  });
}
