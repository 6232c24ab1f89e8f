// What a result lacks of its source.
import type { Table } from '../../index.js';
import { Failure } from '../command.js';
import { quotedKey } from '../keys.js';
import { isTable, toJson, typeOf } from '../values.js';
import { differences, type Difference } from './differences.js';
import type { Draft } from './drafting.js';
import type { Source } from './reading.js';

/** How much of a line a warning quotes. */
const LONGEST_QUOTE = 40;

/** The warnings. A value that is missing altogether is a `Failure`. */
export function lossesOf(source: Source, draft: Draft, format: string): string[] {
  const [before, after] = [source.extras, draft.extras];
  const warnings = draft.differences.map((difference) => describe(difference, format));

  const comments = lostLines(before.comments, after.comments).length;
  if (comments > 0) {
    const lines = comments === 1 ? '1 line of comment is' : `${comments} lines of comment are`;
    const hint = format === 'json' ? '; jsonc would keep them' : '';
    warnings.push(`${lines} left out, which ${format} cannot hold${hint}`);
  }

  const [line] = lostLines(before.surroundings, after.surroundings);
  if (line !== undefined) {
    const start = JSON.stringify(line.slice(0, LONGEST_QUOTE));
    warnings.push(`the text around the data is left out, starting with ${start}`);
  }

  if (before.isComputed && !after.isComputed)
    warnings.push('references, variables and imports become the values that they have now');

  const tags = [...new Set(lostLines(before.tags, after.tags))];
  if (tags.length > 0)
    warnings.push(`tags are left out, and only their values are kept: ${tags.join(', ')}`);

  const metadata = lostKeys(before.metadata, after.metadata);
  if (metadata.length > 0)
    warnings.push(`metadata is left out, which ${format} cannot hold: ${metadata.join(', ')}`);
  return warnings;
}

function lostLines(before: readonly string[], after: readonly string[]): string[] {
  const kept = new Set(after);
  return before.filter((line) => !kept.has(line));
}

function lostKeys(before: Table, after: Table): string[] {
  return [...differences(before, after)]
    .filter(({ meant }) => !isTable(meant) || Object.keys(meant).length > 0)
    .map(({ path }) => quotedKey(path));
}

function describe({ path, meant, found }: Difference, format: string): string {
  const key = quotedKey(path);
  if (found === undefined)
    throw new Failure(
      `cannot write ${key}: ${format} cannot store this ${typeOf(meant)}; remove it, or choose another format`,
    );
  // A default helps only where the type has changed, and MessagePack is read without any.
  if (format === 'msgpack' || typeOf(found) === typeOf(meant))
    return `${key} reads back as the ${typeOf(found)} ${toJson(found, '')}`;
  return `${key} reads back as ${typeOf(meant)} only under a default of that type; without one, ${format} gives ${typeOf(found)}`;
}
