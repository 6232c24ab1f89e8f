// Plain values, and the values of nodes.
import type { Node } from '../codec.js';
import type { Table, Value } from '../index.js';

export function isArray(value: Value | undefined): value is readonly Value[] {
  return Array.isArray(value);
}

export function isTable(value: Value | undefined): value is Table {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** Whether the value is a table or an array with something in it. */
export function hasParts(value: Value): value is Table | readonly Value[] {
  return isArray(value) ? value.length > 0 : isTable(value) && Object.keys(value).length > 0;
}

export function valueOf(node: Node): Value {
  if (node.kind === 'leaf') return node.value;
  if (node.kind === 'array') return Object.freeze(node.items.map(valueOf));
  const members = [...node.members].map(([key, member]) => [key, valueOf(member)] as const);
  return Object.freeze(Object.fromEntries(members));
}

/** The default at a path. That of an element is the first of its array. */
export function defaultAt(defaults: Table, path: readonly (string | number)[]): Value | undefined {
  return path.reduce<Value | undefined>((parent, segment) => {
    if (isArray(parent)) return parent[0];
    return isTable(parent) && Object.hasOwn(parent, segment) ? parent[segment] : undefined;
  }, defaults);
}
