// Damage to a valid file, as slips of the hand and bad disks do it.
import type { Random } from './random.js';

const PIECES = [
  ...'[]{}()<>=:;,.#"\'`\\/$@%&*!?|+-_ \t\n\r\0\x7f\x85\u2028\uFEFF\ud800é😀09ex',
  ...['"""', "'''", '```', '```cola\n', '[[', ']]', '[]', '=>', '${', '\\\n', '\\u', '\\U', '\\x'],
  ...['/*', '*/', '//', '[json]', '__proto__', '1e999', '99999999999999999999', '\n  ', '\n\t'],
];

export function mutatedText(random: Random, valid: string) {
  let text = valid;
  for (let left = random.below(3); left >= 0; left--) {
    const [at, from] = [random.below(text.length + 1), random.below(text.length + 1)];
    const [before, lines] = [text.slice(0, at), text.split('\n')];
    const line = random.below(lines.length);
    text = random.pick([
      before + random.pick(PIECES) + text.slice(at),
      before + random.pick(PIECES) + text.slice(at + 1),
      before + text.slice(at + 1 + random.below(4)),
      before + text.slice(from, from + random.below(20)) + text.slice(at),
      before,
      lines.toSpliced(line, 0, random.pick(lines)).join('\n'),
      lines.toSpliced(line, 1).join('\n'),
    ]);
  }
  return text;
}

export function mutatedBytes(random: Random, valid: string) {
  const text = random.oneIn(2) ? mutatedText(random, valid) : valid;
  const wide = () => Buffer.from(`\uFEFF${text}`, 'utf16le');
  const bytes = random.pick([
    Buffer.from(text),
    Buffer.from(`\uFEFF${text}`),
    Buffer.from(text, 'latin1'),
    wide(),
    wide().swap16(),
  ]);
  random.times(2, () => (bytes[random.below(bytes.length + 1)] = random.below(256)));
  return random.oneIn(5) ? bytes.subarray(0, random.below(bytes.length + 1)) : bytes;
}
