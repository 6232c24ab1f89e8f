// Reading the path that a key or a header spells.
import { skipBlanks, skipBlanksBack } from '../../document/tree/lines.js';
import { childOf } from '../../model/path.js';
import { isTable, type Table, type Value } from '../../model/value.js';
import { hasJson, type Dialect } from './dialect.js';
import { splitOutside } from './runs.js';
import type { KeyName, Suffix } from './statements.js';
import { isWord, wordLength } from './words.js';

export function trimmed(text: string): string {
  return text.slice(skipBlanks(text, 0), skipBlanksBack(text, text.length));
}

export function readKey(spelled: string, dialect: Dialect): KeyName {
  const suffix = suffixOf(spelled, dialect);
  const stem = suffix && trimmedEnd(spelled.slice(0, -suffix.length), dialect);
  const parts = partsOf(suffix ? stem : spelled, dialect);
  return { path: parts.map((part) => readName(part, dialect)), suffix };
}

function trimmedEnd(stem: string, { padsEntries }: Dialect): string {
  return padsEntries ? stem : trimmed(stem);
}

function suffixOf(spelled: string, dialect: Dialect): Suffix {
  if (!spelled.endsWith(']') || spelled.lastIndexOf('[') < 1) return '';
  if (spelled.endsWith('[]')) return '[]';
  return hasJson(dialect) && spelled.endsWith('[json]') ? '[json]' : '';
}

function partsOf(stem: string, dialect: Dialect): string[] {
  const { keyNesting, quoting } = dialect;
  if (keyNesting === 'none') return [stem];
  if (keyNesting !== 'brackets') {
    const parts = splitOutside(stem, keyNesting, quoting.runs).map(trimmed);
    return parts.length === 1 || parts.includes('') ? [stem] : parts;
  }
  const [first = '', ...rest] = splitOutside(stem, '[', quoting.runs).map(trimmed);
  const inner = rest.map((part) => (part.endsWith(']') ? trimmed(part.slice(0, -1)) : ''));
  return first === '' || rest.length === 0 || inner.includes('') ? [stem] : [first, ...inner];
}

/** The path of a header, from what stands between its outer brackets. An empty one has none. */
export function readHeader(content: string, dialect: Dialect): readonly string[] | undefined {
  const { quoting, sectionNesting, padsSections } = dialect;
  const tidy = (text: string): string => (padsSections ? text : trimmed(text));
  const whole = tidy(content);
  if (whole === '') return undefined;
  if (/^[A-Za-z\d]+$/.test(whole)) return [readName(whole, dialect)];

  const groups = splitOutside(content, '][', quoting.runs).map(tidy);
  const isGroup = (group: string): boolean =>
    unquoted(group, dialect) !== undefined || /^[^[\]]+$/.test(group);
  if (groups.length > 1 && groups.every(isGroup))
    return groups.map((group) => readName(group, dialect));

  const word = whole.slice(0, wordLength(whole));
  const rest = (word && /^[ \t]+(".*")$/s.exec(whole.slice(word.length))?.[1]) ?? '';
  const subsection =
    quoting.runs === 'none' ? /^"([^"]*)"$/.exec(rest)?.[1] : unquoted(rest, dialect);
  if (subsection !== undefined) return [readName(word, dialect), subsection];

  const nests = sectionNesting !== 'none' && sectionNesting !== 'flat';
  const words = nests ? whole.split(sectionNesting) : [];
  const names = words.length > 1 && words.every((name) => isWord(name)) ? words : [whole];
  return names.map((name) => readName(name, dialect));
}

function readName(spelled: string, dialect: Dialect): string {
  return unquoted(spelled, dialect) ?? (dialect.lowerCase ? spelled.toLowerCase() : spelled);
}

function unquoted(spelled: string, { quoting }: Dialect): string | undefined {
  const first = spelled.charAt(0);
  if ((first !== '"' && first !== "'") || !spelled.endsWith(first)) return undefined;
  const read = quoting.read(spelled);
  return typeof read !== 'string' && read.quoted ? read.text : undefined;
}

const spellings = new WeakMap<Table, ReadonlyMap<string, string>>();

/** A path that was folded to lower case, with each name as the defaults spell it if they have it. */
export function asInDefaults(path: readonly string[], defaults: Value | undefined): string[] {
  let table = defaults;
  return path.map((folded) => {
    const name =
      isTable(table) && !Object.hasOwn(table, folded)
        ? (spellingsIn(table).get(folded) ?? folded)
        : folded;
    table = childOf(table, name);
    return name;
  });
}

function spellingsIn(table: Table): ReadonlyMap<string, string> {
  const known =
    spellings.get(table) ?? new Map(Object.keys(table).map((key) => [key.toLowerCase(), key]));
  spellings.set(table, known);
  return known;
}
