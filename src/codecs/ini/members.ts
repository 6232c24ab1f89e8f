// New keys and sections.
import type {
  Lines,
  Member,
  Pair,
  Printed,
  Section,
  Site,
  Surroundings,
} from '../../document/codec.js';
import { unsupported } from '../../document/format.js';
import { defaultAt } from '../../model/defaults.js';
import { describe } from '../../model/describe.js';
import type { Path } from '../../model/path.js';
import { isArray, isScalar, isTable, kindOf, type Scalar, type Value } from '../../model/value.js';
import { hasJson, type Dialect } from './dialect.js';
import { spellHeader, spellKey } from './name-spelling.js';
import type { Suffix } from './names.js';
import { keyOf } from './replacing.js';
import { delimiterFor } from './spacing.js';
import { readsAs } from './trial.js';
import {
  isFlatList,
  listSpellings,
  needsJson,
  scalarSpellings,
  spellJson,
} from './value-spelling.js';

/** Prints the members for one site. A key is given as its whole path, and how much of it is spelt. */
export class MemberPrinter {
  readonly #sections: Section[] = [];

  constructor(
    private readonly site: Site,
    private readonly dialect: Dialect,
  ) {}

  print(members: readonly Member[]): Printed {
    const { block, path, prefix, continues } = this.site;
    if (!block) this.#section(members, path);
    const pairs = !block
      ? []
      : continues
        ? members.flatMap((member) => this.#elements(member))
        : this.#pairs(members, path, prefix.length);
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
    return members.flatMap(([key, value]) => this.#member([...table, key], spelt + 1, value));
  }

  #member(path: Path, length: number, value: Value): Pair[] {
    const { keyNesting, sectionNesting } = this.dialect;
    if (isScalar(value))
      return [
        needsJson(value) && hasJson(this.dialect)
          ? this.#json(path, length, value)
          : this.#scalar(path, length, '', value),
      ];
    if (isArray(value)) return this.#array(path, length, value);
    const members = Object.entries(value);
    const isFlat = sectionNesting === 'flat';
    const isKeyed = keyNesting !== 'none' && (isFlat || path.length > 1);
    if (isKeyed && members.length > 0) return this.#pairs(members, path, length);
    if (isFlat || (isKeyed && hasJson(this.dialect))) return [this.#json(path, length, value)];
    this.#section(members, path);
    return [];
  }

  #array(path: Path, length: number, list: readonly Value[]): Pair[] {
    const { site, dialect } = this;
    const old =
      site.replaces?.form === 'pair' ? keyOf(site.file.text, site.replaces, dialect) : undefined;
    const wasNumbered = old !== undefined && old.path[length] === '0' && list.length > 0;
    if (wasNumbered || (!isFlatList(list) && !hasJson(dialect))) {
      return list.flatMap((item, index) => this.#member([...path, index], length + 1, item));
    }
    if (!isFlatList(list)) return [this.#json(path, length, list)];

    // The programs that repeat a key do not read key[].
    const wasList = old?.suffix === '' && (old.isElement || isArray(this.#defaultAt(path)));
    const form = wasList
      ? 'repeat'
      : (dialect.style.arrays ?? dialect.usualStyle.arrays ?? 'brackets');
    if (form === 'brackets' && list.length === 0)
      return [this.#pair(this.#head(path, length, '[]'), [''])];
    if (form === 'brackets' || (form === 'repeat' && list.length > 1)) {
      return list.map((item) =>
        this.#scalar(path, length, form === 'brackets' ? '[]' : '', item, true),
      );
    }
    const pair = this.#first(
      path,
      length,
      '',
      list,
      listSpellings(list, undefined, form, dialect),
      false,
    );
    if (pair) return [pair];
    throw unsupported(
      path,
      `in the form '${form}' this list would not read back; give the key an array default, and elements that are plain text`,
    );
  }

  /** Further entries for an array. None if they would have to be JSON, which takes the whole array. */
  #elements([key, list]: Member): Pair[] {
    const { file, sibling, path, prefix } = this.site;
    if (!sibling || !isFlatList(list)) return [];
    const suffix = keyOf(file.text, sibling, this.dialect).suffix === '[]' ? '[]' : '';
    return list.map((item) => this.#scalar([...path, key], prefix.length + 1, suffix, item, true));
  }

  #scalar(path: Path, length: number, suffix: Suffix, value: Scalar, isElement = false): Pair {
    const { site, dialect } = this;
    const fallback = this.#defaultAt(path) ?? null;
    if (value === true && dialect.style.bareKeys && !isElement && typeof fallback !== 'string') {
      const key = spellKey(path, length, suffix, site.file, dialect);
      const frame = { before: key, after: '', fallback, isElement };
      if (readsAs(value, [''], frame, dialect)) return this.#pair(key, ['']);
    }
    const pair = this.#first(
      path,
      length,
      suffix,
      value,
      scalarSpellings(value, undefined, dialect),
      isElement,
    );
    if (pair) return pair;
    const isOtherType =
      fallback !== null && kindOf(fallback) !== kindOf(value) && typeof fallback !== 'object';
    if (isOtherType && !isElement && site.replaces && hasJson(dialect))
      return this.#json(path, length, value);
    // A value that has moved here from another key takes the type of this one's default.
    const [plain] = isOtherType ? scalarSpellings(value, undefined, dialect) : [];
    if (plain) return this.#pair(this.#head(path, length, suffix), plain);
    throw unsupported(
      path,
      `in this dialect of INI, ${describe(value)} would not read back; give the key a default of its type, or store other text`,
    );
  }

  /** The first spelling that reads back, and if one can, the first that does so without a default too. */
  #first(
    path: Path,
    length: number,
    suffix: Suffix,
    value: Value,
    spellings: readonly Lines[],
    isElement: boolean,
  ): Pair | undefined {
    const head = this.#head(path, length, suffix);
    const own = this.#defaultAt(path);
    const fallback = isElement ? (isArray(own) ? own[0] : undefined) : own;
    const after = `${this.dialect.style.lineEnd ?? ''}\nnext=1`;
    const fits = (lines: Lines, by: Value | undefined): boolean =>
      readsAs(value, lines, { before: head, after, fallback: by, isElement }, this.dialect);
    const lines =
      spellings.find(
        (each) => fits(each, fallback) && (fallback === undefined || fits(each, undefined)),
      ) ?? spellings.find((each) => fits(each, fallback));
    return lines && this.#pair(head, lines);
  }

  #json(path: Path, length: number, value: Value): Pair {
    if (!hasJson(this.dialect))
      throw unsupported(
        path,
        `where brackets nest keys, INI has no way to say ${isTable(value) ? 'an empty table' : describe(value)}; leave it out`,
      );
    return { lines: [this.#head(path, length, '[json]') + spellJson(value, path)] };
  }

  #head(path: Path, length: number, suffix: Suffix): string {
    const key = spellKey(path, length, suffix, this.site.file, this.dialect);
    return key + delimiterFor(key, this.site, this.dialect);
  }

  #pair(head: string, [first = '', ...below]: Lines): Pair {
    const line = first === '' && !this.dialect.padsEntries ? head.trimEnd() : head + first;
    return { lines: [line + (this.dialect.style.lineEnd ?? ''), ...below] };
  }

  #defaultAt(path: Path): Value | undefined {
    return defaultAt(this.site.file.context.defaults, path);
  }
}

const nestedHeaders = new WeakMap<Surroundings, string>();

/** The inside of a header whose form new ones follow: the sibling's, or the file's first that nests. */
function headerLike({ file, sibling }: Site): string {
  const owner = sibling?.block.owner;
  const near = owner ? file.text.slice(owner.keyStart, owner.keyEnd) : '';
  if (/\]\[| "|\./.test(near)) return near;
  const nested =
    nestedHeaders.get(file) ??
    /^[ \t]{0,80}\[([^\r\n\]]{1,200}(?:\]\[| "|\.)[^\r\n]{0,200})\]/m.exec(file.text)?.[1] ??
    '';
  nestedHeaders.set(file, nested);
  return nested || near;
}
