// Choosing a codec from a file's name and the flags.
import { basename, extname } from 'node:path';
import {
  colaCodec,
  guraCodec,
  iniCodec,
  jsonCodec,
  mimiCodec,
  prefsCodec,
  PrefsError,
  runeCodec,
  tomlCodec,
  type Codec,
  type CodecName,
} from '../index.js';
import { UsageError, valueOf, type Flag, type Flags } from './command.js';

const FACTORIES: Record<CodecName, (options?: object) => Codec> = {
  toml: tomlCodec,
  json: jsonCodec,
  jsonc: jsonCodec,
  ini: iniCodec,
  prefs: prefsCodec,
  cola: colaCodec,
  gura: guraCodec,
  rune: runeCodec,
  mimi: mimiCodec,
};

export const FORMAT_NAMES = Object.keys(FACTORIES) as CodecName[];

export const FORMAT_FLAGS: Readonly<Record<string, Flag>> = {
  format: { value: 'NAME', help: `The format, whatever the extension: ${FORMAT_NAMES.join(', ')}` },
  preset: { value: 'NAME', help: 'An INI preset: php, git, python or desktop' },
  options: { value: 'JSON', help: "The codec's options" },
};

export function takesOptions(name: CodecName): boolean {
  return ['ini', 'cola', 'gura', 'rune'].includes(name);
}

/** A codec without options. */
export function plainCodec(format: CodecName): Codec {
  return FACTORIES[format]();
}

/** The format that a file's extension stands for, if it is a known one. */
export function formatOfExtension(file: string): CodecName | undefined {
  const name = basename(file).toLowerCase();
  if (name.endsWith('.jsonc')) return 'jsonc';
  return FORMAT_NAMES.find((format) =>
    plainCodec(format).extensions.some((extension) => name.endsWith(extension)),
  );
}

export function extensionOf(format: CodecName): string {
  return format === 'jsonc' ? '.jsonc' : String(plainCodec(format).extensions[0]);
}

export function formatFor(file: string, flags: Flags): CodecName {
  const given = valueOf(flags, 'format');
  if (given !== undefined)
    return FORMAT_NAMES.find((format) => format === given) ?? refuse(`${given} is no format`);
  if (flags.preset) return 'ini';
  const format = formatOfExtension(file);
  if (format) return format;
  if (extname(file) === '') return 'toml';
  return refuse(`the extension of ${file} does not tell its format`);
}

function refuse(fault: string): never {
  throw new UsageError(`${fault}: give --format with one of ${FORMAT_NAMES.join(', ')}`);
}

/** The options that `--options` and `--preset` give, over those that the extension stands for. */
export function optionsFor(file: string, flags: Flags): object | undefined {
  const [json, preset] = [valueOf(flags, 'options'), valueOf(flags, 'preset')];
  if (json === undefined && preset === undefined) return undefined;
  const format = formatFor(file, flags);
  if (preset !== undefined && format !== 'ini')
    throw new UsageError(`--preset is for ini, not ${format}: leave it out`);
  const given = parsedOptions(json ?? '{}');
  if (!takesOptions(format) && Object.keys(given).length > 0)
    throw new UsageError(`${format} has no options: leave --options out`);
  return {
    ...(format === 'ini' && preset === undefined && presetOfExtension(file)),
    ...given,
    ...(preset !== undefined && { preset }),
  };
}

/** Without options it is a name, so that the library applies what the extension stands for. */
export function codecFor(file: string, flags: Flags): CodecName | Codec {
  const [format, options] = [formatFor(file, flags), optionsFor(file, flags)];
  try {
    return options && takesOptions(format) ? FACTORIES[format](options) : format;
  } catch (error) {
    throw error instanceof PrefsError ? new UsageError(error.message) : error;
  }
}

function presetOfExtension(file: string): object {
  if (/\.desktop$/i.test(file)) return { preset: 'desktop' };
  return /\.ini\.php$/i.test(file) ? { preset: 'php', keyNesting: '.' } : {};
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
