// Following the numbered comments of a document through an edit.
import { isBelow, pathsIn } from './values.js';

const POSITIONS = ['before', 'inline'];
const idsIn = (text) => text?.match(/c\d+\./g) ?? [];

/** Each comment with the deepest key that it describes, if any, and the key on or above its line. */
export function commentsOf(document) {
  const paths = pathsIn(document.toJS());
  const lines = paths.map((path) => [document.locate(path).line, path]).sort(([a], [b]) => a - b);
  const comments = new Map();
  const leading = new Set(String(document).match(/c\d+\.(?= \*\/ *[^\s/])/g));
  for (const [index, line] of String(document).split('\n').entries()) {
    const near = lines.findLast(([number]) => number <= index + 1)?.[1];
    for (const id of idsIn(line)) comments.set(id, { near });
  }
  for (const path of paths) {
    for (const position of POSITIONS) {
      for (const id of idsIn(document.getComment(path, position)))
        comments.set(id, { near: path, path, position, leads: leading.has(id) });
    }
  }
  return comments;
}

/** What went wrong with the comments that `document` had before `edit`. */
export function commentFaults(comments, edit, document) {
  const ids = idsIn(String(document));
  const isAt = (id, path, positions) =>
    positions.some((at) => idsIn(document.getComment(path, at)).includes(id));
  const within = (path, prefix) => path && prefix && isBelow(path, prefix);

  return [...comments].flatMap(([id, { near, path, position, leads }]) => {
    const count = ids.filter((other) => other === id).length;
    if (count > 1) return `${id} is doubled`;
    if (within(path, edit.reworded)) return [];
    const target = path && edit.follow(path);
    if (!target) {
      const isAboveDeleted = position === 'before' && !leads && within(edit.deleted, path);
      const mayGo = within(near, edit.inside) && !isAboveDeleted;
      return count === 0 && !mayGo ? `${id} is lost` : [];
    }
    if (count === 0) return `${id} is lost`;
    if (isAt(id, target, [position])) return [];
    // A value that is written anew may have no line for each part. Its comments are on a parent then.
    const isOnParent = target.some((_, depth) => isAt(id, target.slice(0, depth + 1), POSITIONS));
    return within(path, edit.mayRewrite) && isOnParent
      ? []
      : `${id} has left ${JSON.stringify(target)}`;
  });
}
