// The option `schemaFile`: STEM.schema.json beside the file.
import { basename, dirname, extname, join } from 'node:path';
import type { Format } from '../../document/format.js';
import { PrefsError } from '../../model/errors.js';
import { invalidOption } from '../../model/options.js';
import { sameBytes } from '../../storage/bytes.js';
import { encode, PLAIN_UTF8 } from '../../storage/encoding.js';
import type { Config } from '../config.js';
import { ReservedKey } from '../reserved-key.js';

export function schemaPathOf(path: string): string {
  return join(dirname(path), `${basename(path, extname(path))}.schema.json`);
}

/** How a file in the same folder refers to it. */
export function addressOf(schemaPath: string): string {
  return `./${encodeURIComponent(basename(schemaPath))}`;
}

export function schemaKeyOf(format: Format): ReservedKey {
  const key = new ReservedKey(['$schema'], format, 'it points to the schema file; use another key');
  if (!key.isInTheWay(format.context.defaults)) return key;
  throw invalidOption(
    'schemaFile',
    'the key $schema is reserved for this option: remove it from the defaults',
  );
}

/** Writes it if it differs. A failure is given and not thrown, since the app works without it. */
export function refreshSchemaFile({
  schemaFile,
  jsonSchema,
  readOnly,
}: Config): PrefsError | undefined {
  if (!schemaFile || readOnly) return undefined;
  const { bytes } = encode(`${JSON.stringify(jsonSchema(), undefined, 2)}\n`, PLAIN_UTF8);
  try {
    if (!sameBytes(schemaFile.read(), bytes)) schemaFile.locked((writer) => writer.write(bytes));
    return undefined;
  } catch (error) {
    if (error instanceof PrefsError) return error;
    throw error;
  }
}
