// Names for interfaces and packages, from keys and file names.
import { withoutExtension } from '../formats.js';

/** What cannot name an interface. */
const RESERVED = new Set(
  `any arguments as asserts await bigint boolean break case catch class const continue debugger
  default delete do else enum eval export extends false finally for function globalThis if
  implements import in infer instanceof interface intrinsic keyof let never new null number object
  package private protected public readonly return static string super switch symbol this throw
  true try typeof undefined unique unknown var void while with yield`.split(/\s+/),
);

/** Globals that an interface would hide, in the generated module or in one that imports it. */
const GLOBALS = `Array BigInt Boolean Buffer Date Document Element Error Event File Function History
  Location Map Node Notification Number Object Omit Partial Pick Promise Proxy Readonly Record
  RegExp Request Required Response Screen Set Storage String Symbol Uint8Array Window Worker`.split(
  /\s+/,
);

/** Hands out each name of a module once. */
export class Names {
  readonly #taken: Set<string>;
  readonly #lastNumbers = new Map<string, number>();

  constructor(imported: readonly string[]) {
    this.#taken = new Set([...GLOBALS, ...imported]);
  }

  /** The name of `key`; if that is taken, with `owner` in front, and then with a number behind. */
  claim(key: string, owner: string): string {
    const own = pascalCase(key) || 'Part';
    const wanted = isIdentifier(own) && !this.#taken.has(own) ? own : owner + own;
    let [name, number] = [wanted, this.#lastNumbers.get(wanted) ?? 1];
    while (this.#taken.has(name)) name = `${wanted}${++number}`;
    this.#lastNumbers.set(wanted, number);
    this.#taken.add(name);
    return name;
  }
}

/** `name` itself if an interface can have it, and else the nearest that it can. */
export function interfaceName(name: string): string {
  if (isIdentifier(name) && !RESERVED.has(name)) return name;
  const joined = pascalCase(name.slice(name.lastIndexOf('/') + 1));
  return isIdentifier(joined) ? joined : `Config${joined}`;
}

/** `name` itself if a package can have it, and else its words joined by hyphens. */
export function packageName(name: string): string {
  if (/^(?:@[a-z\d][a-z\d._-]*\/)?[a-z\d][a-z\d._-]*$/.test(name)) return name;
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '');
  const words = plain.replace(/([a-z\d])([A-Z])/g, '$1 $2').match(/[A-Za-z\d]+/g);
  return words?.join('-').toLowerCase() ?? 'config';
}

/** The words that name the configuration in a file: `my app config` for `my_app.cola`. */
export function titleOf(fileName: string): string {
  const words = wordsOf(withoutExtension(fileName));
  return (words.at(-1)?.toLowerCase() === 'config' ? words : [...words, 'config']).join(' ');
}

/** What one element of an array is called, by the regular endings of English. */
export function singular(key: string): string {
  if (/[a-z]{2}ies$/.test(key)) return `${key.slice(0, -3)}y`;
  if (/(?:ss|sh|tch|nch|x)es$/.test(key)) return key.slice(0, -2);
  return /[a-z][^isu]s$/.test(key) ? key.slice(0, -1) : key;
}

export function pascalCase(text: string): string {
  return wordsOf(text)
    .map((word) => word.replace(/^./u, (first) => first.toUpperCase()))
    .join('');
}

function wordsOf(text: string): string[] {
  return text.split(/[\P{ID_Continue}_]/u).filter((word) => word !== '');
}

function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}_$]/u.test(name) && !/[^\p{ID_Continue}$]/u.test(name);
}
