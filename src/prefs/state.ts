// What an instance knows, and who is told when that changes. It never touches the file.
import type { Editor } from '../document/editor.js';
import { messageOf, type PrefsError } from '../model/errors.js';
import { parseKey, resolveKey } from '../model/key.js';
import type { Path } from '../model/path.js';
import type { Problem } from '../model/problem.js';
import type { Value } from '../model/value.js';
import type { Config } from './config.js';
import { setsKey, type Edit } from './edits/edit.js';
import { Pending } from './edits/pending.js';
import { Listeners, type Change } from './events/listeners.js';
import { Problems } from './events/problems.js';
import { coveredIn, Shadows } from './values/covered.js';
import type { LayerData } from './values/fold.js';
import { Typos } from './values/typos.js';
import {
  assertNoNewIssue,
  deprecatedIn,
  problemOf,
  validate,
  type Validation,
} from './values/validation.js';
import { View } from './values/view.js';
import type { WorkingCopy } from './working-copy.js';

/** Bytes that the file holds and that cannot be used: a syntax error, or a failed migration. */
export interface Damage {
  readonly bytes: Uint8Array;
  readonly error: PrefsError;
}

const MOST_CACHED_READS = 4096;

export class State {
  readonly pending = new Pending();
  readonly problems: Problems;
  readonly view: View;
  readonly listeners: Listeners;
  /** What keys were last read as, since an app may read the same few on every frame. */
  #cache: { readonly stamp: object; readonly values: Map<string, Value | undefined> } | undefined;
  readonly #typos: Typos;
  readonly #shadows = new Shadows();
  #copy: WorkingCopy;
  #damage: Damage | undefined;
  /** While the text has skipped entries: all values up to the user's, as of the last change. */
  #shown: Value | undefined;
  #validation: Validation | undefined;
  /** The editor that listeners have last seen, if each of its values then showed at its own path only. */
  #plainlySeen: Editor | undefined;

  constructor(
    private readonly config: Config,
    copy: WorkingCopy,
  ) {
    this.#copy = copy;
    this.problems = new Problems(config.backend.path, config.onProblem);
    this.view = new View(config);
    this.#typos = new Typos(config);
    this.listeners = new Listeners(
      (path) => this.get(path),
      (error) => {
        const message = `a listener of onChange threw: ${messageOf(error)}`;
        this.problems.addEvent('INVALID_OPTION', message);
      },
    );
  }

  get copy(): WorkingCopy {
    return this.#copy;
  }

  /** What kept the file from being used when it was last read. */
  get damage(): Damage | undefined {
    return this.#damage;
  }

  /** The value that counts, of all layers. */
  get(path: Path): Value | undefined {
    return this.view.shown(this.#copy.editor, path);
  }

  /** Whether there is anything at a path. */
  readonly knows = (path: Path): boolean =>
    this.#copy.editor.knows(path) ||
    (this.config.layers !== undefined && this.get(path) !== undefined);

  /** Reads from these from now on. Listeners and problems follow at the next `adopt`. */
  setLayers(layers: readonly LayerData[]): void {
    this.view.setLayers(layers);
    this.#validation = this.#cache = this.#plainlySeen = undefined;
  }

  /** As `get`, for a key that is not parsed yet. */
  lookUp(key: unknown): Value | undefined {
    if (typeof key !== 'string') return this.get(parseKey(key));
    const { stamp } = this.#copy.editor;
    if (this.#cache?.stamp !== stamp) this.#cache = { stamp, values: new Map() };
    const { values } = this.#cache;
    const known = values.get(key);
    if (known !== undefined) return known;
    if (values.size >= MOST_CACHED_READS) values.clear();
    return values.set(key, this.get(resolveKey(key, this.knows))).get(key);
  }

  /** Makes `copy` the one that is read, and notes what that changes for listeners and problems. */
  adopt(copy: WorkingCopy, source: Change['source'], edits: readonly Edit[] = []): void {
    const { problems, config } = this;
    const holds = config.skips && copy.editor.skipped.length > 0;
    const before = holds && this.#copy.base.status !== 'new' ? this.#lastShown(copy) : undefined;
    const { editor, base } = (this.#copy = copy);
    const faults = this.validate(editor).faults.map((fault) => problemOf(config, editor, fault));
    if (holds || this.#shown) this.#hold(before);
    problems.set('values', [...faults, ...deprecatedIn(config, editor)]);
    problems.set('text', base.unwritable ?? editor.problems);
    problems.set('encoding', base.guessed ? [this.#guessedEncoding()] : []);
    const newer = this.#newerVersion(editor);
    problems.set('version', newer);
    // A newer version of the application may have keys that this one does not know.
    problems.set('typos', newer.length > 0 ? [] : this.#typos.problemsIn(editor));
    if (config.layers) problems.set('layers', this.#layerProblems(edits));
    const scope = this.#takeChangedScope();
    if (scope) this.listeners.note(source, scope);
  }

  /** Makes `copy` the one that is read, and notes nothing: for a change under way, or a new base. */
  replaceCopy(copy: WorkingCopy): void {
    this.#copy = copy;
  }

  /** Returns to the copy from before a change that has been undone. */
  rollBack(copy: WorkingCopy): void {
    this.#copy = copy;
    this.validate(copy.editor);
    this.listeners.rewind();
  }

  /** Hides the wrong values that `editor` holds. The next change is not blamed for those. */
  validate(editor: Editor): Validation {
    // Edits bring no wrong values in, so a text that had none needs no second look.
    const last = this.#validation;
    if (last?.editor === editor && last.faults.length === 0) return last;
    this.#validation = validate(this.config, editor, this.view);
    this.view.hideOnly(editor, this.#validation.faults);
    this.#cache = undefined;
    return this.#validation;
  }

  /** Throws `INVALID_VALUE` if the change that has just ended brings in an issue of the schema. */
  assertValid(): void {
    assertNoNewIssue(this.config, this.#copy.editor, this.view, this.#validation);
  }

  setDamage(damage: Damage | undefined): void {
    this.#damage = damage;
    this.problems.set('damage', damage ? [this.problems.of(damage.error)] : []);
  }

  /** A path above all that `get` returns differently since the last call, if anything can. */
  #takeChangedScope(): Path | undefined {
    const [{ editor }, earlier] = [this.#copy, this.#plainlySeen];
    const scope = editor.takeChangedScope();
    this.#plainlySeen = this.view.isPlain ? editor : undefined;
    if (earlier !== editor || !this.view.isPlain) return [];
    // A table that holds nothing but a reserved key is hidden with it.
    const top = scope?.slice(0, 1) ?? [];
    return scope && this.config.reserved.some((key) => key.touches(top)) ? top : scope;
  }

  /** What `get` gave before `next`. An edit of the same text has already moved its elements. */
  #lastShown(next: WorkingCopy): Value | undefined {
    return (
      (next.editor === this.#copy.editor ? this.#shown : undefined) ??
      this.view.get(this.#copy.editor, [])
    );
  }

  #hold(before: Value | undefined): void {
    this.view.hold(this.#copy.editor, before);
    this.#shown = before && this.view.get(this.#copy.editor, []);
    this.#cache = undefined;
  }

  #layerProblems(edits: readonly Edit[]): Problem[] {
    const [view, { editor }] = [this.view, this.#copy];
    const { contributions, problems } = view.above(editor);
    const covered = coveredIn(view.stored(editor, []), contributions);
    const isSet = (path: Path): boolean => edits.some((edit) => setsKey(edit, path));
    return [
      ...view.stack.problems,
      ...problems,
      ...this.#shadows.problemsIn(editor, covered, isSet),
    ];
  }

  #guessedEncoding(): Problem {
    const message = `${this.config.backend.path} is not UTF-8, and was read as Windows-1252: save it as UTF-8, or set the option encoding`;
    return this.problems.about('ENCODING', message);
  }

  #newerVersion(editor: Editor): Problem[] {
    const { version, backend } = this.config;
    const found = version?.read(editor) ?? 0;
    if (!version || found <= version.latest) return [];
    const message = `${backend.path} has version ${found}, but this application knows none past ${version.latest}: update it, or some settings may not count`;
    return [this.problems.about('NEWER_VERSION', message)];
  }
}
