// An ESLint rule that keeps the imports in src/ going one way.
import { isBuiltin } from 'node:module';
import path from 'node:path';

const SOURCE = path.join(import.meta.dirname, '..', 'src');
const CORE = ['model', 'document', 'codecs', 'storage', 'prefs'];

/** What each layer may import besides itself. The files directly in src/ are the "surface". */
const LAYERS = {
  model: [],
  document: ['model'],
  codecs: ['document', 'model'],
  storage: ['model'],
  prefs: CORE,
  surface: CORE,
  electron: ['prefs', 'model'],
  cli: ['surface'],
};

/** The layers that also run where there is no Node, such as a sandboxed window. */
export const PORTABLE_LAYERS = ['model', 'document', 'codecs'];

/** Packages that import Node's modules in turn. */
const NODE_PACKAGES = ['env-paths', 'proper-lockfile', 'write-file-atomic'];

function layerOf(file) {
  const [first, ...rest] = path.relative(SOURCE, file).split(path.sep);
  return rest.length === 0 ? 'surface' : first;
}

function faultOf(file, specifier) {
  const layer = layerOf(file);
  if (specifier.startsWith('.')) {
    const target = layerOf(path.resolve(path.dirname(file), specifier));
    const isAllowed = target === layer || LAYERS[layer].includes(target);
    return isAllowed ? undefined : `${layer} must not import from ${target}`;
  }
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
