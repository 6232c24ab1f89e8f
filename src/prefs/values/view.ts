// What `get` gives: the stored values that count, between the layers below and those above.
import type { Editor } from '../../document/editor.js';
import { share } from '../../model/equal.js';
import { DEFAULT_LAYER, USER_LAYER, type Contribution } from '../../model/inspection.js';
import { Mask, Merger } from '../../model/merge.js';
import {
  childOf,
  overlaps,
  startsWith,
  valueAt,
  type Path,
  type Segment,
} from '../../model/path.js';
import { isArray, type Table, type Value } from '../../model/value.js';
import type { Config } from '../config.js';
import { storedIn } from '../reserved-key.js';
import type { Folded, LayerData } from './fold.js';
import { heldValues, isStillSkipped, withHeld, type Held } from './held.js';
import { outputOf } from './output.js';
import { Stack } from './stack.js';
import type { Fault } from './type-check.js';

/** The stronger layers over the `input` of one moment, and the `values` that are read then. */
interface Above {
  readonly input: Table | undefined;
  readonly folded: Folded;
  readonly values: Table;
}

export class View {
  #stack: Stack;
  readonly #merger: Merger;
  #mask: Mask | undefined;
  #refused: readonly Path[] = [];
  #held: readonly Held[] = [];
  /** All values up to the user's, with the held ones and through the schema, for the editor's values of one moment. */
  #own: { readonly stamp: object; readonly values: Value | undefined } | undefined;
  #above: Above | undefined;

  constructor(private readonly config: Config) {
    this.#stack = new Stack(config);
    this.#merger = new Merger(config.declaration?.standsAlone);
  }

  get stack(): Stack {
    return this.#stack;
  }

  /** Whether a stored value decides only what is read at its own path. */
  get isPlain(): boolean {
    return (
      !this.#mask && this.#held.length === 0 && !this.config.declaration && !this.#stack.covers
    );
  }

  setLayers(layers: readonly LayerData[]): void {
    this.#stack = new Stack(this.config, layers);
    this.#own &&= { ...this.#own, stamp: {} };
    this.#above &&= { ...this.#above, input: undefined };
  }

  /** From now on the values with these faults read as their defaults, until they are changed. */
  hideOnly(editor: Editor, faults: readonly Fault[]): void {
    this.#refused = faults.filter(({ isKept }) => !isKept).map(({ path }) => path);
    this.#mask = this.#refused.length > 0 ? new Mask() : undefined;
    this.#own &&= { ...this.#own, stamp: {} };
    for (const path of this.#refused) this.keepHidden(editor, path);
  }

  /** From now on, the keys that `editor` has skipped read as they did in `before`. */
  hold(editor: Editor, before: Value | undefined): void {
    this.#held = before ? heldValues(editor, before, this.#merged(editor, [])) : [];
    this.#own = { stamp: {}, values: before ?? this.#own?.values };
  }

  /** The keys at or below `path` that `get` shows although their entries are skipped. */
  brokenAt(editor: Editor, path: Path): Path[] {
    const paths = [...editor.skipped, ...this.#held].flatMap((each) =>
      each.path ? [each.path] : [],
    );
    return paths.filter((broken) => startsWith(broken, path) && !editor.shapeAt(broken));
  }

  /** For a refused value that an edit has changed, but not fixed. */
  keepHidden(editor: Editor, path: Path): void {
    const value = this.stored(editor, path);
    if (value !== undefined) this.#mask?.add(path, value);
    this.#own &&= { ...this.#own, stamp: {} };
  }

  /** Whether the very value that is stored at `path` is refused. */
  isRefused(editor: Editor, path: Path): boolean {
    const mask = path.reduce((at, segment) => at?.children.get(String(segment)), this.#mask);
    return !!mask?.values.length && mask.hides(this.stored(editor, path));
  }

  /** Whether the value at `path` is refused, or is a part of one that is. */
  isHidden(editor: Editor, path: Path): boolean {
    return path.some((_, depth) => this.isRefused(editor, path.slice(0, depth + 1)));
  }

  /** The stored values at or below `path` that `get` does not show. */
  hiddenAt(editor: Editor, path: Path): { path: Path; value: Value }[] {
    return this.#refused
      .filter((refused) => overlaps(refused, path) && this.isRefused(editor, refused))
      .flatMap((refused) => {
        const at = refused.length > path.length ? refused : path;
        const value = this.stored(editor, at);
        return value === undefined ? [] : { path: at, value };
      });
  }

  /** The outermost array that `path` leads into, be it stored, refused or only a default. */
  arrayAround(editor: Editor, path: Path): Path | undefined {
    for (let depth = 1; depth < path.length; depth++) {
      const parent = path.slice(0, depth);
      const shape = editor.shapeAt(parent);
      const fallback = this.fallbackAt(parent) ?? null;
      const defaultDecides = fallback !== null && (!shape || this.isRefused(editor, parent));
      if (defaultDecides ? isArray(fallback) : shape === 'array') return parent;
    }
    return undefined;
  }

  /** What counts at `path` if nothing is stored, as far as the layers below tell. */
  fallbackAt(path: Path): Value | undefined {
    const below = valueAt(this.#stack.below.values, path);
    return below === undefined && this.config.declaration
      ? valueAt(this.config.defaults, path)
      : below;
  }

  /** The value of all layers. */
  shown(editor: Editor, path: Path): Value | undefined {
    return this.#stack.covers ? valueAt(this.#folded(editor).values, path) : this.get(editor, path);
  }

  /** What the layers above the user's file make of it. */
  above(editor: Editor): Folded {
    return this.#folded(editor).folded;
  }

  /** What each layer adds, the weakest first. */
  contributions(editor: Editor): Contribution[] {
    const stored = storedIn(editor, this.config.reserved);
    const counted = new Merger().merge(undefined, stored.values, this.#mask);
    const values = this.#withHeld(editor, counted);
    return [
      { name: DEFAULT_LAYER, values: this.config.defaults },
      ...this.#stack.below.contributions,
      { name: USER_LAYER, values, locate: (path) => stored.locate(path) },
      ...this.above(editor).contributions,
    ];
  }

  /** The value without the layers above the user's file. Changes build on this one. */
  get(editor: Editor, path: Path): Value | undefined {
    const { config } = this;
    if (this.#held.length === 0 && !config.declaration) return this.#merged(editor, path);
    if (this.#own?.stamp !== editor.stamp) {
      const input = this.#withHeld(editor, this.#input(editor));
      const isCompleted = (table: Path): boolean =>
        this.#stack.covers && this.shown(editor, table) !== undefined;
      const values = config.declaration ? outputOf(config, input, isCompleted) : input;
      this.#own = {
        stamp: editor.stamp,
        values: share(values, this.#own?.values ?? config.defaults),
      };
    }
    return valueAt(this.#own.values, path);
  }

  /** What the schema is asked about: the stored values that count, among those of other layers. */
  inContext(editor: Editor): Table {
    const { context, below } = this.#stack;
    if (context === below.values) return this.#input(editor);
    return new Merger(this.config.declaration?.standsAlone).merge(
      context,
      this.stored(editor, []),
      this.#mask,
    ) as Table;
  }

  /** The stored values that count, over the layers below. */
  #input(editor: Editor): Table {
    return this.#merged(editor, []) as Table;
  }

  /** A change under way may have set or deleted a broken key. */
  #withHeld(editor: Editor, values: Value | undefined): Table {
    const held = this.#held.filter(({ path }) => isStillSkipped(editor, path));
    return withHeld(values, held) as Table;
  }

  #folded(editor: Editor): Above {
    const { config } = this;
    const input = this.#withHeld(editor, this.#input(editor));
    if (this.#above?.input === input) return this.#above;
    const folded = this.#stack.above(input);
    const output =
      config.declaration && this.#stack.covers
        ? this.#stack.withLockedOutput(outputOf(config, folded.values))
        : folded.values;
    return (this.#above = { input, folded, values: share(output, this.#above?.values) });
  }

  #merged(editor: Editor, path: Path): Value | undefined {
    let fallback: Value | undefined = this.#stack.below.values;
    let mask = this.#mask;
    for (let depth = 0; depth < path.length; depth++) {
      const isMasked = !!mask?.values.length;
      // An array replaces its default, so its elements have no defaults of their own.
      if (isArray(fallback) || isMasked) {
        const parent = path.slice(0, depth);
        // Building the whole array for each element would make a batch of them quadratic.
        if (!isMasked && editor.shapeAt(parent) === 'array') return editor.get(path);
        return valueAt(this.#merged(editor, parent), path, depth);
      }
      const segment = path[depth] as Segment;
      fallback = childOf(fallback, segment);
      mask = mask?.children.get(String(segment));
    }
    return this.#merger.merge(fallback, this.stored(editor, path), mask);
  }

  /** What the application may read at `path`, refused or not. */
  stored(editor: Editor, path: Path): Value | undefined {
    return storedIn(editor, this.config.reserved).get(path);
  }
}
