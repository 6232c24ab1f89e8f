// Following the imports, to find what the core and the parts of the library use of each other.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { partOf } from './parts.mjs';

const IMPORT = /^(?:import|export) \{([^}]*)\} from '(\.[^']+)\.js'/gm;

/** These layers have state, so each of their modules must exist once. The others may be copied. */
const STATEFUL = /^(storage|prefs)\//;

/** A class, a variable or an object, of which a copy would be another. */
const HAS_IDENTITY = /^(export )?(class|let) |^export const |^const .*\bnew /m;

const CURE = 'change scripts/build/parts.mjs';

export class Split {
  /** By module of a part, the names that are asked of it from outside. */
  deferred = new Map();
  /** By module of the core, the names that parts take from it. */
  shared = new Map();
  #core = new Set();
  #folder;

  constructor(root, entry) {
    this.#folder = path.join(root, 'src');
    this.#core = this.#walk(entry, undefined);
    const homes = new Map();
    // The map grows on the way, by what one part asks of another.
    for (const entrance of this.deferred.keys()) {
      const part = partOf(entrance);
      for (const module of this.#walk(entrance, part)) {
        const home = homes.get(module) ?? part;
        if (home !== part)
          throw new Error(`${home} and ${part} would each hold ${module}: ${CURE}`);
        if (STATEFUL.test(module)) homes.set(module, part);
      }
    }
  }

  /** Whether the part `own`, or without one the core, has to ask another part for `module`. */
  asksFor(module, own) {
    const part = partOf(module);
    return part !== undefined && part !== own && (own === undefined || STATEFUL.test(module));
  }

  moduleAt(file) {
    return path.relative(this.#folder, file).replaceAll(path.sep, '/').replace(/\.js$/, '');
  }

  isClass(module, name) {
    return new RegExp(`^export class ${name}\\b`, 'm').test(this.#textOf(module));
  }

  /** The modules that come with `first`, into the core or the part `own`. */
  #walk(first, own) {
    const held = new Set([first]);
    for (const importer of held) {
      for (const { module, names } of this.#importsOf(importer)) {
        if (this.#core.has(module) && !this.#isCopied(module)) note(this.shared, module, names);
        else if (!this.asksFor(module, own)) held.add(module);
        else {
          for (const name of names) this.#demandOnlyCalled(module, name, importer);
          note(this.deferred, module, names);
        }
      }
    }
    return held;
  }

  /** Parts have their own copies of plain functions, so that the core holds only those that it calls. */
  #isCopied(module) {
    return /^(model|document\/tree)\//.test(module) && !HAS_IDENTITY.test(this.#textOf(module));
  }

  /** Throws unless a function that passes its arguments on can stand in for the name. */
  #demandOnlyCalled(module, name, importer) {
    const declaration = new RegExp(`^export (async )?function\\*? ${name}\\b`, 'm');
    const otherUse = `(instanceof|extends) ${name}\\b|\\b${name}\\.\\w|^export \\{.*\\b${name}\\b`;
    const isOnlyCalled = this.isClass(module, name)
      ? !new RegExp(otherUse, 'm').test(this.#textOf(importer))
      : declaration.test(this.#textOf(module));
    if (isOnlyCalled) return;
    const fault = `${importer} needs ${name} itself, but only a call or a "new" loads ${module}`;
    throw new Error(`${fault}: go through a function, or ${CURE}`);
  }

  /** Those of values. An import that this misses fails the build, as a missing export. */
  #importsOf(importer) {
    return [...this.#textOf(importer).matchAll(IMPORT)]
      .map(([, list, from]) => ({
        module: path.posix.join(path.posix.dirname(importer), from),
        names: list
          .split(',')
          .map((item) => item.trim().split(' ')[0])
          .filter((name) => name !== '' && name !== 'type'),
      }))
      .filter(({ names }) => names.length > 0);
  }

  #textOf(module) {
    return readFileSync(path.join(this.#folder, `${module}.ts`), 'utf8');
  }
}

function note(namesByModule, module, names) {
  namesByModule.set(module, new Set([...(namesByModule.get(module) ?? []), ...names]));
}
