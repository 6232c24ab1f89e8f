// Which modules of the library are compiled at its import, and which when they are first used.
import { readFileSync } from 'node:fs';
import path from 'node:path';

/** By part, the modules or folders in src/ that opening a TOML file can do without. */
const PARTS = {
  // One part for all that a change needs, so that a change that was accepted can be saved.
  writing: [
    'model/align',
    'document/{layout,planning}/',
    'document/comments/{ends,ownership,room,text}',
    'document/{commit,top-level,types/writing}',
    'codecs/toml/spelling',
    'storage/{copies,exit,replacing,scratch}',
    'prefs/editing/{changes,edits,transaction}',
    'prefs/{saving/export,upgrading/importer}',
  ],
  // What only some options, files and errors need.
  extras: [
    'model/text-forms',
    'document/document',
    'codecs/{define,toml/slips}',
    'codecs/scanning/{escapes,strays,wrapped-list}',
    'storage/{legacy-charsets,machine,wide-text}',
    'prefs/saving/{other-formats,watch}',
    'prefs/upgrading/version-key',
    'prefs/values/{schema,schema-check}',
  ],
};

/** Each other format is a part too. */
const FORMAT = /^codecs\/(?!toml|scanning|resolving)(\w+)\//;

const CURE = 'change the parts in scripts/build/split.mjs';

const IMPORT = /^(?:import|export) \{([^}]*)\} from '(\.[^']+)\.js'/gm;

const PATTERNS = Object.entries(PARTS).map(([part, globs]) => {
  const choices = globs
    .join('|')
    .replace(/\{(.*?)\}/g, (_, list) => `(${list.replaceAll(',', '|')})`);
  return [part, new RegExp(`^(${choices})(?:$|(?<=/))`)];
});

function partOf(module) {
  return PATTERNS.find(([, pattern]) => pattern.test(module))?.[0] ?? FORMAT.exec(module)?.[1];
}

/** These layers have state, so each of their modules must exist once. The others may be copied. */
const STATEFUL = /^(storage|prefs)\//;

/**
 * Modules are named by their paths in src/, without an extension. One that is in no list above goes
 * into the core if that imports it, and else into each part that does.
 */
export class Split {
  /** The modules that the entry point holds itself. */
  core = new Set();
  /** By part and module, the names that are used from outside the part. */
  parts = new Map();
  /** The part that holds each module with state. */
  #homes = new Map();
  #folder;

  constructor(root, entry) {
    this.#folder = path.join(root, 'src');
    const entrances = [];
    this.core = this.#walk(undefined, entry, entrances);
    // The list grows on the way, by what one part uses of another.
    for (const module of entrances) {
      for (const held of this.#walk(partOf(module), module, entrances)) {
        if (STATEFUL.test(held)) this.#settle(held, partOf(module));
      }
    }
  }

  /** The part that is to be asked for `module`, by the core or by the part `own`. */
  partAsked(module, own) {
    const part = partOf(module);
    return own === undefined || (part !== own && STATEFUL.test(module)) ? part : undefined;
  }

  /** The names that `importer` takes from `module`, without types. */
  namesFrom(importer, module) {
    return this.#importsOf(importer).flatMap(([from, names]) => (from === module ? names : []));
  }

  /** The module of a file, if that is one of ours. */
  moduleAt(file) {
    const name = path.relative(this.#folder, file).replaceAll(path.sep, '/');
    return name.startsWith('..') ? undefined : name.replace(/\.[jt]s$/, '');
  }

  isClass(module, name) {
    return new RegExp(`^export class ${name}\\b`, 'm').test(this.#textOf(module));
  }

  /** The modules that come with `first`. Those that have to be asked for join `entrances`. */
  #walk(own, first, entrances) {
    const held = new Set([first]);
    for (const importer of held) {
      for (const [module, names] of this.#importsOf(importer)) {
        const part = this.partAsked(module, own);
        if (part === undefined && !this.core.has(module)) held.add(module);
        if (part === undefined) continue;
        if (!entrances.includes(module)) entrances.push(module);
        for (const name of names) this.#defer(part, module, name, importer);
      }
    }
    return held;
  }

  #settle(module, part) {
    const home = this.#homes.get(module) ?? part;
    if (home !== part) throw new Error(`${home} and ${part} would each hold ${module}: ${CURE}`);
    this.#homes.set(module, part);
  }

  #defer(part, module, name, importer) {
    if (!this.#isOnlyCalled(module, name, importer)) {
      const fault = `${importer} needs ${name} itself, but only a call or a "new" loads ${module}`;
      throw new Error(`${fault}: go through a function, or ${CURE}`);
    }
    const modules = this.parts.get(part) ?? new Map();
    this.parts.set(part, modules.set(module, (modules.get(module) ?? new Set()).add(name)));
  }

  /** Whether a function that passes its arguments on can stand in for the name. */
  #isOnlyCalled(module, name, importer) {
    if (!this.isClass(module, name)) {
      return new RegExp(`^export (async )?function\\*? ${name}\\b`, 'm').test(this.#textOf(module));
    }
    const otherUse = `(instanceof|extends) ${name}\\b|\\b${name}\\.\\w|^export \\{.*\\b${name}\\b`;
    return !new RegExp(otherUse, 'm').test(this.#textOf(importer));
  }

  #importsOf(module) {
    return [...this.#textOf(module).matchAll(IMPORT)].flatMap(([, list, from]) => {
      const names = list
        .split(',')
        .map((item) => item.trim().split(' ')[0])
        .filter((name) => name !== '' && name !== 'type');
      return names.length > 0 ? [[path.posix.join(path.posix.dirname(module), from), names]] : [];
    });
  }

  #textOf(module) {
    return readFileSync(path.join(this.#folder, `${module}.ts`), 'utf8');
  }
}
