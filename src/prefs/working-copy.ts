import { Editor } from '../document/editor.js';
import type { SkippedText } from '../document/skipping/text.js';
import { ParseError } from '../model/parse-error.js';
import { placed } from '../model/position.js';
import type { Problem, ProblemCode } from '../model/problem.js';
import { tableOf, type Table } from '../model/value.js';
import type { Backup } from '../storage/backend.js';
import { isZeroed } from '../storage/bytes.js';
import { decode, PLAIN_UTF8, type Decoded } from '../storage/encoding.js';
import type { Config, Source } from './config.js';

/** What a working copy builds on. `text` is the copy without its pending edits. */
export interface Base extends Decoded {
  /** What the file held when it was last read or written, or `undefined` if it was missing. */
  readonly bytes: Uint8Array | undefined;
  /** `new` until a first run; `unsaved` if the text has to be written even without an edit. */
  readonly status: 'new' | 'saved' | 'unsaved';
  /** The text in `bytes` that syntax errors have cost. */
  readonly skipped?: readonly SkippedText[];
  /** The syntax errors for which the file is migrated in memory only, and is not saved to. */
  readonly unwritable?: readonly Problem[];
  /** Pending edits that are not in this copy, since a syntax error in the file is in their way. */
  readonly waiting?: readonly { readonly edit: object; readonly error: ParseError }[];
  /** What the next save has to keep a copy of. */
  readonly backup?: Backup;
  /** What the next save has to report. */
  readonly notice?: { readonly code: ProblemCode; readonly message: string };
}

/** The text in memory, and the state of the file that it builds on. Only its editor ever changes. */
export class WorkingCopy {
  private constructor(
    readonly editor: Editor,
    readonly base: Base,
  ) {}

  /** @param previous Values whose objects are to be used again, where they are still right. */
  static read(bytes: Uint8Array, source: Source, previous?: Table): WorkingCopy {
    const file = source.backend.path;
    if (isZeroed(bytes)) {
      const place = { file, line: 1, column: 1 };
      const fault = 'the file holds nothing but NUL bytes, as after a power cut';
      throw new ParseError(placed(place, fault), place);
    }
    const decoded = decode(bytes, source.encoding, file);
    const editor = new Editor(decoded.text, source.format, previous);
    return new this(editor, { ...decoded, bytes, status: 'saved', skipped: editor.skipped });
  }

  /** The copy of a file that does not exist yet. */
  static blank({ format, version }: Config): WorkingCopy {
    const editor = Editor.blank(format);
    version?.stamp(editor);
    return this.#unwritten(editor, 'new');
  }

  static #unwritten(editor: Editor, status: Base['status']): WorkingCopy {
    const { text } = editor;
    return new WorkingCopy(editor, {
      text,
      form: PLAIN_UTF8,
      guessed: false,
      bytes: undefined,
      status,
    });
  }

  get isDirty(): boolean {
    return this.base.status === 'unsaved' || this.editor.text !== this.base.text;
  }

  /** Whether `edit` is pending, but could not be made on this copy. */
  lacks(edit: object): boolean {
    return this.base.waiting?.some((each) => each.edit === edit) === true;
  }

  /** Throws the error that an edit waits for, if one does. To be called once the others are saved. */
  assertComplete(): void {
    const error = this.base.waiting?.[0]?.error;
    if (error) throw error;
  }

  with(changes: Partial<Base>): WorkingCopy {
    return new WorkingCopy(this.editor, { ...this.base, ...changes });
  }

  /** This copy, or on a first run one that holds what a new file does. */
  withDefaults(config: Config): WorkingCopy {
    const { writeDefaults, schemaFile, format, defaults, version } = config;
    if (config.mirrorsFile) return this.with({ status: 'unsaved' });
    if (this.base.status !== 'new' || (!writeDefaults && !schemaFile)) return this;
    const editor =
      writeDefaults === true && !schemaFile
        ? Editor.blank(format)
        : new Editor(config.newFile().text, format);
    if (writeDefaults === true)
      editor.set([], tableOf([...Object.entries(editor.values), ...Object.entries(defaults)]));
    version?.stamp(editor);
    return WorkingCopy.#unwritten(editor, 'unsaved');
  }

  /** This copy, with its file gone. The next save writes it again. */
  withoutFile(): WorkingCopy {
    return this.with({ bytes: undefined, status: 'unsaved' });
  }

  /** A copy with an editor of its own, which builds on the same file. */
  withText(text: string, { format }: Config): WorkingCopy {
    return new WorkingCopy(new Editor(text, format, this.editor.values), this.base);
  }

  /** This copy, whose next save first keeps `bytes`, unless it has to keep others already. */
  withBackup(message: string, bytes = this.base.bytes, label = 'replaced'): WorkingCopy {
    if (!bytes || this.base.backup) return this;
    return this.with({
      backup: { label, bytes },
      notice: { code: 'REPLACED', message },
    });
  }
}
