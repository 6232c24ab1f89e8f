// Running a module for its default export.
import { realpathSync } from 'node:fs';
import Module from 'node:module';
import { pathToFileURL } from 'node:url';
import type { Table } from '../../index.js';
import { Failure } from '../command.js';
import { tableFrom } from './foreign-values.js';
import { compile } from './type-check.js';

// Node 20 runs no TypeScript. These hooks serve the compiled text under each source's own URL, so
// that imports and import.meta work, and nothing is written into the user's project.
const HOOKS = `
  let compiled;
  export function initialize(data) {
    compiled = data;
  }
  export function resolve(specifier, context, next) {
    if (!specifier.startsWith('.') || !compiled.has(context.parentURL)) return next(specifier, context);
    const { href } = new URL(specifier, context.parentURL);
    const spellings = [href, href.replace(/js$/, 'ts'), href + '.ts', href + '/index.ts'];
    const url = spellings.find((each) => compiled.has(each));
    return url ? { url, shortCircuit: true } : next(specifier, context);
  }
  export function load(url, context, next) {
    if (!compiled.has(url)) return next(url, context);
    return { format: 'module', source: compiled.get(url), shortCircuit: true };
  }
`;

export async function defaultExportOf(file: string): Promise<Table> {
  const path = realpathSync(file);
  if (file.endsWith('.ts')) {
    Module.register(`data:text/javascript,${encodeURIComponent(HOOKS)}`, { data: compile(path) });
  }
  const exported = (await run(path, file)).default;
  if (exported === undefined)
    throw new Failure(`${file} has no default export: write export default { … }`);
  return tableFrom(exported, file);
}

async function run(path: string, name: string): Promise<{ default?: unknown }> {
  try {
    return (await import(pathToFileURL(path).href)) as { default?: unknown };
  } catch (error) {
    throw new Failure(`${name} failed as it ran: ${String(error)}`);
  }
}
