// YAML as people keep it: both kinds of collection, block scalars, anchors, alignment and gaps.
import { isDeepStrictEqual } from 'node:util';
import { parse } from 'yaml';
import { stringify } from '../../src/index.js';
import { yamlCodec } from '../../src/yaml.js';
import type { Random } from './random.js';
import { childrenOf, isContainer } from './values.js';

const narrowed = (_, value) =>
  typeof value === 'bigint' && Number.isSafeInteger(Number(value)) ? Number(value) : value;

/** What the `yaml` package reads, if that is the same under both versions of YAML. */
export function readYaml(text: string) {
  const [now, old] = (['1.2', '1.1'] as const).map(
    (version) => parse(text, narrowed, { version, intAsBigInt: true, merge: true }) ?? {},
  );
  return isDeepStrictEqual(now, old) ? now : { '1.2': now, '1.1': old };
}

/** With `aliases`, a value that is repeated may be an alias, and a mapping may merge another. */
export function writeYaml(values, random: Random, aliases = false) {
  const step = random.pick([2, 2, 4, 3]);
  const dash = random.pick(['- ', '- ', '-   ']);
  const isLevel = random.oneIn(3);
  const anchors = [];
  let comments = 1000;
  const pad = (width) => ' '.repeat(width);
  const hasParts = (value) => childrenOf(value).length > 0;

  const scalar = (value) => {
    if (typeof value !== 'string') return stringify({ k: value }, yamlCodec()).slice(3, -1);
    const isSimple = /^(?:plain|two words|[abc]|font|size|long_name|x1)$/.test(value);
    if (isSimple && !random.oneIn(3)) return value;
    const canBeSingle = !/\p{Cc}/u.test(value) && random.oneIn(2);
    return canBeSingle ? `'${value.replaceAll("'", "''")}'` : JSON.stringify(value);
  };
  const flow = (value, column) => {
    if (!isContainer(value)) return scalar(value);
    const [opener, closer] = Array.isArray(value) ? '[]' : '{}';
    const parts = childrenOf(value).map(
      ([key, part]) => (opener === '{' ? `${scalar(key)}: ` : '') + flow(part, column + 2),
    );
    if (parts.length === 0 || !random.oneIn(3)) return opener + parts.join(', ') + closer;
    const lines = parts.map((part) => `\n${pad(column + 4)}${part}`).join(',');
    return `${opener}${lines}${random.pick(['', ','])}\n${pad(column + 2)}${closer}`;
  };
  const textBlock = (text, column) => {
    if (typeof text !== 'string' || !/^(?=\S)[^\r\x01]*$/.test(text) || !random.oneIn(3))
      return undefined;
    const header = text.includes('\n') ? '|-' : random.pick(['|-', '>-']);
    return [header, ...text.split('\n').map((line) => pad(column + step) + line)].join('\n');
  };
  /** The head of an entry at `column`, with its value. */
  const entry = (head, value, column) => {
    const known = anchors.findIndex((other) => isDeepStrictEqual(other, value));
    if (aliases && known >= 0) return `${head}*a${known}`;
    const isAnchored = random.oneIn(aliases ? 2 : 8);
    const text = unanchored(isAnchored ? `${head}&? ` : head, value, column);
    return isAnchored ? text.replace('&?', `&a${anchors.push(value) - 1}`) : text;
  };
  const unanchored = (head, value, column) => {
    if (!hasParts(value) || random.oneIn(4)) {
      const spelled = textBlock(value, column) ?? flow(value, column);
      return random.oneIn(12) && !/^[|>]/.test(spelled)
        ? `${head.trimEnd()}\n${pad(column + step)}${spelled}`
        : head + spelled;
    }
    if (head === dash && !random.oneIn(6)) return head + block(value, column + dash.length);
    const staysLevel = isLevel && Array.isArray(value) && !head.startsWith(dash);
    const inner = column + (staysLevel ? 0 : step);
    return `${head.trimEnd()}\n${pad(inner)}${block(value, inner)}`;
  };
  const block = (value, column) => {
    const isList = Array.isArray(value);
    const isPartOf = (other) =>
      hasParts(other) &&
      !Array.isArray(other) &&
      Object.keys(other).every((key) => Object.hasOwn(value, key));
    const base = aliases && !isList ? anchors.findIndex(isPartOf) : -1;
    const own = childrenOf(value).filter(
      ([key, part]) =>
        base < 0 ||
        !Object.hasOwn(anchors[base], key) ||
        !isDeepStrictEqual(anchors[base][key], part),
    );
    const [isAligned, hasRemarks] = [random.oneIn(4), random.oneIn(4)];
    const entries = own.map(([key, part]) => {
      const head = isList ? dash : `${scalar(key)}: `.padEnd(isAligned ? 12 : 0);
      const text = entry(head, part, column);
      const takesRemark = hasRemarks && !hasParts(part) && !text.includes('\n');
      return takesRemark ? `${text.padEnd(24)} # c${comments++}.` : text;
    });
    const gap = random.oneIn(5) ? '\n\n' : '\n';
    return [...(base < 0 ? [] : [`<<: *a${base}`]), ...entries].join(gap + pad(column));
  };
  const opener = random.pick(['', '', '', '---\n', '%YAML 1.2\n---\n']);
  const body = hasParts(values) ? `${block(values, 0)}\n` : '';
  return opener + body + (opener && random.oneIn(3) ? '...\n' : '');
}
