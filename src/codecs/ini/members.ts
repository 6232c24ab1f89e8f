// New keys and sections.
import type { Lines, Member, Pair, Printed, Section, Site } from '../../document/codec.js';
import { unsupported } from '../../document/format.js';
import { defaultAt } from '../../model/defaults.js';
import { describe } from '../../model/describe.js';
import type { Path, Segment } from '../../model/path.js';
import { isArray, isScalar, isTable, kindOf, type Scalar, type Value } from '../../model/value.js';
import { hasJson, type Dialect } from './dialect.js';
import { headerLike, spellHeader, spellKey } from './name-spelling.js';
import { quoteToFollow } from './neighbours.js';
import type { Suffix } from './statements.js';
import { keyOf } from './replacing.js';
import { firstElement } from './scalars.js';
import { delimiterFor } from './spacing.js';
import { asWritten, readsAs } from './trial.js';
import {
  isFlatList,
  listSpellings,
  needsJson,
  scalarSpellings,
  spellingsAmong,
  spellJson,
} from './value-spelling.js';

/** The key of a new entry. */
interface Key {
  /** From the top of the file. */
  readonly path: Path;
  /** How many of the last segments it spells. */
  readonly length: number;
  readonly suffix: Suffix;
  /** The entry is one of several that make the array at `path`. */
  readonly isElement: boolean;
}

/** Prints the members for one site. */
export class MemberPrinter {
  readonly #sections: Section[] = [];
  readonly #quote: string | undefined;

  constructor(
    private readonly site: Site,
    private readonly dialect: Dialect,
  ) {
    this.#quote = quoteToFollow(site, dialect);
  }

  print(members: readonly Member[]): Printed {
    const { block, path, prefix, continues } = this.site;
    let pairs: Pair[] = [];
    if (!block) this.#section(members, path);
    else if (continues) pairs = members.flatMap((member) => this.#furtherElements(member));
    else pairs = this.#pairs(members, path, prefix.length);
    return { pairs, sections: this.#sections };
  }

  numbered(elements: readonly (readonly [number, Value])[]): Printed {
    const { path, prefix } = this.site;
    const pairs = elements.flatMap(([index, item]) =>
      this.#member(keyBelow(path, prefix.length, index), item),
    );
    return { pairs, sections: this.#sections };
  }

  /** A table that holds only tables needs no header. */
  #section(members: readonly Member[], path: Path): void {
    const index = this.#sections.length;
    const pairs = this.#pairs(members, path, 0);
    if (pairs.length === 0 && members.length > 0) return;
    const { site, dialect } = this;
    this.#sections.splice(index, 0, {
      header: `[${spellHeader(path, headerLike(site), site.file, dialect)}]`,
      pairs,
    });
  }

  #pairs(members: readonly Member[], table: Path, spelt: number): Pair[] {
    return members.flatMap(([name, value]) => this.#member(keyBelow(table, spelt, name), value));
  }

  #member(key: Key, value: Value): Pair[] {
    const { dialect } = this;
    if (isArray(value)) return this.#array(key, value);
    if (isScalar(value)) {
      const isJson = hasJson(dialect) && needsJson(value, this.#defaultOf(key), dialect);
      return [isJson ? this.#json(key, value) : this.#lone(key, value)];
    }
    const members = Object.entries(value);
    const isFlat = dialect.sectionNesting === 'flat';
    const isKeyed = dialect.keyNesting !== 'none' && (isFlat || key.path.length > 1);
    if (isKeyed && members.length > 0) return this.#pairs(members, key.path, key.length);
    if (isFlat || (isKeyed && hasJson(dialect))) return [this.#json(key, value)];
    this.#section(members, key.path);
    return [];
  }

  #array(key: Key, list: readonly Value[]): Pair[] {
    const { site, dialect } = this;
    const { path, length } = key;
    const old =
      site.replaces?.form === 'pair' ? keyOf(site.file.text, site.replaces, dialect) : undefined;
    const wasNumbered = old?.path[length] === '0' && list.length > 0;
    const isFlat = isFlatList(list, firstElement(this.#defaultOf(key)), dialect);
    if (wasNumbered || (!isFlat && !hasJson(dialect))) {
      return list.flatMap((item, index) => this.#member(keyBelow(path, length, index), item));
    }
    if (!this.#fitsEntries(key, list)) return [this.#json(key, list)];

    // The programs that repeat a key do not read key[].
    const wasList = old?.suffix === '' && (old.isElement || isArray(this.#defaultOf(key)));
    const form = wasList ? 'repeat' : (dialect.arrayForm ?? 'brackets');
    if (form === 'brackets' && list.length === 0)
      return [this.#pair(this.#head({ ...key, suffix: '[]' }), [''])];
    if (form === 'brackets') return this.#elements(key, '[]', list);
    if (form === 'repeat' && list.length > 1) return this.#elements(key, '', list);
    const pair = this.#best(key, list, listSpellings(list, undefined, form, dialect));
    if (pair) return [pair];
    throw unsupported(
      path,
      `in the form '${form}' this list would not read back; give the key an array default, and elements that are plain text`,
    );
  }

  /** None if they would have to be JSON, which takes the whole array. */
  #furtherElements([name, list]: Member): Pair[] {
    const { file, sibling, path, prefix } = this.site;
    const key = keyBelow(path, prefix.length, name);
    if (!sibling || !this.#fitsEntries(key, list)) return [];
    const suffix = keyOf(file.text, sibling, this.dialect).suffix === '[]' ? '[]' : '';
    return this.#elements(key, suffix, list);
  }

  /** Whether a list needs no JSON, not even to keep the default from changing an element's type. */
  #fitsEntries(key: Key, list: Value): list is readonly Scalar[] {
    const element: Key = { ...key, suffix: '[]', isElement: true };
    const fallback = this.#defaultOf(element);
    if (!isFlatList(list, fallback, this.dialect)) return false;
    const isRetyped = (item: Scalar): boolean =>
      isOtherType(item, fallback) && !this.#scalar(element, item);
    return !hasJson(this.dialect) || !list.some(isRetyped);
  }

  #elements(key: Key, suffix: Suffix, list: readonly Scalar[]): Pair[] {
    const element = { ...key, suffix, isElement: true };
    return list.map((item) => this.#scalar(element, item) ?? refuse(key, item));
  }

  /** A scalar that is all of its key's value. */
  #lone(key: Key, value: Scalar): Pair {
    const { site, dialect } = this;
    const fallback = this.#defaultOf(key);
    const pair = this.#bareKey(key, value) ?? this.#scalar(key, value);
    if (pair) return pair;
    if (!isOtherType(value, fallback)) return refuse(key, value);
    if (!site.isRetyped(key.path) && hasJson(dialect)) return this.#json(key, value);
    const [plain] = scalarSpellings(value, undefined, dialect);
    return plain ? this.#pair(this.#head(key), plain) : refuse(key, value);
  }

  /** `true` as a key alone, if the style asks for that. */
  #bareKey(key: Key, value: Scalar): Pair | undefined {
    const { dialect } = this;
    if (value !== true || !dialect.style.bareKeys) return undefined;
    const before = this.#spelled(key);
    const frame = { before, after: '', fallback: this.#defaultOf(key), isElement: false };
    return readsAs(value, [''], frame, dialect) ? this.#pair(before, ['']) : undefined;
  }

  #scalar(key: Key, value: Scalar): Pair | undefined {
    return this.#best(key, value, spellingsAmong(this.#quote, value, this.dialect));
  }

  /** The first spelling that reads back, and if one can, the first that does so without a default too. */
  #best(key: Key, value: Value, spellings: Iterable<Lines>): Pair | undefined {
    const { dialect } = this;
    const head = this.#head(key);
    const fallback = this.#defaultOf(key);
    const after = `${dialect.style.lineEnd ?? ''}\nnext=1`;
    const fits = (lines: Lines, by: Value | undefined): boolean =>
      readsAs(
        value,
        lines,
        { before: head, after, fallback: by, isElement: key.isElement },
        dialect,
      );
    let needsDefault: Lines | undefined;
    for (const lines of spellings) {
      if (!fits(lines, fallback)) continue;
      if (fallback === undefined || fits(lines, undefined)) return this.#pair(head, lines);
      needsDefault ??= lines;
    }
    return needsDefault && this.#pair(head, needsDefault);
  }

  #json(key: Key, value: Value): Pair {
    if (!hasJson(this.dialect))
      throw unsupported(
        key.path,
        `where brackets nest keys, INI cannot store ${isTable(value) ? 'an empty table' : describe(value)}; leave it out`,
      );
    return { lines: [this.#head({ ...key, suffix: '[json]' }) + spellJson(value, key.path)] };
  }

  #head(key: Key): string {
    const spelled = this.#spelled(key);
    return spelled + delimiterFor(spelled, this.site, this.dialect);
  }

  #spelled({ path, length, suffix }: Key): string {
    return spellKey(path, length, suffix, this.site.file, this.dialect);
  }

  #pair(head: string, [first = '', ...below]: Lines): Pair {
    const line = first === '' && !this.dialect.padsEntries ? head.trimEnd() : head + first;
    return { lines: [line + (this.dialect.style.lineEnd ?? ''), ...below] };
  }

  #defaultOf({ path, isElement }: Key): Value | undefined {
    const fallback = defaultAt(this.site.file.context.defaults, path);
    return isElement ? firstElement(fallback) : fallback;
  }
}

/** The key of a child of `parent`, of whose path `spelt` segments have to be spelt with it. */
function keyBelow(parent: Path, spelt: number, segment: Segment): Key {
  return { path: [...parent, segment], length: spelt + 1, suffix: '', isElement: false };
}

function isOtherType(value: Scalar, fallback: Value | undefined): boolean {
  const written = asWritten(fallback) ?? null;
  return written !== null && !isTable(written) && kindOf(written) !== kindOf(value);
}

function refuse({ path }: Key, value: Scalar): never {
  throw unsupported(
    path,
    `in this dialect of INI, ${describe(value)} would not read back; give the key a default of its type, or store other text`,
  );
}
