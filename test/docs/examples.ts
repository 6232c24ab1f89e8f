const FENCED = /^( *)(`{3,}|~{3,})(.*)\n([^]*?)^ *\2[`~]* *$/gm;

function* blocksOf(markdown) {
  for (const match of markdown.matchAll(FENCED)) {
    const [, indent, , info, body] = match;
    const [language, ...flags] = info.trim().split(/\s+/);
    const line = markdown.slice(0, match.index).split('\n').length;
    yield { language, flags, line, text: body.replace(new RegExp(`^${indent}`, 'gm'), '') };
  }
}

/**
 * The TypeScript blocks of a page. Words after a block's language say more:
 *
 * - `ts no-run` is only compiled.
 * - `toml file=NAME`, in any language, is written to NAME before the next example runs.
 * - `toml after=NAME` is what NAME must hold after the previous example.
 */
export function examplesOf(page, markdown) {
  const examples = [];
  let before = {};
  for (const { language, flags, line, text } of blocksOf(markdown.replaceAll('\r\n', '\n'))) {
    const place = `${page}:${line}`;
    const [flag, name] = flags.join(' ').split('=');
    const isExample = language === 'ts' || language === 'typescript';
    if (flag === 'file' && name) {
      before[name] = text;
    } else if (flag === 'after' && name) {
      if (!examples.at(-1)?.runs) throw new Error(`${place}: follows no example that runs`);
      examples.at(-1).after[name] = text;
    } else if (isExample && flag === 'no-run') {
      examples.push({ place, line, code: text, runs: false });
    } else if (flag !== '') {
      throw new Error(`${place}: expected no-run, file=NAME or after=NAME, but found ${flag}`);
    } else if (isExample) {
      examples.push({ place, line, code: text, runs: true, before, after: {} });
      before = {};
    }
  }
  const [unused] = Object.keys(before);
  if (unused) throw new Error(`${page}: no example runs after file=${unused}`);
  return examples;
}
