import { TextDecoder } from 'node:util';
import { PrefsError } from '../model/errors.js';
import { ParseError } from '../model/parse-error.js';
import { placed, Positions } from '../model/position.js';
import { sameBytes } from './bytes.js';
import { readAs, writeAs } from './charset.js';
import { detect, MARKS, type Mark } from './detection.js';
import { spellingsIn, type Spellings } from './legacy-charsets.js';
import { appendedUtf16 } from './wide-text.js';

/** All that it takes to turn a file's text back into the same bytes. */
export interface TextForm {
  /** The name that `TextDecoder` gives it. */
  readonly encoding: string;
  readonly mark: Mark | undefined;
  /** Whether lines end in CR alone. */
  readonly crOnly: boolean;
  /** What the file is read as when its bytes are in no Unicode encoding. */
  readonly legacy?: string;
  /** The file's own spellings, if they are not the usual ones. */
  readonly spellings?: Spellings;
}

export interface Decoded {
  /** Without a byte-order mark, and with LF for the line ends of a CR-only file. */
  readonly text: string;
  readonly form: TextForm;
  /** Whether the bytes were taken for Windows-1252 for want of anything better. */
  readonly guessed: boolean;
}

export const PLAIN_UTF8: TextForm = { encoding: 'utf-8', mark: undefined, crOnly: false };

export function isKnownEncoding(label: string): boolean {
  try {
    new TextDecoder(label);
    return true;
  } catch {
    return false;
  }
}

/**
 * The text of a file. `encode` gives the same bytes back; where it could not, this throws a
 * `ParseError` for damaged bytes or else `UNSUPPORTED`, naming `file`.
 */
export function decode(bytes: Uint8Array, legacyEncoding?: string, file?: string): Decoded {
  const { encoding: detected, mark } = detect(bytes);
  if (detected === 'utf-32')
    throw unsupported(file, 'the file is in UTF-32, which is not supported');
  if (detected === 'mixed') throw mixed(bytes, file);

  const encoding = detected ?? new TextDecoder(legacyEncoding ?? 'windows-1252').encoding;
  const body = bytes.subarray(mark ? MARKS[mark].length : 0);
  const raw = readAs(encoding, body);
  const crOnly = raw.includes('\r') && !raw.includes('\n');
  const text = crOnly ? raw.replaceAll('\r', '\n') : raw;

  let form: TextForm = { encoding, mark, crOnly };
  if (detected === undefined) form = { ...form, legacy: encoding };
  if (detected !== 'utf-8' && !gives(bytes, text, form)) {
    form = { ...form, spellings: spellingsIn(encoding, body) };
    if (!gives(bytes, text, form)) throw lossy(text, encoding, file);
  }
  return { text, form, guessed: detected === undefined && legacyEncoding === undefined };
}

/** The bytes of `text` in `form` or, if they would not read back as `text`, in the nearest form. */
export function encode(text: string, form: TextForm): { bytes: Uint8Array; form: TextForm } {
  const { encoding, mark, crOnly } = form;
  const bytes = spell(text, form);
  if (bytes && isRecognisable(bytes, form)) return { bytes, form };

  // Unicode holds any text, so all that it can lack is a mark to be recognised by.
  if (hasMark(encoding) && mark !== encoding) {
    return encode(text, { encoding, mark: encoding, crOnly });
  }
  return encode(text, { encoding: 'utf-8', mark: mark && 'utf-8', crOnly });
}

function spell(text: string, { encoding, mark, crOnly, spellings }: TextForm) {
  const body = writeAs(encoding, crOnly ? text.replaceAll('\n', '\r') : text, spellings);
  return body && mark ? Buffer.concat([MARKS[mark], body]) : body;
}

/** Legacy bytes can happen to be valid UTF-8, and UTF-16 can lose the ASCII that gave it away. */
function isRecognisable(bytes: Uint8Array, form: TextForm): boolean {
  const { encoding = form.legacy, mark } = detect(bytes);
  if (mark !== form.mark) return false;
  if (encoding === form.encoding || bytes.length === 0) return true;
  const body = bytes.subarray(mark ? MARKS[mark].length : 0);
  return encoding === 'utf-8' && readAs(encoding, body) === readAs(form.encoding, body);
}

function hasMark(encoding: string): encoding is Mark {
  return encoding in MARKS;
}

function gives(bytes: Uint8Array, text: string, form: TextForm): boolean {
  return sameBytes(spell(text, form), bytes);
}

function mixed(bytes: Uint8Array, file: string | undefined): ParseError {
  const head = readAs('utf-8', bytes.subarray(0, appendedUtf16(bytes)));
  const fault = 'from here on the file is in UTF-16, unlike the lines above: retype the rest';
  return damaged(head, head.length, fault, file);
}

function lossy(text: string, encoding: string, file: string | undefined): PrefsError {
  const offset = text.indexOf('\ufffd');
  if (offset === -1) {
    return unsupported(file, `saving would change bytes of the file when read as ${encoding}`);
  }
  const fault = `these bytes are not valid ${encoding}: fix them, and save as UTF-8`;
  return damaged(text, offset, fault, file);
}

function damaged(text: string, offset: number, fault: string, file?: string): ParseError {
  const location = new Positions(text, file).locate(offset);
  return new ParseError(placed(location, fault), location);
}

function unsupported(file: string | undefined, fault: string): PrefsError {
  const place = file === undefined ? '' : `${file}: `;
  return new PrefsError('UNSUPPORTED', `${place}${fault}: save it as UTF-8`);
}
