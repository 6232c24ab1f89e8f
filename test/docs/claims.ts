import ts from 'typescript';

// A claim in a listener that is never called would pass unseen, so each must be reached.
const prelude = (count) => `
  import { deepStrictEqual as __equal } from 'node:assert';
  const __reached = new Set();
  function __claim(index, actual, expected) {
    __reached.add(index);
    __equal(actual, expected);
  }
  process.on('exit', (code) => code || __equal(__reached.size, ${count}, 'a "// =>" was not reached'));
`;

/** An example as JavaScript, in which each `expression; // => value` is an assertion. */
export function withClaimsChecked(code) {
  const source = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest);
  const claims = [];
  (function visit(node) {
    ts.forEachChild(node, visit);
    const value =
      ts.isExpressionStatement(node) && /^ *\/\/ =>(.*)/.exec(code.slice(node.end))?.[1];
    if (value) claims.push({ start: node.getStart(source), end: node.expression.end, value });
  })(source);
  if (claims.length !== code.split('// =>').length - 1) {
    throw new Error('"// => value" must follow an expression statement, on the same line');
  }

  const insertions = claims.flatMap(({ start, end, value }, index) => [
    { at: start, text: `__claim(${index}, ` },
    { at: end, text: `, (${value}\n))` },
  ]);
  const checked = insertions
    .sort((a, b) => b.at - a.at)
    .reduce((result, { at, text }) => result.slice(0, at) + text + result.slice(at), code);
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };
  return prelude(claims.length) + ts.transpileModule(checked, { compilerOptions }).outputText;
}
