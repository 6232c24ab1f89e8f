// An ESLint rule that keeps the imports in src/ going one way: between layers, and between files.
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { circleThrough, resolveImport } from './import-graph.mjs';

const SOURCE = path.join(import.meta.dirname, '..', 'src');
const CORE = ['model', 'document', 'codecs', 'storage', 'prefs'];

/** What each layer may import besides itself. A file in src/ is "surface", unless a layer has its name. */
const LAYERS = {
  model: [],
  document: ['model'],
  codecs: ['document', 'model'],
  storage: ['model'],
  prefs: CORE,
  surface: CORE,
  electron: ['prefs', 'model'],
  react: ['electron', 'prefs', 'model'],
  secrets: ['surface'],
  conf: CORE,
  'electron-store': ['conf'],
  cli: ['surface', 'yaml'],
  yaml: ['surface'],
};

/** The rows of src/prefs, from the top. A file imports only from its own row and those below. */
const PREFS_ROWS = [
  ['prefs', 'options', 'configure', 'texts'],
  ['store', 'migration-session', 'session'],
  ['layers'],
  ['background', 'file'],
  ['state'],
  ['edits', 'arguments'],
  ['settings'],
  ['values', 'events'],
  ['config', 'working-copy', 'version-key', 'reserved-key', 'context', 'formats-key'],
];

/** The layers that also run where there is no Node, such as a sandboxed window. */
export const PORTABLE_LAYERS = ['model', 'document', 'codecs', 'yaml'];

/** Packages that import Node's modules in turn. */
const NODE_PACKAGES = ['env-paths', 'proper-lockfile', 'write-file-atomic'];

function layerOf(file) {
  const [first, ...rest] = path.relative(SOURCE, file).split(path.sep);
  if (rest.length > 0) return first;
  const { name } = path.parse(first);
  return Object.hasOwn(LAYERS, name) ? name : 'surface';
}

/** The row of a file in src/prefs, or -1 if it has none. */
function rowOf(file) {
  const [, name = ''] = path.relative(SOURCE, file).split(path.sep);
  return PREFS_ROWS.findIndex((row) => row.includes(path.parse(name).name));
}

function relativeFaultOf(file, target) {
  const [from, to] = [layerOf(file), layerOf(target)];
  if (from !== to && !LAYERS[from].includes(to)) return `${from} must not import from ${to}`;
  if (from === 'secrets' && to === 'surface' && path.parse(target).name !== 'index') {
    return 'secrets must use only the public API, which is index.ts';
  }
  if (from === 'yaml' && to === 'surface' && !/^(index|codec)$/.test(path.parse(target).name)) {
    return 'yaml must use only what any codec can, which is index.ts and codec.ts';
  }
  if (from === 'prefs' && to === 'prefs' && rowOf(target) < rowOf(file)) {
    return 'this file must import only from the rows below it: see scripts/layer-rule.mjs';
  }
  const circle = circleThrough(file, target)?.map((each) => path.relative(SOURCE, each));
  return circle && `this import makes a circle: ${circle.join(' > ')}`;
}

function faultOf(file, specifier) {
  const layer = layerOf(file);
  if (specifier.startsWith('.')) return relativeFaultOf(file, resolveImport(file, specifier));
  const needsNode = isBuiltin(specifier) || NODE_PACKAGES.includes(specifier);
  return needsNode && PORTABLE_LAYERS.includes(layer)
    ? `${layer} must run without Node, so it cannot import ${specifier}`
    : undefined;
}

export const layerRule = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const layer = layerOf(context.filename);
    if (!Object.hasOwn(LAYERS, layer)) {
      const message = `${layer} is not a layer: add it to scripts/layer-rule.mjs`;
      return { Program: (node) => context.report({ node, message }) };
    }
    const check = (node) => {
      const message = typeof node?.value === 'string' && faultOf(context.filename, node.value);
      if (message) context.report({ node, message });
    };
    return {
      'ImportDeclaration, ImportExpression, TSImportType': (node) => check(node.source),
      'ExportNamedDeclaration, ExportAllDeclaration': (node) => check(node.source),
      'CallExpression[callee.name="require"]': (node) => check(node.arguments[0]),
    };
  },
};
