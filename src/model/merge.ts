import { isTable, mapTable, memberOf, tableOf, type Value } from './value.js';

/** `stored` over `fallback`: tables merge deeply, and anything else replaces. */
export function merge(fallback: Value | undefined, stored: Value | undefined): Value | undefined {
  if (stored === undefined) return fallback;
  if (!isTable(fallback) || !isTable(stored) || Object.keys(fallback).length === 0) return stored;
  const known = mapTable(fallback, (value, key) => merge(value, memberOf(stored, key)));
  const unknown = Object.entries(stored).filter(([key]) => !Object.hasOwn(fallback, key));
  return unknown.length === 0 ? known : tableOf([...Object.entries(known), ...unknown]);
}
