import type { Codec } from '../document/codec.js';
import type { Context } from '../document/context.js';
import { unsupported } from '../document/format.js';
import type { Tree } from '../document/tree/tree.js';
import { describe } from '../model/describe.js';
import { equal } from '../model/equal.js';
import { messageOf, PrefsError } from '../model/errors.js';
import { takeTable } from '../model/intake.js';
import { DEFAULT_LIMITS } from '../model/limits.js';
import { checkOptions, FUNCTION, listOf, rule, TEXT } from '../model/options.js';
import { ParseError } from '../model/parse-error.js';
import { placed } from '../model/position.js';
import type { Table, Value } from '../model/value.js';

/** A file format, defined by two plain functions. */
export interface CodecDefinition {
  readonly name: string;
  /** The file extensions, such as `['.yaml', '.yml']`. */
  readonly extensions: readonly string[];
  /** Parses text into a plain object. Any error that it throws becomes a `ParseError`. */
  parse(text: string, context: Context): unknown;
  stringify(table: Table, context: Context): string;
}

const RULES = {
  name: TEXT,
  extensions: listOf(
    rule(
      'an extension such as ".yaml"',
      (value) => typeof value === 'string' && /^\.?[^./\\]/.test(value),
    ),
  ),
  parse: FUNCTION,
  stringify: FUNCTION,
};

const SAMPLES = { null: null, date: new Date(0), bytes: Uint8Array.of(1) };

/**
 * Creates a codec for any other format. Each edit rewrites the whole file, so comments are lost.
 */
export function defineCodec(definition: CodecDefinition): Codec {
  checkOptions('defineCodec', definition, RULES, Object.keys(RULES));
  let lacks: Codec['lacks'] | undefined;
  return {
    name: definition.name,
    extensions: definition.extensions.map((extension) => extension.replace(/^\.?/, '.')),
    get lacks() {
      return (lacks ??= (['null', 'date', 'bytes'] as const).filter(
        (kind) => !holds(definition, SAMPLES[kind]),
      ));
    },
    printer: { file: (table, context) => print(definition, table, context) },
    read(tree) {
      for (const [key, value] of Object.entries(parsed(definition, tree))) {
        tree.root.members.set(key, tree.leaf(undefined, value));
      }
    },
  };
}

function parsed(definition: CodecDefinition, tree: Tree): Table {
  // Many parsers refuse an empty text, but an empty file simply has no keys.
  if (tree.text.trim() === '') return {};
  try {
    return takeTable(definition.parse(tree.text, tree.context), tree.context.limits.depth);
  } catch (cause) {
    if (cause instanceof ParseError || (cause instanceof PrefsError && cause.code === 'LIMIT'))
      throw cause;
    const { line, column } = Object(cause) as { line?: unknown; column?: unknown };
    const place = { file: tree.context.path, line: counted(line), column: counted(column) };
    throw new ParseError(placed(place, `not valid ${definition.name}: ${messageOf(cause)}`), {
      ...place,
      cause,
    });
  }
}

function counted(position: unknown): number {
  return typeof position === 'number' && position >= 1 ? position : 1;
}

function print(definition: CodecDefinition, table: Table, context: Context): string {
  let text: unknown;
  try {
    text = definition.stringify(table, context);
  } catch (cause) {
    throw unsupported([], `${definition.name} cannot write it: ${messageOf(cause)}`, cause);
  }
  if (typeof text === 'string') return text;
  throw new PrefsError(
    'INVALID_OPTION',
    `stringify of ${definition.name} must return a string, not ${describe(text)}`,
  );
}

/** Tests whether a value survives a round trip. A definition cannot declare the types it lacks. */
function holds(definition: CodecDefinition, sample: Value): boolean {
  const context = {
    path: undefined,
    defaults: {},
    env: {},
    readFile: () => undefined,
    limits: DEFAULT_LIMITS,
  };
  try {
    const text = definition.stringify({ key: sample }, context);
    return equal(takeTable(definition.parse(text, context), DEFAULT_LIMITS.depth).key, sample);
  } catch {
    return false;
  }
}
