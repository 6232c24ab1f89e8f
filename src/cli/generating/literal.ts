// Values as JavaScript.
import type { Path, Scalar, Table, Value } from '../../index.js';
import { bare, isArray, isTable } from '../values.js';
import type { Notes, Shape, TableShape } from './shape.js';
import { docComment, isInherited, propertyName, quoted } from './spelling.js';

/** A longer list of scalars gets a line for each. */
const LONGEST_INLINE = 60;

const INHERITED = Object.getOwnPropertyNames(Object.prototype).filter(isInherited);

/** The expression for a table. It carries the comments that no field of an interface does. */
export function tableLiteral(
  table: Table,
  shape?: TableShape,
  notes?: Notes,
  path: Path = [],
): string {
  const parts = Object.entries(table).map(([key, value]) => {
    const members = isTable(value) ? shape?.members : undefined;
    const code = literal(value, members ?? shape?.fields.get(key)?.shape, notes, [...path, key]);
    // Unless it is computed, this key sets the prototype.
    const name = key === '__proto__' ? `[${quoted(key)}]` : propertyName(key);
    return { code: `${name}: ${code}`, comment: members && notes?.commentAt([...path, key]) };
  });
  const hidden = INHERITED.filter((key) => shape?.fields.has(key) && !Object.hasOwn(table, key));
  return `{${lines([...parts, ...hidden.map((key) => ({ code: `${key}: undefined` }))], path)}}`;
}

interface Part {
  readonly code: string;
  readonly comment?: string | undefined;
}

function literal(
  value: Value,
  shape: Shape | undefined,
  notes: Notes | undefined,
  path: Path,
): string {
  if (isTable(value)) return tableLiteral(value, shape?.table, notes, path);
  if (!isArray(value)) return scalarLiteral(value);
  const parts = value.map((item, index) => ({
    code: literal(item, shape?.elements, notes, [...path, index]),
    comment: notes?.commentAt([...path, index]),
  }));
  const inline = parts.map(({ code }) => code).join(', ');
  const fits = inline.length <= LONGEST_INLINE && !inline.includes('\n');
  return `[${fits && !parts.some(({ comment }) => comment) ? inline : lines(parts, path)}]`;
}

function lines(parts: readonly Part[], path: Path): string {
  if (parts.length === 0) return '';
  const outer = '  '.repeat(path.length);
  const inner = `${outer}  `;
  const body = parts.map(({ code, comment }) => `${docComment(comment, inner)}${inner}${code},\n`);
  return `\n${body.join('')}${outer}`;
}

function scalarLiteral(value: Scalar): string {
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (value instanceof Date) return `new Date(${quoted(value.toISOString())})`;
  if (value instanceof Uint8Array) return `new Uint8Array([${value.join(', ')}])`;
  return bare(value);
}
