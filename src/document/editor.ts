import { equal, share } from '../model/equal.js';
import { PrefsError } from '../model/errors.js';
import { takeValue } from '../model/intake.js';
import type { Location } from '../model/parse-error.js';
import { commonPrefix, showPath, startsWith, valueAt, type Path } from '../model/path.js';
import type { Problem } from '../model/problem.js';
import { isScalar, isTable, type Table, type Value } from '../model/value.js';
import type { CommentPosition } from './comments/arguments.js';
import { withCommentsAt } from './comments/ends.js';
import { fileComment, keyComment } from './comments/reading.js';
import { spellComment } from './comments/text.js';
import { commit } from './commit.js';
import { Draft } from './draft.js';
import { folded, foldedValue, noteNames } from './folding.js';
import { refuseImported, withSteadyImports, type Format } from './format.js';
import { Journal } from './journal.js';
import { commitLocally } from './local-commit.js';
import { Patches } from './patches.js';
import { isReferredTo } from './planning/references.js';
import { readRevision, readTree } from './revision.js';
import { assertHolds } from './skipping/guard.js';
import { repaired, type Repairs } from './skipping/repair.js';
import {
  assertMovable,
  isNear,
  repairsForDelete,
  repairsForReset,
  repairsForSet,
} from './skipping/reach.js';
import { skippedIn, type SkippedText } from './skipping/text.js';
import { BYTES } from './tree/budget.js';
import { firstEntry, inheritingEntry, valueOf } from './tree/nodes.js';
import type { Tree } from './tree/tree.js';
import { storable, withoutImpliedNulls } from './types/writing.js';

/** Past this many patches, one parse costs less than applying them for each save. */
const MOST_PATCHES = 1000;

interface State {
  readonly tree: Tree;
  readonly draft: Draft;
  readonly patches: Patches;
  readonly skipped: readonly SkippedText[];
  /** If the draft holds edits that neither the tree nor the patches do: a path above them all. */
  readonly queued: Path | undefined;
}

/**
 * The one editing engine, on checked paths and frozen values. A scalar is patched in place. Other
 * edits queue up until the outermost transaction ends, and are read back together.
 */
export class Editor {
  readonly format: Format;
  readonly #journal = new Journal();
  readonly #keptHeaders = new Set<string>();
  #state: State;
  #changed: Path | undefined;

  /** @param previous Values whose objects are to be used again, where they are still right. */
  constructor(text: string, format: Format, previous?: Table) {
    const context = { ...format.context, givenNames: new Map<string, string>() };
    this.format = withSteadyImports({ ...format, context });
    const tree = readTree(text, this.format);
    this.#state = this.#stateOf({ tree, values: previous && share(valueOf(tree.root), previous) });
  }

  /** An editor on the text of a new file without keys. */
  static blank(format: Format): Editor {
    const { printer } = format.codec;
    const text = printer.blank?.(format.context);
    return new this(text ?? ('file' in printer ? printer.file({}, format.context) : ''), format);
  }

  get text(): string {
    this.commit();
    if (this.#state.patches.size > MOST_PATCHES) this.#absorbPatches();
    return this.#state.patches.text;
  }

  /** The tree of the text as it is now. */
  get tree(): Tree {
    this.commit();
    this.#absorbPatches();
    return this.#state.tree;
  }

  get values(): Table {
    return this.#state.draft.value as Table;
  }

  /** Changes identity whenever a value changes, so callers can use it as a cache key. */
  get stamp(): object {
    return this.#state.draft.stamp;
  }

  get problems(): readonly Problem[] {
    return this.#state.tree.problems;
  }

  /** The text that syntax errors have cost, as of the last commit. */
  get skipped(): readonly SkippedText[] {
    return this.#state.skipped;
  }

  /** The other files that the text draws on, as they were read. */
  get imports(): Tree['imports'] {
    return this.#state.tree.imports;
  }

  get metadata(): Table {
    this.commit();
    return this.#state.tree.metadata;
  }

  get(path: Path): Value | undefined {
    return this.#state.draft.get(this.#named(path));
  }

  /** What the value at `path` is, without the cost of building it. */
  shapeAt(path: Path): 'table' | 'array' | 'scalar' | undefined {
    const draft = this.#state.draft.find(this.#named(path));
    return draft && (draft.isTable ? 'table' : draft.isArray ? 'array' : 'scalar');
  }

  /** Whether `path` has a value, a broken entry or a default. */
  readonly knows = (path: Path): boolean =>
    this.shapeAt(path) !== undefined ||
    valueAt(this.format.context.defaults, path) !== undefined ||
    this.skipped.some((skipped) => skipped.path && startsWith(skipped.path, path));

  /** The names in the table at `path`, or the indexes of an array, in the order of the file. */
  keys(path: Path): string[] {
    return (this.#state.draft.find(this.#named(path))?.children() ?? []).map(([key]) =>
      String(key),
    );
  }

  /** A path above all values that may have changed since the last call, if any has. */
  takeChangedScope(): Path | undefined {
    const changed = this.#changed;
    this.#changed = this.#state.queued;
    return changed;
  }

  /** Writes the queued edits into the text now, which may show that one of them cannot be made. */
  commit(): void {
    this.#commit([]);
  }

  #commit(shrunk: readonly Path[]): void {
    const { tree, draft, queued } = this.#state;
    if (!queued) return;
    tree.budget.reserve(tree.comments.length * BYTES.plannedComment);
    const format = { ...this.format, isStrict: !tree.isSkipping };
    const pending = { root: draft, scope: queued, keptHeaders: this.#keptHeaders };
    const grafted = commitLocally(tree, format, pending, this.#journal);
    if (grafted) {
      this.#enter(this.#stateOn(grafted, draft));
      return;
    }
    const revision = commit(tree, draft, format, this.#keptHeaders, shrunk);
    if (tree.isSkipping || tree.skipped.length > 0) assertHolds(tree, draft, revision, this.format);
    this.#enter(this.#stateOf(revision));
  }

  /** Runs `work`. Its edits are made together, or not at all if it or one of them throws. */
  transaction<T>(work: () => T): T {
    const isOutermost = !this.#journal.isOpen;
    return this.#journal.attempt(() => {
      const result = work();
      if (isOutermost) this.commit();
      return result;
    });
  }

  set(key: Path, input: Value): void {
    const path = this.#state.draft.resolve(this.#named(key, isTable(input)));
    noteNames(this.format, key, path);
    const named = this.format.codec.fold
      ? foldedValue(this.format, this.#state.draft, path, input)
      : input;
    const value = withoutImpliedNulls(this.format, path, named);
    if (value === undefined) this.delete(path);
    else if (!equal(this.get(path), value)) {
      this.transaction(() => {
        const hasSkipped = this.hasSkipped(path);
        if (hasSkipped) this.#repair(repairsForSet(this.tree, path, this.get(path), value));
        else if (this.#tryPatch(path, value)) return;
        this.#queue([path], (draft) => {
          draft.set(path, value);
          storable(this.format, path, value);
        });
      });
    }
  }

  /** Whether the key was there, be it as skipped text. */
  delete(key: Path): boolean {
    const path = this.#named(key);
    return this.transaction(() => {
      const wasSkipped = this.hasSkipped(path) && this.#removeBroken(path);
      if (this.get(path) === undefined) return wasSkipped;
      this.#queue([path], (draft) => {
        draft.delete(path);
        // A key that is no longer repeated may read as a single value, which only the text shows.
        const parent = path.slice(0, -1);
        const { codec, mayUnwrapList } = this.format;
        const rest = codec.untyped && mayUnwrapList ? draft.find(parent) : undefined;
        if (rest?.isArray && rest.children().length === 1) this.#commit([draft.resolve(parent)]);
      });
      return true;
    });
  }

  /** Puts another text in the place of this one, with all its edits. */
  replaceText(text: string): void {
    this.transaction(() => this.#enter(this.#stateOf(readRevision(text, this.format))));
  }

  /** Whether skipped text may be at, above or below `path`. */
  hasSkipped(path: Path): boolean {
    return this.#state.tree.skipped.some((skipped) => isNear(skipped, path));
  }

  /** Removes the skipped text at or below `path`, but for the lines that setting it to `value` reuses. */
  removeSkipped(path: Path, value?: Value): void {
    if (this.skipped.length === 0) return;
    this.transaction(() => {
      this.#repair(repairsForReset(this.tree, this.#named(path), value));
    });
  }

  /** Whether `from` was there. */
  rename(source: Path, target: Path): boolean {
    const [from, to] = [this.#named(source), this.#named(target, this.shapeAt(source) === 'table')];
    if (this.hasSkipped(from)) assertMovable(this.tree, from);
    if (this.get(from) === undefined) return false;
    noteNames(this.format, target, to);
    if (from.length === to.length && startsWith(from, to)) return true;
    // Planning recurses, so what would lie too deep has to be refused before it.
    if (to.length > from.length) takeValue(this.get(from), to, this.format.context.limits.depth);
    this.transaction(() => {
      if (this.hasSkipped(to) && !startsWith(from, to)) this.#removeBroken(to);
      this.#queue([from, to], (draft) => {
        draft.move(from, to);
      });
      // Skipped text has to be known by its new path.
      if (this.skipped.length > 0) this.commit();
    });
    return true;
  }

  getComment(key: Path, position: CommentPosition): string | undefined {
    const path = this.#named(key);
    if (path.length === 0) this.commit();
    const { tree, draft } = this.#state;
    if (path.length === 0) return fileComment(tree, this.format, position);
    const found = draft.find(path);
    return found && keyComment(tree, this.format, found, position);
  }

  setComment(key: Path, text: string | null, position: CommentPosition): void {
    const path = this.#named(key);
    if (this.get(path) === undefined) {
      if (text === null) return;
      throw new PrefsError(
        'INVALID_KEY',
        `cannot comment ${showPath(path)}: it is not in the file; set it first`,
      );
    }
    const { tree } = this.#state;
    const comments =
      text === null ? [] : spellComment(tree, this.format, path, text, position === 'inline');
    if (!this.format.codec.comments) return;
    if (!this.#state.queued && (this.getComment(path, position) ?? null) === text) return;
    refuseImported(this.#state.draft.find(path.slice(0, 1))?.origin, path);

    if (path.length > 0) {
      this.#queue([], (draft) => draft.find(path)?.comment({ [position]: text }));
      return;
    }
    this.transaction(() => {
      const current = { tree: this.tree, values: this.values };
      const end = position === 'after' ? position : 'before';
      this.#enter(this.#stateOf(withCommentsAt(current, this.format, end, comments)));
    });
  }

  locate(key: Path): Location | undefined {
    const path = this.#named(key);
    this.commit();
    const { tree, draft, patches } = this.#state;
    // The parts of a value that is written as a whole are where it is.
    let node = draft.find(path)?.origin;
    for (let depth = path.length - 1; !node && depth > 0 && this.get(path) !== undefined; depth--) {
      node = draft.find(path.slice(0, depth))?.origin;
    }
    const entry = node && (firstEntry(node) ?? inheritingEntry(tree.root, path));
    return node?.imported ?? (entry && patches.locate(entry.keyStart));
  }

  #named(path: Path, endsInTable = false): Path {
    return this.format.codec.fold
      ? folded(this.format, this.#state.draft, path, endsInTable)
      : path;
  }

  #removeBroken(path: Path): boolean {
    const repairs = repairsForDelete(this.tree, this.format, path);
    this.#repair(repairs);
    return repairs.removed.length > 0;
  }

  #repair(repairs: Repairs): void {
    if (repairs.reused.length + repairs.removed.length === 0) return;
    const [{ tree, values }, placeholders] = repaired(this.tree, this.format, repairs);
    this.#enter(this.#stateOf({ tree, values: share(values, this.values) }));
    for (const path of placeholders) this.delete(path);
    this.commit();
  }

  #tryPatch(path: Path, value: Value): boolean {
    const { tree, draft, patches, queued } = this.#state;
    const node = draft.find(path)?.origin;
    if (queued || tree.isSkipping || node?.kind !== 'leaf' || !node.entry || node.imported)
      return false;
    if (!isScalar(value) || tree.references.has(node) || isReferredTo(tree, path)) return false;
    // Only a parse can tell whether the new spelling clears such a problem.
    if (tree.problems.some(({ code }) => code === 'SUSPICIOUS')) return false;
    if (!patches.trySet(node.entry, path, value)) return false;
    draft.set(path, value);
    this.#changed = widened(this.#changed, path);
    return true;
  }

  /** @param paths Where `edit` changes values. Without any, it may touch the whole file. */
  #queue(paths: readonly Path[], edit: (draft: Draft) => void): void {
    this.transaction(() => {
      this.#absorbPatches();
      const { queued } = this.#state;
      const scope = widened(queued, commonPrefix(paths));
      this.#changed = widened(this.#changed, scope);
      if (scope.length !== queued?.length) this.#enter({ ...this.#state, queued: scope });
      edit(this.#state.draft);
      // References have to follow before anyone reads them.
      if (paths.some((path) => isReferredTo(this.#state.tree, path))) this.commit();
    });
  }

  #absorbPatches(): void {
    const { patches, draft } = this.#state;
    if (patches.size === 0) return;
    const grafted = patches.graftInto(draft);
    if (grafted) {
      this.#enter(this.#stateOn(grafted, draft));
      return;
    }
    const { tree, values } = readRevision(patches.text, this.format);
    this.#enter(this.#stateOf({ tree, values: share(values, this.values) }));
  }

  #stateOf({ tree, values }: { tree: Tree; values: Table | undefined }): State {
    // A whole parse may change any value, through a reference or a type.
    this.#changed = [];
    return this.#stateOn(tree, new Draft(tree.root, values, this.#journal, tree.budget));
  }

  #stateOn(tree: Tree, draft: Draft): State {
    return {
      tree,
      draft,
      patches: new Patches(tree, this.format, this.#journal),
      skipped: skippedIn(tree),
      queued: undefined,
    };
  }

  #enter(state: State): void {
    const previous = this.#state;
    this.#state = state;
    this.#journal.record(() => (this.#state = previous));
  }
}

function widened(scope: Path | undefined, path: Path): Path {
  return scope ? commonPrefix([scope, path]) : path;
}
