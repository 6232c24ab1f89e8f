// Checking and compiling a module with the TypeScript of the project that it is in.
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type TypeScript from 'typescript';
import { Failure } from '../command.js';

type Compiler = typeof TypeScript;

/** JavaScript for `file` and the sources that it imports, by URL. A type error is a `Failure`. */
export function compile(file: string): Map<string, string> {
  const ts = compilerFor(file);
  const { options, fileNames, errors } = projectOf(ts, file);
  const program = ts.createProgram({
    rootNames: [file, ...fileNames.filter((name) => name.endsWith('.d.ts'))],
    // The file need not be among those that the project builds.
    options: { ...options, noEmit: true, composite: false, incremental: false, rootDir: '/' },
    configFileParsingDiagnostics: errors,
  });
  refuseErrors(ts, file, ts.getPreEmitDiagnostics(program));
  const sources = program.getSourceFiles().filter((source) => !source.isDeclarationFile);
  return new Map(
    sources
      .filter(({ fileName }) => /\.(m?ts|json)$/.test(fileName))
      .map((source) => [pathToFileURL(source.fileName).href, toJavaScript(ts, source)]),
  );
}

function compilerFor(file: string): Compiler {
  const entry = installed('typescript', file) ?? installed('typescript', resolve('package.json'));
  const ts = entry && (createRequire(file)(entry) as Partial<Compiler>);
  if (ts && ts.createProgram && Number.parseInt(ts.version ?? '') >= 5) return ts as Compiler;
  throw new Failure(
    `checking ${file} requires TypeScript 5 or 6 in its project: run "npm install --save-dev typescript@6"`,
  );
}

function installed(name: string, from: string): string | undefined {
  try {
    return createRequire(from).resolve(name);
  } catch {
    return undefined;
  }
}

function projectOf(ts: Compiler, file: string): TypeScript.ParsedCommandLine {
  const found = ts.findConfigFile(dirname(file), (name) => ts.sys.fileExists(name));
  const path = found ?? join(dirname(file), 'tsconfig.json');
  const { config, error } = found
    ? (ts.readConfigFile(found, (name) => ts.sys.readFile(name)) as {
        config: object;
        error?: TypeScript.Diagnostic;
      })
    : { config: strictProject(file), error: undefined };
  if (error) refuseErrors(ts, file, [error]);
  // With the file listed, a project that has no other sources is not an empty one.
  const { files = [], include } = config as { files?: unknown; include?: unknown };
  const isListed = Array.isArray(files) && (files.length > 0 || include !== undefined);
  const whole = isListed ? { ...config, files: [file, ...(files as unknown[])] } : config;
  return ts.parseJsonConfigFileContent(whole, ts.sys, dirname(path), undefined, path);
}

function strictProject(file: string): object {
  return {
    files: [file],
    compilerOptions: {
      strict: true,
      target: 'es2022',
      lib: ['es2022'],
      module: 'esnext',
      moduleResolution: 'bundler',
      allowImportingTsExtensions: true,
      resolveJsonModule: true,
      skipLibCheck: true,
      types: installed('@types/node/package.json', file) ? ['node'] : [],
    },
  };
}

function refuseErrors(ts: Compiler, file: string, all: readonly TypeScript.Diagnostic[]): void {
  const errors = all.filter(({ category }) => category === ts.DiagnosticCategory.Error);
  if (errors.length === 0) return;
  const report = ts.formatDiagnostics(errors, {
    getCanonicalFileName: (name) => name,
    getCurrentDirectory: () => process.cwd(),
    getNewLine: () => '\n',
  });
  throw new Failure(`${file} does not compile:\n${report.trimEnd()}`);
}

function toJavaScript(ts: Compiler, { fileName, text }: TypeScript.SourceFile): string {
  if (fileName.endsWith('.json')) return `export default JSON.parse(${JSON.stringify(text)});`;
  const compilerOptions = { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 };
  return ts.transpileModule(text, { fileName, compilerOptions }).outputText;
}
