import type { Pair, Printer, Section, Site, Slot } from '../../document/codec.js';
import { unsupported } from '../../document/format.js';
import { isBlank } from '../../document/tree/lines.js';
import { defaultAt } from '../../model/defaults.js';
import type { Path, Segment } from '../../model/path.js';
import { isArray, isTable, type Value } from '../../model/value.js';
import { scalarIn } from './scalars.js';
import { checkPair, isHarmedByBlanks, spellKey, spellScalar, spellSection } from './spelling.js';

type Children = readonly (readonly [Segment, Value])[];

export const printer: Printer = {
  key(path, slot) {
    if (slot.entry.form === 'header') return spellSection(path);
    const key = spellKey(slot.path);
    checkPair(key, slot.previous, slot.path);
    return key;
  },

  value(value, slot) {
    if (isTable(value) || isArray(value)) return undefined;
    const { file, path, entry, previous } = slot;
    const spelled = spellScalar(value, path, previous);
    checkPair(keyIn(slot), spelled, path);
    // An entry that is written anew has its comment above it, and nothing behind its value.
    if (isBlank(file.text.charCodeAt(entry.end)) && isHarmedByBlanks(spelled, previous))
      return undefined;
    const delimiter = file.text.slice(entry.keyEnd, entry.valueStart);
    const lacksGap = previous === '' && delimiter.endsWith(':');
    return lacksGap ? { lines: [spelled], delimiter: `${delimiter} ` } : { lines: [spelled] };
  },

  members(members, site) {
    const sections: Section[] = [];
    if (site.block) return { pairs: printBody(members, site.path, site, sections), sections };
    printSection(members, site.path, site, sections);
    return { pairs: [], sections };
  },

  numbered(elements, site) {
    const sections: Section[] = [];
    return { pairs: printBody(elements, site.path, site, sections), sections };
  },

  readBack(spelled) {
    const [value, length] = scalarIn(spelled);
    return length === spelled.length ? value : undefined;
  },
};

function keyIn({ file, entry }: Slot): string {
  return file.text.slice(entry.keyStart, entry.keyEnd);
}

/** A table that holds only tables needs no header. An array has one, to hold its comments. */
function printSection(children: Children, path: Path, site: Site, sections: Section[]): void {
  const header = `[${spellSection(path)}]`;
  const below: Section[] = [];
  const pairs = printBody(children, path, site, below);
  if (pairs.length > 0 || typeof children[0]?.[0] !== 'string') sections.push({ header, pairs });
  for (const section of below) sections.push(section);
}

/** The pairs of a table or an array. What nests in it goes into `sections`. */
function printBody(children: Children, path: Path, site: Site, sections: Section[]): Pair[] {
  const pairs: Pair[] = [];
  for (const [segment, value] of children) {
    const at = [...path, segment];
    if (isTable(value)) printSection(Object.entries(value), at, site, sections);
    else if (isArray(value)) printSection(elementsOf(value, at, site), at, site, sections);
    else {
      // A twin lends its quotes or its lack of them, but not the style of a number.
      const model = typeof value === 'string' ? site.twinValue : undefined;
      const [key, spelled] = [spellKey(at), spellScalar(value, at, model)];
      checkPair(key, spelled, at);
      pairs.push({ lines: [headOf(key, site) + spelled] });
    }
  }
  return pairs;
}

/** A key with its colon. One that is written anew keeps its quotes and spacing. */
function headOf(key: string, site: Site): string {
  const { file, replaces: old } = site;
  const oldKey =
    old?.form === 'pair' && old.valueStart < old.end && file.text.slice(old.keyStart, old.keyEnd);
  if (old && (oldKey === key || oldKey === `"${key}"`))
    return file.text.slice(old.keyStart, old.valueStart);
  return key + site.delimiter(key, ': ');
}

function elementsOf(array: readonly Value[], path: Path, { file }: Site): Children {
  if (isArray(defaultAt(file.context.defaults, path))) return [...array.entries()];
  throw unsupported(
    path,
    'mimi writes an array as a section keyed from 1, which would read back as a table; ' +
      'give it an array as its default',
  );
}
