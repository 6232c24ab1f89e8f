// The result of a conversion, made and read back before anything is written where the user sees it.
import { basename, resolve } from 'node:path';
import {
  PrefsError,
  runeCodec,
  stringify,
  type Codec,
  type CodecName,
  type RuneOptions,
  type Table,
} from '../../index.js';
import { codecFor, extensionOf, optionsFor, type FormatName } from '../formats.js';
import { bytesOf, memoryPath, open, writeMemory } from '../memory.js';
import { isTable } from '../values.js';
import { differences, type Difference } from './differences.js';
import { extrasOf, NO_EXTRAS, type Extras } from './extras.js';
import { pack, unpack } from './message-pack.js';
import type { Source } from './reading.js';
import { replaceFile } from './replacing.js';
import { STANDARD_OUTPUT, type Output, type Side } from './sides.js';
import { standInsFor } from './stand-ins.js';

export interface Draft {
  readonly bytes: Uint8Array;
  /** For a reader that has no defaults. */
  readonly differences: readonly Difference[];
  readonly extras: Extras;
  save(path: string): void;
}

export function draftOf(source: Source, { file, format, flags }: Output): Draft {
  if (format === 'msgpack') return packed(source.values);
  if (format === 'rune-export') return runeExport(source);
  return written(source, { file, format, flags });
}

function packed(values: Table): Draft {
  const bytes = pack(values);
  return {
    bytes,
    differences: [...differences(values, unpack(bytes, 'the result'))],
    extras: NO_EXTRAS,
    save: (path) => replaceFile(path, bytes),
  };
}

function runeExport(source: Source): Draft {
  const entries = Object.entries(source.values);
  const globals = Object.fromEntries(entries.filter(([, value]) => !isTable(value)));
  const items = Object.fromEntries(entries.filter(([, value]) => isTable(value)));
  const metadata = source.format === 'rune' ? source.extras.metadata : {};
  const values = {
    ...(hasKeys(globals) && { globals }),
    items,
    ...(hasKeys(metadata) && { metadata }),
  };
  const json = { file: STANDARD_OUTPUT, format: 'json', flags: { format: 'json' } } as const;
  const draft = written({ format: 'json', values, extras: NO_EXTRAS }, json);
  return { ...draft, extras: { ...NO_EXTRAS, metadata } };
}

function written(source: Source, output: Side<FormatName>): Draft {
  const { file, format } = output;
  // The name counts: it makes cola Markdown, and lets JSON have comments.
  const name = file === STANDARD_OUTPUT ? `output${extensionOf(format)}` : basename(resolve(file));
  const path = memoryPath(name);
  const codec = codecOf(source, output);
  store(source, path, codec);
  const result = open({ path, codec, readOnly: true, checkTypes: false });
  return {
    bytes: bytesOf(path),
    differences: [...differences(source.values, result.content)],
    extras: extrasOf(result, codec),
    save: (target) => result.saveAs(target, codec),
  };
}

function codecOf(source: Source, { file, format, flags }: Side<FormatName>): CodecName | Codec {
  if (format !== 'rune' || source.format !== 'rune') return codecFor(file, flags);
  const { metadata } = source.extras;
  const options = optionsFor(file, flags) as RuneOptions | undefined;
  return runeCodec({ ...options, metadata: { ...metadata, ...options?.metadata } });
}

function store({ values, saveAs }: Source, path: string, codec: CodecName | Codec): void {
  let refusal: unknown;
  for (const defaults of standInsFor(values)) {
    try {
      if (saveAs) saveAs(path, codec, defaults);
      else writeMemory(path, stringify(values, codec, { path, defaults }));
      return;
    } catch (error) {
      if (!(error instanceof PrefsError) || error.code !== 'UNSUPPORTED') throw error;
      refusal = error;
    }
  }
  throw refusal;
}

function hasKeys(table: Table): boolean {
  return Object.keys(table).length > 0;
}
