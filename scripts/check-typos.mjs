// Measures what one typo costs under onCorrupt: 'skip', and fails if it invents a value.
//
//   node scripts/check-typos.mjs FORMAT:FOLDER[:LEAST_PERCENT]…
import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { parse, parseDocument, Prefs } from 'prefsmith';

/** The signs of which one is left out. */
const SIGNS = /["'{}[\],=:;]|\bend\b/g;
const MOST_PER_FILE = 150;

const isContainer = (value) => Array.isArray(value) || value?.constructor === Object;
const isSetting = (value) =>
  !isContainer(value) || (Array.isArray(value) && !value.some(isContainer));
const errorsIn = ({ problems }) => problems.filter(({ code }) => code === 'PARSE').length;
const mean = (numbers) => numbers.reduce((sum, number) => sum + number, 0) / numbers.length;

/** Each part of a value by its path. A list of scalars is one setting. */
function partsOf(value, at = [], parts = new Map()) {
  parts.set(JSON.stringify(at), value);
  if (isSetting(value)) return parts;
  for (const [key, member] of Object.entries(value)) partsOf(member, [...at, key], parts);
  return parts;
}

function isInvented(value, sound) {
  if (isSetting(value)) return !isDeepStrictEqual(value, sound);
  return !isContainer(sound) || Array.isArray(value) !== Array.isArray(sound);
}

function attempt(work) {
  try {
    return work();
  } catch (error) {
    if (error.code === undefined) throw error;
    return undefined;
  }
}

/** The share of the other settings that a typo leaves, averaged over the file's lines. */
function measure(text, format, context, counts) {
  const sound = partsOf(parse(text, format, context));
  const settings = [...sound].filter(([, value]) => isSetting(value));
  const signs = settings.length > 1 ? [...text.matchAll(SIGNS)] : [];
  const step = Math.ceil(signs.length / MOST_PER_FILE);
  const known = errorsIn(parseDocument(text, format, context));
  const byLine = new Map();
  for (const { index, 0: sign } of signs.filter((_, count) => count % step === 0)) {
    const broken = text.slice(0, index) + text.slice(index + sign.length);
    const plain = attempt(() => parseDocument(broken, format, context));
    if (plain && errorsIn(plain) <= known) continue;
    const read = partsOf(parse(broken, format, { ...context, onCorrupt: 'skip' }));
    const kept = settings.filter(([at, value]) => isDeepStrictEqual(read.get(at), value));
    const line = text.slice(0, index).split('\n').length;
    const share = Math.min(1, kept.length / (settings.length - 1));
    byLine.set(line, [...(byLine.get(line) ?? []), share]);
    counts.typos++;
    if ([...read].some(([at, value]) => isInvented(value, sound.get(at)))) counts.invented++;
  }
  return byLine.size > 0 ? [mean([...byLine.values()].map(mean))] : [];
}

/** A file that is opened with its own values as the defaults has no unknown key and no wrong value. */
function falseAlarms(text, format, file) {
  const defaults = parse(text, format, { path: file });
  const options = { path: file, codec: format, defaults, readOnly: true, onCorrupt: 'skip' };
  const codes = new Prefs(options).problems.map(({ code }) => code);
  return codes.filter((code) => code === 'UNKNOWN_KEY' || code === 'SUSPICIOUS').length;
}

for (const argument of process.argv.slice(2)) {
  const [format, folder, least] = argument.split(':');
  const counts = { typos: 0, invented: 0, alarms: 0 };
  const shares = readdirSync(folder, { recursive: true }).flatMap((name) => {
    const file = path.resolve(folder, name);
    if (!statSync(file).isFile() || (format !== 'json' && name.endsWith('.json'))) return [];
    const [text, context] = [readFileSync(file, 'utf8'), { path: file }];
    if (name === 'SOURCE.md' || !attempt(() => parse(text, format, context))) return [];
    counts.alarms += falseAlarms(text, format, file);
    return measure(text, format, context, counts);
  });
  const percent = 100 * mean(shares);
  console.log(
    `${format}: ${shares.length} files, ${counts.typos} typos, ${percent.toFixed(1)}% kept, ` +
      `${counts.invented} invented, ${counts.alarms} false alarms`,
  );
  const isMet = least === undefined || (percent >= Number(least) && counts.invented === 0);
  if (!isMet || counts.alarms > 0) process.exitCode = 1;
}
