// Choosing a codec by its name, or by a file's extension.
import type { Codec } from '../document/codec.js';
import type { Format } from '../document/format.js';
import { describe } from '../model/describe.js';
import { PrefsError } from '../model/errors.js';
import { colaCodec } from './cola/index.js';
import { guraCodec } from './gura/index.js';
import { iniCodec } from './ini/index.js';
import { optionsFor } from './ini/options.js';
import { jsoncCodec, jsonCodec } from './json/index.js';
import { mimiCodec } from './mimi/index.js';
import { prefsCodec } from './prefs/index.js';
import { nameStart } from './resolving/file-paths.js';
import { runeCodec } from './rune/index.js';
import { tomlCodec } from './toml/index.js';

/** The names of the built-in formats. */
export type CodecName =
  'toml' | 'ini' | 'cola' | 'prefs' | 'rune' | 'gura' | 'mimi' | 'json' | 'jsonc';

/** Each is told the file's name in lower case, since an extension may stand for a preset. */
const BUILT_IN: Record<CodecName, (fileName: string) => Codec> = {
  toml: tomlCodec,
  ini: (fileName) => iniCodec(optionsFor(fileName)),
  prefs: prefsCodec,
  cola: () => colaCodec(),
  gura: () => guraCodec(),
  rune: () => runeCodec(),
  mimi: mimiCodec,
  json: jsonCodec,
  jsonc: jsoncCodec,
};

const NAMES = Object.keys(BUILT_IN) as CodecName[];

/** The codec that `choice` names or is. Without a choice, that of the extension of `path`. */
export function resolveCodec(choice: unknown, path = ''): Codec {
  const fileName = path.slice(nameStart(path)).toLowerCase();
  if (choice === undefined) return byExtension(fileName);
  if (isCodec(choice)) return choice;
  const name = NAMES.find((known) => known === choice);
  if (name) return BUILT_IN[name](fileName);
  throw invalidCodec(`${describe(choice)} is no codec`);
}

/** The format of the file at `path`, for an application whose own file has the format `own`. */
export function formatFor(path: string, choice: unknown, own: Format): Format {
  const { codec, context } = own;
  // The application's own codec has options that a fresh one of that name would lack.
  const isOwn =
    choice === undefined &&
    (extensionOf(path) === extensionOf(context.path ?? '') ||
      (hasExtension(codec, path) && 'file' in codec.printer));
  return {
    ...own,
    codec: isOwn ? codec : resolveCodec(choice, path),
    context: { ...context, path },
    stockComments: [],
  };
}

function extensionOf(path: string): string {
  const dot = path.lastIndexOf('.');
  return dot > nameStart(path) ? path.slice(dot) : '';
}

function hasExtension({ extensions }: Codec, path: string): boolean {
  return extensions.some((extension) => path.toLowerCase().endsWith(extension.toLowerCase()));
}

function byExtension(fileName: string): Codec {
  for (const name of NAMES) {
    const codec = BUILT_IN[name](fileName);
    if (hasExtension(codec, fileName)) return codec;
  }
  const extension = extensionOf(fileName);
  if (extension === '') return tomlCodec();
  throw invalidCodec(`the extension "${extension}" does not tell the format`);
}

function isCodec(value: unknown): value is Codec {
  const { read, printer, extensions } = Object(value) as Partial<Codec>;
  return typeof read === 'function' && typeof printer === 'object' && Array.isArray(extensions);
}

function invalidCodec(fault: string): PrefsError {
  const names = NAMES.map((name) => `'${name}'`).join(', ');
  return new PrefsError('INVALID_OPTION', `${fault}: set codec to one of ${names}, or to a Codec`);
}
