// Choosing a codec by its name, or by a file's extension.
import type { Codec } from '../document/codec.js';
import type { Format } from '../document/format.js';
import { describe } from '../model/describe.js';
import { PrefsError } from '../model/errors.js';
import { colaCodec } from './cola/index.js';
import { guraCodec } from './gura/index.js';
import { iniCodec } from './ini/index.js';
import { optionsFor, PRESETS } from './ini/options.js';
import { jsoncCodec, jsonCodec } from './json/index.js';
import { mimiCodec } from './mimi/index.js';
import { prefsCodec } from './prefs/index.js';
import { nameStart } from './resolving/file-paths.js';
import { runeCodec } from './rune/index.js';
import { tomlCodec } from './toml/index.js';

/** The names of the built-in formats. */
export type CodecName =
  'toml' | 'ini' | 'cola' | 'prefs' | 'rune' | 'gura' | 'mimi' | 'json' | 'jsonc';

/** What is known about a built-in format before its codec is created. The CLI uses this too. */
export interface BuiltIn {
  /** Creates the codec, which validates its own options. */
  readonly create: (options?: object) => Codec;
  readonly takesOptions?: boolean;
  /** The allowed values of the codec's `preset` option. */
  readonly presets?: readonly string[];
  /** Returns the options that a lower-case file name implies. */
  readonly optionsFor?: (fileName: string) => object;
  /** Whether a file can import other files. */
  readonly hasImports?: boolean;
}

const BUILT_IN: Readonly<Record<CodecName, BuiltIn>> = {
  toml: { create: tomlCodec },
  json: { create: jsonCodec },
  jsonc: { create: jsoncCodec },
  ini: { create: iniCodec, takesOptions: true, presets: Object.keys(PRESETS), optionsFor },
  prefs: { create: prefsCodec },
  cola: { create: colaCodec, takesOptions: true },
  gura: { create: guraCodec, takesOptions: true, hasImports: true },
  rune: { create: runeCodec, takesOptions: true, hasImports: true },
  mimi: { create: mimiCodec },
};

const FORMAT_NAMES = Object.keys(BUILT_IN) as readonly CodecName[];

/** The format of a file without an extension. */
const DEFAULT_FORMAT: CodecName = 'toml';

/**
 * Returns the codec for `choice`, a name or a codec. By default, the extension of `path` decides.
 */
export function resolveCodec(choice: unknown, path = ''): Codec {
  if (isCodec(choice)) return choice;
  const name =
    choice === undefined ? byExtension(path) : FORMAT_NAMES.find((known) => known === choice);
  if (name) return BUILT_IN[name].create(impliedOptions(name, path));
  if (choice === 'yaml') throw yamlIsApart();
  throw invalidCodec(`${describe(choice)} is not a codec`);
}

/** Returns the options that the file name in `path` implies for a format. */
function impliedOptions(name: CodecName, path: string): object | undefined {
  return BUILT_IN[name].optionsFor?.(path.slice(nameStart(path)).toLowerCase());
}

/** If several formats share the extension of `path`, prefers the one that uses it for new files. */
function formatOfExtension(path: string): CodecName | undefined {
  let other: CodecName | undefined;
  for (const name of FORMAT_NAMES) {
    const { extensions } = BUILT_IN[name].create();
    if (hasExtension(extensions.slice(0, 1), path)) return name;
    if (hasExtension(extensions, path)) other ??= name;
  }
  return other;
}

/** The format of the file at `path`, for an application whose own file has the format `own`. */
export function formatFor(path: string, choice: unknown, own: Format): Format {
  const { codec, context } = own;
  // The application's own codec has options that a fresh one of that name would lack.
  const isOwn =
    choice === undefined &&
    (extensionOf(path) === extensionOf(context.path ?? '') ||
      (hasExtension(codec.extensions, path) &&
        ('file' in codec.printer || !formatOfExtension(path))));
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

function hasExtension(extensions: readonly string[], path: string): boolean {
  return extensions.some((extension) => path.toLowerCase().endsWith(extension.toLowerCase()));
}

function byExtension(path: string): CodecName {
  const name = formatOfExtension(path);
  if (name) return name;
  const extension = extensionOf(path).toLowerCase();
  if (extension === '') return DEFAULT_FORMAT;
  if (extension === '.yaml' || extension === '.yml') throw yamlIsApart();
  throw invalidCodec(`cannot tell the format from the extension "${extension}"`);
}

function isCodec(value: unknown): value is Codec {
  const { read, printer, extensions } = Object(value) as Partial<Codec>;
  return typeof read === 'function' && typeof printer === 'object' && Array.isArray(extensions);
}

function invalidCodec(fault: string): PrefsError {
  const names = FORMAT_NAMES.map((name) => `'${name}'`).join(', ');
  return new PrefsError('INVALID_OPTION', `${fault}: set codec to one of ${names}, or to a Codec`);
}

function yamlIsApart(): PrefsError {
  const hint = "import { yamlCodec } from 'prefsmith/yaml', and set codec to yamlCodec()";
  return new PrefsError('INVALID_OPTION', `YAML has an entry point of its own: ${hint}`);
}

/** The information about formats that the CLI uses. */
export const FORMATS = {
  BUILT_IN,
  DEFAULT_FORMAT,
  FORMAT_NAMES,
  formatOfExtension,
  impliedOptions,
};
