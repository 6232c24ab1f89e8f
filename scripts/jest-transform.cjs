// Compiles TypeScript and ES modules for Jest. Checking types is the job of `npm run typecheck`.
const { transformSync } = require('esbuild');

exports.process = (source, file) =>
  transformSync(source, {
    sourcefile: file,
    loader: file.endsWith('.ts') ? 'ts' : 'js',
    format: 'cjs',
    target: 'node20',
    // Jest's CommonJS mode has no import().
    supported: { 'dynamic-import': false },
    tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
    sourcemap: 'inline',
  });
