import { createRequire } from 'node:module';
import path from 'node:path';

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
  const text = `/// <reference lib="esnext.disposable" />\nexport * from './${tree}';\n`;
  return ['.d.mts', '.d.cts'].map((end) => ({ path: path.join(root, 'dist', name + end), text }));
}
