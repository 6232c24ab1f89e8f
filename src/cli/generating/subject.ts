// All that the generated code says, gathered from the file and the flags.
import { basename } from 'node:path';
import { PrefsError, stringify, type Prefs, type Table } from '../../index.js';
import { UsageError, valueOf, type Flags } from '../command.js';
import {
  codecFor,
  extensionOf,
  formatFor,
  optionsFor,
  takesOptions,
  type FormatName,
} from '../formats.js';
import { warn } from '../output.js';
import { openSource, warnOfProblems, withGivenNames } from '../source.js';
import { STANDARD_INPUT } from '../standard-input.js';
import { isTable } from '../values.js';
import { interfaceName, packageName, pascalCase, titleOf } from './names.js';
import { shapeOfFile, type Notes, type TableShape } from './shape.js';

export interface Subject {
  readonly interfaceName: string;
  readonly functionName: string;
  readonly packageName: string;
  /** Without its folder, which is that of the machine where the code is generated. */
  readonly fileName: string;
  readonly format: FormatName;
  readonly codecOptions: Table | undefined;
  readonly content: Table;
  readonly shape: TableShape;
  readonly notes: Notes;
  /** Whether the format can make a new file of the content. */
  readonly isWritable: boolean;
}

export function subjectOf(file: string, flags: Flags): Subject {
  const given = valueOf(flags, 'name');
  if (given?.trim() === '') throw new UsageError('--name is empty: pass a name such as Settings');
  const prefs = openSource(file, flags);
  warnOfProblems(prefs);
  const format = formatFor(file, flags);
  const fileName = file === STANDARD_INPUT ? `config${extensionOf(format)}` : basename(file);
  const title = titleOf(fileName);
  const name = interfaceName(given ?? pascalCase(title));
  const { content, metadata } = prefs;
  // In another format, metadata of this name is the user's own.
  const declared = format === 'cola' ? metadata.plurals : undefined;
  const plurals = declared !== undefined && isTable(declared) ? declared : {};
  const notes = notesOf(prefs, plurals);
  const options = takesOptions(format) ? (optionsFor(file, flags) as Table | undefined) : undefined;
  return {
    interfaceName: name,
    functionName: `open${pascalCase(name)}`,
    packageName: packageName(given ?? title),
    fileName,
    format,
    codecOptions: Object.keys(plurals).length > 0 ? { plurals, ...options } : options,
    content,
    shape: shapeOfFile(content, notes),
    notes,
    isWritable: isWritable(prefs, file, flags),
  };
}

function notesOf(prefs: Prefs, plurals: Table): Notes {
  return {
    isPlural: (path) => Object.hasOwn(plurals, path.join('/')),
    commentAt(path) {
      const beside = path.length > 0 ? prefs.getComment(path, 'inline') : undefined;
      return [prefs.getComment(path), beside].filter(Boolean).join('\n') || undefined;
    },
  };
}

function isWritable({ content, path }: Prefs, file: string, flags: Flags): boolean {
  try {
    stringify(content, codecFor(file, flags), { path, defaults: content });
    return true;
  } catch (error) {
    if (!(error instanceof PrefsError)) throw error;
    warn(`${withGivenNames(error.message)}; so the generated function does not write the defaults`);
    return false;
  }
}
