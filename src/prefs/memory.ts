// What an instance knows, and who is told when that changes. It never touches the disk.
import type { Editor } from '../document/editor.js';
import { messageOf } from '../model/errors.js';
import { parseKey } from '../model/key.js';
import type { Path } from '../model/path.js';
import type { Problem } from '../model/problem.js';
import type { Value } from '../model/value.js';
import { Pending } from './editing/pending.js';
import { Listeners, type Change } from './listeners.js';
import { Problems } from './problems.js';
import { WorkingCopy } from './saving/working-copy.js';
import type { Settings } from './settings.js';
import { Checks } from './values/checks.js';
import { RecentReads } from './values/recent-reads.js';
import { View } from './values/view.js';

export class Memory {
  readonly pending = new Pending();
  readonly problems: Problems;
  readonly checks: Checks;
  readonly view: View;
  readonly listeners: Listeners;
  copy: WorkingCopy;
  readonly #recent = new RecentReads((key) => this.get(parseKey(key)));
  #checked: Editor | undefined;

  constructor(private readonly settings: Settings) {
    this.problems = new Problems(settings.path, settings.onProblem);
    this.checks = new Checks(settings);
    this.view = new View(settings.defaults, settings.version);
    this.listeners = new Listeners(
      () => this.get([]),
      (error) => {
        this.problems.addEvent(
          'INVALID_OPTION',
          `a listener of onChange threw: ${messageOf(error)}`,
        );
      },
    );
    this.copy = WorkingCopy.unborn(settings);
  }

  /** The stored value that counts, merged with its default. */
  get(path: Path): Value | undefined {
    return this.view.get(this.copy.editor, path);
  }

  /** As `get`, for a key that is not parsed yet. */
  lookUp(key: unknown): Value | undefined {
    if (typeof key !== 'string') return this.get(parseKey(key));
    return this.#recent.get(key, this.copy.editor.stamp);
  }

  /** Makes `copy` the one that is read, as it is now, and notes what that changes. */
  show(copy: WorkingCopy, source: Change['source']): void {
    this.copy = copy;
    const { editor, base } = copy;
    // Edits bring no wrong values in, so a text that had none needs no second look.
    if (editor !== this.#checked || this.problems.has('values')) {
      const faults = this.checks.faultsIn(editor);
      this.view.reject(editor, faults);
      this.#recent.forget();
      this.problems.set(
        'values',
        faults.map((fault) => this.checks.problemOf(editor, fault)),
      );
      this.#checked = editor;
    }
    this.problems.set('text', editor.problems);
    this.problems.set('encoding', base.guessed ? [this.#guessedEncoding()] : []);
    this.problems.set('version', this.#newerVersion(editor));
    this.listeners.note(source);
  }

  /** Runs the application's callbacks for all that was noted. No lock may be held. */
  announce(): void {
    this.listeners.deliver();
    this.problems.report();
  }

  #guessedEncoding(): Problem {
    const message = `${this.settings.path} is not UTF-8, and was read as Windows-1252: save it as UTF-8, or set the option encoding`;
    return this.problems.about('ENCODING', message);
  }

  #newerVersion(editor: Editor): Problem[] {
    const { version, path } = this.settings;
    const found = version?.read(editor) ?? 0;
    if (!version || found <= version.latest) return [];
    const message = `${path} has version ${String(found)}, but this application knows none past ${String(version.latest)}: update it, or some settings may not count`;
    return [this.problems.about('NEWER_VERSION', message)];
  }
}
