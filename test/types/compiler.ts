import path from 'node:path';
import ts from 'typescript';

const OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2023,
  lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: ['node'],
};

const SNIPPET = path.join(__dirname, 'snippet.ts').replaceAll('\\', '/');
const IMPORT = "import { Prefs } from '../../src/index.js';\n";

/** The compiler as an editor runs it, on snippets that can use `Prefs` and on files. */
export function startCompiler(options = {}) {
  const root = path.join(__dirname, '../..');
  let snippet = '';
  let file = SNIPPET;
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCurrentDirectory: () => root,
    getCompilationSettings: () => ({ ...OPTIONS, ...options }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => (name === SNIPPET ? snippet : ''),
    getScriptSnapshot(name) {
      const text = name === SNIPPET ? snippet : ts.sys.readFile(name);
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
    },
  });

  function open(code) {
    file = SNIPPET;
    snippet = IMPORT + code;
  }

  function errors() {
    const found = [
      ...service.getSyntacticDiagnostics(file),
      ...service.getSemanticDiagnostics(file),
    ];
    return found.map(({ file: source, start, messageText }) => {
      const line = source.text.split('\n')[source.getLineAndCharacterOfPosition(start).line];
      return `${line.trim()}\n${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    });
  }

  return {
    errorsInFile(name) {
      file = name.replaceAll('\\', '/');
      return errors();
    },
    errorsIn(code) {
      open(code);
      return errors();
    },
    /** What is offered where the code has a `^`. */
    completionsIn(code) {
      open(code.replace('^', ''));
      const offered = service.getCompletionsAtPosition(file, IMPORT.length + code.indexOf('^'), {});
      return offered?.entries.map((entry) => entry.name) ?? [];
    },
    /** The work that the last check took. Unlike its time, this is the same on every machine. */
    instantiations: () => service.getProgram().getInstantiationCount(),
  };
}
