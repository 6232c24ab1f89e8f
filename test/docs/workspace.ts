import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import ts from 'typescript';
import { withClaimsChecked } from './claims.js';

const ROOT = path.join(__dirname, '../..');

const OPTIONS = {
  strict: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2023,
  lib: ['lib.es2023.d.ts'],
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
  typeRoots: [path.join(ROOT, 'node_modules/@types')],
};

function write(file, text) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}

/** A temporary project that has the built package, and our own packages, installed. */
export function openWorkspace() {
  const outer = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'prefsmith-docs-')));
  const project = path.join(outer, 'project');
  fs.mkdirSync(path.join(project, 'node_modules'), { recursive: true });
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(outer, 'node_modules'), 'junction');
  fs.symlinkSync(ROOT, path.join(project, 'node_modules/prefsmith'), 'junction');

  return {
    /** The compiler's errors in these modules, given by file name, and in our declarations. */
    compile(modules) {
      const files = Object.entries(modules).map(([name, code]) => {
        write(path.join(project, name), code);
        return path.join(project, name);
      });
      const program = ts.createProgram(files, OPTIONS);
      const ours = program
        .getSourceFiles()
        .filter((file) => !file.fileName.includes('/node_modules/'));
      const errors = [
        ...program.getGlobalDiagnostics(),
        ...ours.flatMap((file) => program.getSyntacticDiagnostics(file)),
        ...ours.flatMap((file) => program.getSemanticDiagnostics(file)),
      ];
      const host = { ...ts.createCompilerHost(OPTIONS), getCurrentDirectory: () => project };
      return ts.formatDiagnostics(errors, host);
    },

    /** Runs an example in a new folder, which is also its home, and reads the files it names. */
    run({ code, before = {}, after = {} }) {
      const home = fs.mkdtempSync(path.join(project, 'run-'));
      const config = path.join(home, '.config');
      for (const [name, text] of Object.entries(before)) write(path.join(home, name), text);
      write(`${home}.mjs`, withClaimsChecked(code));
      const { status, stderr, error } = spawnSync(process.execPath, [`${home}.mjs`], {
        cwd: home,
        env: {
          ...process.env,
          HOME: home,
          USERPROFILE: home,
          XDG_CONFIG_HOME: config,
          APPDATA: config,
        },
        encoding: 'utf8',
        timeout: 20_000,
      });
      if (error) throw error;
      if (status !== 0) throw new Error(`the example ended with status ${status}\n${stderr}`);
      const read = (name) => [name, fs.readFileSync(path.join(home, name), 'utf8')];
      return Object.fromEntries(Object.keys(after).map(read));
    },

    remove: () => fs.rmSync(outer, { recursive: true }),
  };
}
