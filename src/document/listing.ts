// A new file that lists each setting, commented out, below its description.
import { equal } from '../model/equal.js';
import { pathId, type Path } from '../model/path.js';
import { isArray, isScalar, isTable, type Value } from '../model/value.js';
import { spellAnyLines } from './comments/text.js';
import { Editor } from './editor.js';
import { isUnsupported, type Format } from './format.js';
import { applySplices, put, type Replacement } from './layout/splice.js';
import { readRevision } from './revision.js';
import {
  indentAt,
  lineEnd,
  lineStart,
  previousLineEnd,
  splitLines,
  startsLine,
} from './tree/lines.js';
import { childrenOf, extentEnd, indexIn, nodeAt, outerEntries } from './tree/nodes.js';
import type { Entry, Node } from './tree/syntax.js';
import type { Tree } from './tree/tree.js';

export interface Listed {
  readonly path: Path;
  readonly value: Value;
  readonly comment: string;
  /** A table that is there even while it is empty. Its members are listed one by one. */
  readonly isTable: boolean;
}

/** `text` with the settings, which are printed as values and then turned into comments. */
export function withSettingsListed(text: string, own: Format, settings: readonly Listed[]): string {
  const format = { ...own, stockComments: [] };
  const tree = onSingleLines(printed(text, format, settings), format, settings);
  const byPath = new Map(settings.map((setting) => [pathId(setting.path), setting]));
  const splices: Replacement[] = [];
  const visit = (node: Node, path: Path, isInside: boolean): void => {
    const setting = byPath.get(pathId(path));
    const entries = outerEntries(node);
    const isOpened = path.length === 0 || (setting?.isTable === true && node.kind === 'table');
    const first = isOpened ? node.entry : entries[0];
    if (first && setting) splices.push(heading(tree, format, first, setting.comment));
    if (isOpened) {
      if (first) splices.push(...tableLine(tree, format, first));
      for (const [name, child] of childrenOf(node))
        visit(child, [...path, name], setting !== undefined);
    } else if (setting ?? isInside) {
      for (const entry of entries)
        splices.push(commentedOut(tree, format, entry, extentEnd(entry)));
    } else if (first) splices.push(put(first.end, missingSeparator(first)));
  };
  visit(tree.root, [], false);
  return applySplices(tree.text, splices);
}

/** A setting that the format cannot write is left out. */
function printed(text: string, format: Format, settings: readonly Listed[]): Editor {
  const attempt = (
    editor: Editor,
    some: readonly Listed[],
    valueOf: (setting: Listed) => Value,
  ): void => {
    try {
      editor.transaction(() => {
        for (const setting of some) editor.set(setting.path, valueOf(setting));
      });
    } catch (error) {
      if (!isUnsupported(error)) throw error;
      if (some.length === 1) return;
      attempt(editor, some.slice(0, some.length >> 1), valueOf);
      attempt(editor, some.slice(some.length >> 1), valueOf);
    }
  };
  const editor = new Editor(text, format);
  // In the place of a pair, a list of tables stays a pair, and so can be turned on as one line.
  const isLate = ({ value, isTable }: Listed): boolean =>
    !isTable && !isScalar(value) && hasTables(value);
  attempt(editor, settings, (setting) => (isLate(setting) ? 0 : setting.value));
  attempt(editor, settings.filter(isLate), ({ value }) => value);
  const failed = settings.filter(
    (setting) => isLate(setting) && !equal(editor.get(setting.path), setting.value),
  );
  for (const { path } of failed) editor.delete(path);
  return editor;
}

function hasTables(value: Value): boolean {
  return isTable(value) || (isArray(value) && value.some(isTable));
}

/** The tree with each list in brackets on one line, if the format reads it the same. */
function onSingleLines(editor: Editor, format: Format, settings: readonly Listed[]): Tree {
  const { tree, values } = editor;
  const splices = settings.flatMap(({ path, isTable }) => {
    const entry = isTable ? undefined : nodeAt(tree.root, path)?.entry;
    if (!entry?.body?.style.closed || holdsLines(entry)) return [];
    const lines = tree.text.slice(entry.valueStart, entry.end);
    const text = lines.replace(/(?<=\[)\n\s*|,?\n\s*(?=\])/g, '').replace(/\n\s*/g, ' ');
    return { start: entry.valueStart, end: entry.end, text };
  });
  const joined = readRevision(applySplices(tree.text, splices), format);
  return equal(joined.values, values) ? joined.tree : tree;
}

function holdsLines({ body }: Entry): boolean {
  return body !== undefined && (body.style.lines === 'own' || body.entries.some(holdsLines));
}

/** The description, set off from the entry above. */
function heading(tree: Tree, format: Format, entry: Entry, comment: string): Replacement {
  const { text } = tree;
  const start = lineStart(text, entry.start);
  const hasGap = start === 0 || startsLine(text, previousLineEnd(text, start));
  const indent = indentAt(text, entry.start);
  const lines =
    comment === '' ? [] : spellAnyLines(tree, format, comment).map((line) => indent + line);
  const gap = hasGap || indexIn(entry) === 0 ? [] : [''];
  return put(start, [...gap, ...lines].map((line) => `${line}\n`).join(''));
}

/** A table stays, unless the format has no way to add lines to an empty one. */
function tableLine(tree: Tree, format: Format, entry: Entry): Replacement[] {
  const style = entry.body?.style;
  if (style && !style.needsEntries && style.lines !== 'one')
    return [put(entry.end, missingSeparator(entry))];
  return [commentedOut(tree, format, entry, entry.head < 0 ? entry.end : entry.head)];
}

function commentedOut(tree: Tree, format: Format, entry: Entry, last: number): Replacement {
  const { text } = tree;
  const [indent, end] = [indentAt(text, entry.start), lineEnd(text, last)];
  const start = lineStart(text, entry.start);
  const lines = splitLines(
    text.slice(start, end) + (last === entry.end ? missingSeparator(entry) : ''),
  );
  const spelled = lines.map((line) => {
    const kept = line.startsWith(indent) ? indent : '';
    return kept + spellAnyLines(tree, format, line.slice(kept.length)).join('');
  });
  return { start, end, text: spelled.join('\n') };
}

/** With a separator behind each entry, any of them can be turned on. */
function missingSeparator({ form, separator, block: { style } }: Entry): string {
  return form === 'header' || separator >= 0 || style.bareTables ? '' : style.separator;
}
