import { Editor } from '../../document/editor.js';
import { ParseError } from '../../model/parse-error.js';
import { placed } from '../../model/position.js';
import type { Table } from '../../model/value.js';
import { sameBytes } from '../../storage/bytes.js';
import { decode, encode, PLAIN_UTF8, type TextForm } from '../../storage/encoding.js';
import type { Settings } from '../settings.js';

/** The file as it was last read or written. */
export interface Snapshot {
  /** Undefined while there is no file. */
  readonly bytes: Uint8Array | undefined;
  /** What the editor's text is compared with. Undefined if it has to be written in any case. */
  readonly text: string | undefined;
  readonly form: TextForm;
  /** The bytes did not tell their encoding. */
  readonly guessed: boolean;
}

export type Written = Snapshot & { readonly bytes: Uint8Array };

export function isZeroed(bytes: Uint8Array): boolean {
  return bytes.length > 0 && bytes.every((byte) => byte === 0);
}

/** The text in memory, and the state of the file that it builds on. */
export class WorkingCopy {
  private constructor(
    readonly editor: Editor,
    public base: Snapshot,
    /** There has been no file yet, and the next save is a first run. */
    readonly isUnborn = false,
  ) {}

  /** @param previous Values whose objects are to be used again, where they are still right. */
  static read(
    bytes: Uint8Array,
    { format, path, encoding }: Settings,
    previous?: Table,
  ): WorkingCopy {
    if (isZeroed(bytes)) {
      const place = { file: path, line: 1, column: 1 };
      throw new ParseError(
        placed(place, 'the file holds nothing but NUL bytes, as after a power cut'),
        place,
      );
    }
    const decoded = decode(bytes, encoding, path);
    return new this(new Editor(decoded.text, format, previous), { bytes, ...decoded });
  }

  static unborn({ format, version }: Settings): WorkingCopy {
    const editor = Editor.blank(format);
    version?.stamp(editor);
    return new this(
      editor,
      { bytes: undefined, text: editor.text, form: PLAIN_UTF8, guessed: false },
      true,
    );
  }

  get isDirty(): boolean {
    return this.editor.text !== this.base.text;
  }

  /** Whether the file, which holds `bytes` or is missing, is as it was last seen. */
  isBasedOn(bytes: Uint8Array | undefined): boolean {
    return sameBytes(bytes, this.base.bytes);
  }

  /** This copy, or on a first run one that holds what a new file does. */
  born({ format, defaults, writeDefaults, version }: Settings): WorkingCopy {
    if (!this.isUnborn || !writeDefaults) return this;
    const editor = Editor.blank(format);
    editor.set([], defaults);
    version?.stamp(editor);
    return new WorkingCopy(editor, { ...this.base, text: undefined });
  }

  /** Another copy that builds on the same file. */
  withText(text: string, { format }: Settings): WorkingCopy {
    return new WorkingCopy(new Editor(text, format, this.editor.values), this.base);
  }

  /** This copy, with its file gone. The next save writes it again. */
  orphaned(): WorkingCopy {
    return new WorkingCopy(this.editor, { ...this.base, bytes: undefined, text: undefined });
  }

  /** What the file is once the text as it is now has been saved. */
  encoded(): Written {
    const { text } = this.editor;
    const { bytes, form } = encode(text, this.base.form);
    return { bytes, text, form, guessed: this.base.guessed && form === this.base.form };
  }
}
