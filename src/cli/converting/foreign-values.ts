// Checking values that none of the library's parsers has made.
import { defineCodec, parse, PrefsError, type Table } from '../../index.js';
import { Failure } from '../command.js';

/** A copy of `input`, or a `Failure` with the key of what is no value. `name` is its origin. */
export function tableFrom(input: unknown, name: string): Table {
  // The library checks whatever a codec gives it.
  const codec = defineCodec({ name, extensions: [], parse: () => input, stringify: () => '' });
  try {
    return parse(name, codec);
  } catch (error) {
    if (!(error instanceof PrefsError)) throw error;
    throw new Failure(`${name}: ${(error.cause instanceof Error ? error.cause : error).message}`);
  }
}
