import { createRequire } from 'node:module';
import path from 'node:path';
import { CLASSES } from './entry-points.mjs';

// An import would first scan the compiler's nine megabytes for the names that it exports.
const ts = createRequire(import.meta.url)('typescript');

/**
 * One tree of CommonJS declarations, and files that re-export from it. So a type is the same type
 * through every entry point, by import and by require.
 */
export function declarations(root, names) {
  return [...declarationTree(root, names), ...names.flatMap((name) => reExports(root, name))];
}

function declarationTree(root, names) {
  const { config } = ts.readConfigFile(path.join(root, 'tsconfig.json'), ts.sys.readFile);
  const program = ts.createProgram(
    names.map((name) => path.join(root, 'src', `${name}.ts`)),
    {
      ...ts.parseJsonConfigFileContent(config, ts.sys, root).options,
      configFilePath: path.join(root, 'tsconfig.json'),
      outDir: path.join(root, 'dist', 'types'),
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      // Checking is the job of `npm run typecheck`.
      noCheck: true,
    },
  );
  const files = [];
  const { diagnostics } = program.emit(undefined, (file, text) => {
    files.push({ path: path.resolve(file), text });
  });
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  }
  return files;
}

function reExports(root, name) {
  const tree = path.posix.relative(path.posix.dirname(name), `types/${name}.js`);
  // Symbol.dispose is in no default library, and an app should not have to add it for our sake.
  const all = `/// <reference lib="esnext.disposable" />\nexport * from './${tree}';\n`;
  const texts = Object.hasOwn(CLASSES, name) ? classExports(name, CLASSES[name]) : [all, all];
  return ['.d.mts', '.d.cts'].map((end, index) => ({
    path: path.join(root, 'dist', name + end),
    text: texts[index],
  }));
}

/** For `import` a default export, and for `require` the class itself, with its types in its namespace. */
function classExports(name, type) {
  const source = `'./types/conf/${name}.js'`;
  const imported = `export { ${type} as default, type Options } from ${source};
export type { Schema } from './types/conf/types.js';
`;
  const required = `import { ${type} as Base, type Options as BaseOptions } from ${source};
import type { Schema as BaseSchema } from './types/conf/types.js';
declare class ${type}<T extends object = Record<string, unknown>> extends Base<T> {
  static readonly default: typeof ${type};
}
declare namespace ${type} {
  type Options<T extends object> = BaseOptions<T>;
  type Schema<T> = BaseSchema<T>;
}
export = ${type};
`;
  return [imported, required];
}
