// Writing keys and headers: the plainest spelling that reads back as the same path.
import type { Site } from '../../document/codec.js';
import type { Surroundings } from '../../document/context.js';
import { unsupported } from '../../document/format.js';
import { pathId, valueAt, type Path } from '../../model/path.js';
import type { Value } from '../../model/value.js';
import { strayInKeyHint } from '../scanning/strays.js';
import type { Dialect } from './dialect.js';
import { hasInvisibleEdge } from './invisible.js';
import { asInDefaults } from './names.js';
import type { Suffix } from './statements.js';
import { Scanner } from './scanner.js';
import { isWord } from './words.js';

/** The key for the last `length` segments of `path`. */
export function spellKey(
  path: Path,
  length: number,
  suffix: Suffix,
  { context }: Surroundings,
  dialect: Dialect,
): string {
  const { keyNesting, delimiters, owner } = dialect;
  const names = path.slice(-length).map(String);
  const defaults = valueAt(context.defaults, path.slice(0, -length));
  const readsAs = (key: string, wanted: readonly string[], wantedSuffix: Suffix): boolean => {
    const read = new Scanner(`${key}${delimiters.all[0]?.sign ?? ''} x`, dialect).next();
    return (
      read?.kind === 'assignment' &&
      read.keyEnd === key.length &&
      read.suffix === wantedSuffix &&
      isPath(read.path, wanted, defaults, dialect)
    );
  };
  const joined = ([first = '', ...rest]: readonly string[]): string =>
    first +
    rest.map((name) => (keyNesting === 'brackets' ? `[${name}]` : keyNesting + name)).join('') +
    suffix;
  const quotedIf = (needsQuotes: (name: string) => boolean): string =>
    joined(names.map((name) => (needsQuotes(name) ? quotedName(name, dialect) : name)));
  const given = names.map(
    (name, index) =>
      context.givenNames?.get(pathId(path.slice(0, path.length - length + index + 1))) ?? name,
  );
  const candidates = [
    ...(given.some((name, index) => name !== names[index]) ? [joined(given)] : []),
    quotedIf((name) => /["'\p{Cc}]/u.test(name)),
    quotedIf((name) => !isWord(name)),
    quotedIf(() => true),
  ];
  const key = candidates.find(
    (candidate) =>
      owner.key?.(candidate) !== false &&
      !strayInKeyHint(candidate) &&
      readsAs(candidate, names, suffix),
  );
  if (key !== undefined) return key;
  throw unsupported(
    path,
    `${owner.keyRule ?? 'this dialect of INI cannot write that key'}; rename it${dialect.lowerCase ? ', in lower case' : ''}`,
  );
}

/** What stands between the outer brackets of a header, in the form of the header `like` if that will do. */
export function spellHeader(
  path: Path,
  like: string,
  file: Surroundings,
  dialect: Dialect,
): string {
  const names = path.map(String);
  const [first = '', second = ''] = names;
  const careful = (name: string): string =>
    /["'[\];#\p{Cc}]/u.test(name) || hasInvisibleEdge(name) ? quotedName(name, dialect) : name;
  const groups = [
    careful,
    (name: string) => (/^[a-z\d_-]+$/.test(name) ? name : quotedName(name, dialect)),
  ].map((spell) => names.map(spell).join(']['));
  const subsection =
    names.length === 2 && isWord(first)
      ? [`${first} ${dialect.quoting.quoted(second)[0] ?? `"${second}"`}`]
      : [];
  const dotted = names.every((name) => isWord(name)) ? [names.join(dialect.sectionNesting)] : [];
  const found = like.includes('][') ? groups : like.includes(' "') ? subsection : [];
  const others =
    dialect.quoting.runs === 'none' ? [...groups, ...subsection] : [...subsection, ...groups];
  const candidates = [...found, ...dotted, ...others].filter(
    (candidate) => dialect.owner.header?.(candidate) !== false,
  );

  const content = candidates.find((candidate) => {
    const read = new Scanner(`[${candidate}]`, dialect).next();
    return (
      read?.kind === 'header' &&
      read.end === candidate.length + 2 &&
      isPath(read.path, names, file.context.defaults, dialect)
    );
  });
  if (content === undefined)
    throw unsupported(
      path,
      'this dialect of INI has no header for that table; rename it, or nest it less deeply',
    );
  const isPadded = dialect.style.padHeaders ?? (like.startsWith(' ') && like.endsWith(' '));
  return isPadded && !dialect.padsSections ? ` ${content} ` : content;
}

function quotedName(name: string, { quoting }: Dialect): string {
  // PHP takes single quotes around a name, and a line break in none.
  if (quoting.spansLines && !name.includes("'")) return `'${name}'`;
  return quoting.quoted(name)[0] ?? name;
}

function isPath(
  read: readonly string[],
  wanted: readonly string[],
  defaults: Value | undefined,
  { lowerCase }: Dialect,
): boolean {
  const path = lowerCase ? asInDefaults(read, defaults) : read;
  return path.length === wanted.length && path.every((name, index) => name === wanted[index]);
}

const nestedHeaders = new WeakMap<Surroundings, string>();

/** The inside of a header whose form new ones follow: the sibling's, or the file's first that nests. */
export function headerLike({ file, sibling }: Site): string {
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
