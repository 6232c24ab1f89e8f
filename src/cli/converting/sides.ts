// Which formats a conversion goes from and to, and which flags belong to which side.
import { UsageError, valueOf, type Flags } from '../command.js';
import {
  codecFor,
  FORMAT_NAMES,
  formatFor,
  formatOfExtension,
  optionsFor,
  PRESET_TAKERS,
  takesOptions,
  takesPreset,
  type FormatName,
} from '../formats.js';

export interface Side<Format> {
  readonly file: string;
  readonly format: Format;
  /** For `codecFor`. */
  readonly flags: Flags;
}

export type Input = Side<FormatName | 'msgpack' | 'module'>;
export type Output = Side<FormatName | 'msgpack' | 'rune-export'>;

export const STANDARD_OUTPUT = '-';
export const TARGETS: readonly Output['format'][] = [...FORMAT_NAMES, 'msgpack', 'rune-export'];

const MESSAGE_PACK = /\.(msgpack|mpack)$/i;

export function sidesOf(from: string, to: string, flags: Flags): [Input, Output] {
  const target = outputFormat(to, valueOf(flags, 'to'));
  const source = inputFormat(from, flags, target);
  const takers = [source, target].flatMap((format) =>
    FORMAT_NAMES.filter((name) => name === format && takesOptions(name)),
  );
  if (flags.preset !== undefined && !takers.some(takesPreset))
    throw new UsageError(
      `--preset is for ${PRESET_TAKERS}, but neither file has that format: leave it out`,
    );
  if (flags.options !== undefined && takers.length === 0)
    throw new UsageError(`neither ${source} nor ${target} has options: leave --options out`);
  const side = <Format extends string>(file: string, format: Format): Side<Format> => ({
    file,
    format,
    flags: shareOf(format, takers, flags),
  });
  return [side(from, source), side(to, target)];
}

function inputFormat(file: string, flags: Flags, target: Output['format']): Input['format'] {
  const { format, preset } = flags;
  if (format === 'msgpack') return format;
  if (format !== undefined) return formatFor(file, { format });
  if (MESSAGE_PACK.test(file)) return 'msgpack';
  if (/\.(ts|js|mjs)$/.test(file)) return 'module';
  return formatOfExtension(file) ?? formatFor(file, takesPreset(target) ? {} : { preset });
}

function outputFormat(file: string, given: string | undefined): Output['format'] {
  const name = given ?? (MESSAGE_PACK.test(file) ? 'msgpack' : formatOfExtension(file));
  const format = TARGETS.find((target) => target === name);
  if (format) return format;
  const unnamed =
    file === STANDARD_OUTPUT
      ? 'standard output has no extension, so its format is unknown'
      : `the extension of ${file} does not tell its format`;
  const fault = given === undefined ? unnamed : `${given} is no format`;
  throw new UsageError(`${fault}: give --to with one of ${TARGETS.join(', ')}`);
}

/** An option that no side knows goes to all of them, so that a codec says what is wrong with it. */
function shareOf(format: string, takers: readonly FormatName[], { preset, options }: Flags): Flags {
  if (!takers.some((taker) => taker === format)) return { format };
  const own = Object.entries(optionsFor('', { format, options }) ?? {}).filter(
    (option) => accepts(format, option) || !takers.some((taker) => accepts(taker, option)),
  );
  const flags = {
    format,
    preset: takesPreset(format) ? preset : undefined,
    options: JSON.stringify(Object.fromEntries(own)),
  };
  // Wrong usage is reported before anything is read or run.
  codecFor('', flags);
  return flags;
}

function accepts(format: string, option: [string, unknown]): boolean {
  try {
    codecFor('', { format, options: JSON.stringify(Object.fromEntries([option])) });
    return true;
  } catch (error) {
    if (error instanceof UsageError) return false;
    throw error;
  }
}
