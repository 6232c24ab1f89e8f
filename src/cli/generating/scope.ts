/** How a module spells the names that it uses, given that its own interface may have one of them. */
export class Scope {
  readonly #values = new Set<string>();
  readonly #types = new Set<string>();
  readonly #statements = new Set<string>();

  constructor(readonly root: string) {}

  global(name: string): string {
    return name === this.root ? `globalThis.${name}` : name;
  }

  /** Imports a class or a function from the library. */
  value(name: string): string {
    this.#values.add(name);
    return this.#local(name);
  }

  /** Imports a function from another entry point of the library. */
  valueFrom(entryPoint: string, name: string): string {
    this.#statements.add(`import { ${this.#named(name)} } from 'prefsmith/${entryPoint}';\n`);
    return this.#local(name);
  }

  /** Imports a type from the library. */
  type(name: string): string {
    this.#types.add(name);
    return this.#local(name);
  }

  /** The statements that import all that has been asked for. */
  get imports(): string {
    const named = (name: string): string => this.#named(name);
    const types = [...this.#types].sort().map((name) => `type ${named(name)}`);
    return `import { ${[...[...this.#values].map(named), ...types].join(', ')} } from 'prefsmith';\n${[...this.#statements].join('')}`;
  }

  #named(name: string): string {
    return name === this.root ? `${name} as ${this.#local(name)}` : name;
  }

  // No name that is made from a key has an underscore at its end.
  #local(name: string): string {
    return name === this.root ? `${name}_` : name;
  }
}
