// Shapes as TypeScript interfaces.
import { Names, singular } from './names.js';
import type { Scope } from './scope.js';
import type { Shape, TableShape } from './shape.js';
import { docComment, isInherited, propertyName } from './spelling.js';

/** The interface of the whole file, and then those of its parts. */
export function interfacesOf(shape: TableShape, scope: Scope): string[] {
  const interfaces = new Interfaces(scope);
  interfaces.declare(scope.root, shape);
  return interfaces.declarations;
}

class Interfaces {
  readonly declarations: string[] = [];
  readonly #names: Names;

  constructor(private readonly scope: Scope) {
    this.#names = new Names([scope.root, 'Prefs', 'PrefsOptions', 'Table', 'Value']);
  }

  declare(name: string, { fields, members }: TableShape, key = ''): string {
    // Its place is kept, so that it stands above the interfaces that it names.
    const place = this.declarations.push('') - 1;
    const anyMember = new Set(members ? [this.#memberType(members, key, name)] : []);
    const lines = [...fields].map(([field, { shape, isOptional, comment }]) => {
      const types = this.#types(shape, field, name);
      if (isOptional && isInherited(field)) types.push('undefined');
      for (const type of types) anyMember.add(type);
      if (isOptional) anyMember.add('undefined');
      const label = `${propertyName(field)}${isOptional ? '?' : ''}`;
      return `${docComment(comment, '  ')}  ${label}: ${types.join(' | ')};\n`;
    });
    if (members) lines.push(`  [name: string]: ${[...anyMember].join(' | ')};\n`);
    const body = lines.length > 0 ? `\n${lines.join('')}` : '';
    this.declarations[place] = `export interface ${name} {${body}}\n`;
    return name;
  }

  /** The members of the union that `shape` is. */
  #types({ scalars, elements, table }: Shape, key: string, owner: string): string[] {
    // Neither an empty array nor a lone null tells what belongs there.
    if (!elements && !table && scalars.every((type) => type === 'null')) {
      return [this.scope.type('Value')];
    }
    const types = scalars.map((type) => this.scope.global(type));
    if (table) types.push(this.#tableType(table, key, owner));
    if (elements) {
      const union = this.#types(elements, singular(key), owner).join(' | ');
      types.push(union.includes(' ') ? `readonly (${union})[]` : `readonly ${union}[]`);
    }
    return types;
  }

  #tableType(table: TableShape, key: string, owner: string): string {
    const { fields, members } = table;
    if (fields.size > 0) {
      return this.declare(this.#names.claim(members ? `${key} table` : key, owner), table, key);
    }
    if (!members) return this.scope.type('Table');
    return `${this.scope.global('Record')}<string, ${this.#memberType(members, key, owner)}>`;
  }

  #memberType({ table }: Shape, key: string, owner: string): string {
    return table ? this.#tableType(table, key, owner) : this.scope.type('Table');
  }
}
