// Choosing a codec by its name, or by a file's extension.
import type { Codec } from '../document/codec.js';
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

export function hasExtension({ extensions }: Codec, path: string): boolean {
  return extensions.some((extension) => path.toLowerCase().endsWith(extension.toLowerCase()));
}

function byExtension(fileName: string): Codec {
  for (const name of NAMES) {
    const codec = BUILT_IN[name](fileName);
    if (hasExtension(codec, fileName)) return codec;
  }
  const dot = fileName.lastIndexOf('.');
  if (dot <= 0) return tomlCodec();
  throw invalidCodec(`the extension "${fileName.slice(dot)}" does not tell the format`);
}

function isCodec(value: unknown): value is Codec {
  const { read, printer, extensions } = Object(value) as Partial<Codec>;
  return typeof read === 'function' && typeof printer === 'object' && Array.isArray(extensions);
}

function invalidCodec(fault: string): PrefsError {
  const names = NAMES.map((name) => `'${name}'`).join(', ');
  return new PrefsError('INVALID_OPTION', `${fault}: set codec to one of ${names}, or to a Codec`);
}
