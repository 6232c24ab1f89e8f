// Text that stays text in generated code.

export function quoted(text: string): string {
  const inner = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|['\u2028\u2029]/g, (found) => {
      if (found === "'") return "\\'";
      if (found.length === 1) return `\\u${found.charCodeAt(0).toString(16)}`;
      return found === '\\"' ? '"' : found;
    });
  return `'${inner}'`;
}

export function propertyName(key: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : quoted(key);
}

/** A doc comment with its line end, or nothing. */
export function docComment(text: string | undefined, indent = ''): string {
  if (!text?.trim()) return '';
  const lines = text
    .trim()
    .replaceAll('*/', '*\\/')
    // The compiler obeys these even in a doc comment.
    .replace(/@(?=ts-|internal|jsx)/g, '&#64;')
    .split(/\r\n|[\n\r\u2028\u2029]/);
  if (lines.length === 1) return `${indent}/** ${lines.join('')} */\n`;
  const body = lines.map((line) => `${`${indent} * ${line}`.trimEnd()}\n`);
  return `${indent}/**\n${body.join('')}${indent} */\n`;
}

/** Whether every object has this key for the compiler, so that leaving it out does not do. */
export function isInherited(key: string): boolean {
  return key in Object.prototype && !key.startsWith('__');
}
