// What a result lacks of its source.
import { Failure } from '../command.js';
import { quotedKey } from '../keys.js';
import { isTable, toJson, typeOf } from '../values.js';
import { countLost } from './comments.js';
import { differences, type Difference } from './differences.js';
import type { Draft } from './drafting.js';
import type { Source } from './reading.js';

/** The warnings. A value that is missing altogether is a `Failure`. */
export function lossesOf(source: Source, draft: Draft, format: string): string[] {
  const warnings = draft.differences.map((difference) => describe(difference, format));
  const comments = countLost(source.comments, draft.comments);
  if (comments > 0) {
    const lines = comments === 1 ? '1 line of comment is' : `${comments} lines of comment are`;
    const cure = format === 'json' ? '; jsonc would keep them' : '';
    warnings.push(`${lines} left out, which ${format} cannot hold${cure}`);
  }
  const metadata = [...differences(source.metadata, draft.metadata)]
    .filter(({ meant }) => !isTable(meant) || Object.keys(meant).length > 0)
    .map(({ path }) => quotedKey(path));
  if (metadata.length > 0)
    warnings.push(`metadata is left out, which ${format} cannot hold: ${metadata.join(', ')}`);
  return warnings;
}

function describe({ path, meant, found }: Difference, format: string): string {
  const key = quotedKey(path);
  if (found === undefined)
    throw new Failure(
      `cannot write ${key}: ${format} has no place for this ${typeOf(meant)}; remove it, or choose another format`,
    );
  if (format === 'msgpack') return `${key} reads back as the ${typeOf(found)} ${toJson(found, '')}`;
  return `${key} reads back as ${typeOf(meant)} only under a default of that type; without one, ${format} gives ${typeOf(found)}`;
}
