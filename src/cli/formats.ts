// Choosing a codec from a file's name and the flags.
import { extname } from 'node:path';
import { Prefs, PrefsError, type Codec, type CodecName } from '../index.js';
import { BUILT_IN_FORMATS } from '../internal.js';
import { yamlCodec } from '../yaml.js';
import { UsageError, valueOf, type Flag, type Flags } from './command.js';

const LIBRARY = Prefs[BUILT_IN_FORMATS];
const { DEFAULT_FORMAT } = LIBRARY;

/** The command has YAML built in, which the library knows only as a `Codec`. */
export type FormatName = CodecName | 'yaml';

const BUILT_IN: Record<FormatName, (typeof LIBRARY.BUILT_IN)[CodecName]> = {
  ...LIBRARY.BUILT_IN,
  yaml: { create: yamlCodec },
};

export const FORMAT_NAMES: readonly FormatName[] = [...LIBRARY.FORMAT_NAMES, 'yaml'];

export function formatOfExtension(file: string): FormatName | undefined {
  const isYaml = yamlCodec().extensions.some((each) => file.toLowerCase().endsWith(each));
  return isYaml ? 'yaml' : LIBRARY.formatOfExtension(file);
}

const PRESET_FORMATS = FORMAT_NAMES.filter(takesPreset);

/** The formats that `--preset` is for, as a message names them. */
export const PRESET_TAKERS = alternatives(PRESET_FORMATS);

export const FORMAT_FLAGS: Readonly<Record<string, Flag>> = {
  format: { value: 'NAME', help: `The format, whatever the extension: ${FORMAT_NAMES.join(', ')}` },
  preset: { value: 'NAME', help: PRESET_FORMATS.map(presetHelp).join('. ') },
  options: { value: 'JSON', help: "The codec's options" },
};

function presetHelp(format: FormatName): string {
  const article = /^[aeiou]/.test(format) ? 'An' : 'A';
  return `${article} ${format.toUpperCase()} preset: ${alternatives(presetsOf(format))}`;
}

function alternatives(names: readonly string[]): string {
  return names.join(', ').replace(/, (?=[^,]*$)/, ' or ');
}

function presetsOf(format: FormatName): readonly string[] {
  return BUILT_IN[format].presets ?? [];
}

export function takesPreset(name: string): boolean {
  return FORMAT_NAMES.some((format) => format === name && presetsOf(format).length > 0);
}

export function takesOptions(format: FormatName): boolean {
  return BUILT_IN[format].takesOptions === true;
}

export function hasImports(format: FormatName): boolean {
  return BUILT_IN[format].hasImports === true;
}

/** A codec without options. */
export function plainCodec(format: FormatName): Codec {
  return BUILT_IN[format].create();
}

export function extensionOf(format: FormatName): string {
  return String(plainCodec(format).extensions[0]);
}

/** A format's extension may have several dots, as `.ini.php` has. */
export function withoutExtension(fileName: string): string {
  const known = FORMAT_NAMES.flatMap((format) => plainCodec(format).extensions).filter(
    (extension) => fileName.slice(1).toLowerCase().endsWith(extension),
  );
  const length = Math.max(extname(fileName).length, ...known.map((each) => each.length));
  return fileName.slice(0, fileName.length - length);
}

export function formatFor(file: string, flags: Flags): FormatName {
  const given = valueOf(flags, 'format');
  if (given !== undefined)
    return FORMAT_NAMES.find((format) => format === given) ?? refuse(`${given} is no format`);
  const format = formatOfPreset(valueOf(flags, 'preset')) ?? formatOfExtension(file);
  if (format) return format;
  if (extname(file) === '') return DEFAULT_FORMAT;
  return refuse(`the extension of ${file} does not tell its format`);
}

/** An unknown preset gets a format too, whose codec then lists the right ones. */
function formatOfPreset(preset: string | undefined): FormatName | undefined {
  if (!preset) return undefined;
  return PRESET_FORMATS.find((format) => presetsOf(format).includes(preset)) ?? PRESET_FORMATS[0];
}

function refuse(fault: string): never {
  throw new UsageError(`${fault}: give --format with one of ${FORMAT_NAMES.join(', ')}`);
}

/** The options that `--options` and `--preset` give, over those that the extension stands for. */
export function optionsFor(file: string, flags: Flags): object | undefined {
  const [json, preset] = [valueOf(flags, 'options'), valueOf(flags, 'preset')];
  if (json === undefined && preset === undefined) return undefined;
  const format = formatFor(file, flags);
  if (preset !== undefined && !takesPreset(format))
    throw new UsageError(`--preset is for ${PRESET_TAKERS}, not ${format}: leave it out`);
  const given = parsedOptions(json ?? '{}');
  if (!takesOptions(format) && Object.keys(given).length > 0)
    throw new UsageError(`${format} has no options: leave --options out`);
  return {
    ...(preset === undefined && format !== 'yaml' && LIBRARY.impliedOptions(format, file)),
    ...given,
    ...(preset !== undefined && { preset }),
  };
}

/** Without options it is a name, so that the library applies what the extension stands for. */
export function codecFor(file: string, flags: Flags): CodecName | Codec {
  const [format, options] = [formatFor(file, flags), optionsFor(file, flags)];
  if (format === 'yaml') return yamlCodec();
  try {
    return options && takesOptions(format) ? BUILT_IN[format].create(options) : format;
  } catch (error) {
    throw error instanceof PrefsError ? new UsageError(error.message) : error;
  }
}

function parsedOptions(json: string): object {
  try {
    const options: unknown = JSON.parse(json);
    if (typeof options === 'object' && options !== null && !Array.isArray(options)) return options;
  } catch {
    // The message below says what would be right.
  }
  throw new UsageError(`--options takes a JSON object, such as '{"strict":true}'`);
}
