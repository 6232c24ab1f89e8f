// The habits of a file, as the entries near a new value show them.
import type { Block, Entry } from '../codec.js';
import { plainValue } from './scalars.js';
import { canBePlain, quoteOf, type Quoting } from './spelling.js';

export interface Style {
  /** How much further in than its key a mapping stands. */
  readonly step: number;
  /** The same for a sequence, which may stand level with its key. */
  readonly dashStep: number;
  /** A dash with the blanks behind it. */
  readonly dash: string;
  /** Whether a list of scalars stands between brackets. */
  readonly hasFlowLists: boolean;
  readonly quoting: Quoting;
  /** Whether keys have quotes that they do not need, as in JSON. */
  readonly quotesKeys: boolean;
}

const USUAL_STEP = 2;

/** How many entries up from the place are looked at, in each block around it. */
const NEIGHBOURS = 8;

const isMapping = (entry: Entry): boolean => hangs(entry, 'pair');
const isSequence = (entry: Entry): boolean => hangs(entry, 'element');
const isList = ({ form, body }: Entry): boolean =>
  form === 'pair' && body?.entries[0]?.form === 'element';

function hangs({ form, head, body }: Entry, inner: Entry['form']): boolean {
  return form === 'pair' && head >= 0 && body?.entries[0]?.form === inner;
}

/** @param near The entry that is replaced, or the sibling of a new one. */
export function styleNear(text: string, block: Block | undefined, near: Entry | undefined): Style {
  const siblings = neighboursOf(near);
  const around = [...siblings];
  let top = block;
  for (; top?.owner; top = top.owner.block) around.push(...neighboursOf(top.owner));
  const sample = (test: (entry: Entry) => boolean): Entry | undefined =>
    around.find(test) ?? (top && firstIn(top, test));
  const step = stepOf(sample(isMapping)) ?? USUAL_STEP;
  const sequence = sample(isSequence);
  const item = near?.form === 'element' ? near : sequence?.body?.entries[0];
  const dash = item && /^- +$/.exec(text.slice(item.start, item.valueStart))?.[0];
  return {
    step,
    dashStep: stepOf(sequence) ?? step,
    dash: dash ?? '- ',
    hasFlowLists: siblings.find(isList)?.body?.style.closed === true,
    quotesKeys: quotingOf(around.map(({ keyStart, keyEnd }) => text.slice(keyStart, keyEnd)))
      .isAlways,
    quoting: quotingOf(siblings.map((entry) => spellingOf(text, entry))),
  };
}

/** By the nearest string that shows a choice. Quotes that a text needs only show which kind is liked. */
export function quotingOf(spellings: readonly string[]): Quoting {
  const quote = spellings.map(quoteOf).find((each) => each !== '') ?? '';
  const chosen = spellings.find((spelled) => {
    const text = quoteOf(spelled) ? spelled.slice(1, -1) : spelled;
    return typeof plainValue(text) === 'string' && canBePlain(text, true) && !text.includes('\\');
  });
  return { quote, isAlways: chosen !== undefined && quoteOf(chosen) !== '' };
}

/** That of a scalar, or of the first in a list. */
function spellingOf(text: string, { body, valueStart, end }: Entry): string {
  const first = body?.entries[0];
  if (first?.form === 'element') return spellingOf(text, first);
  return body ? '' : text.slice(valueStart, end);
}

function stepOf(entry: Entry | undefined): number | undefined {
  return entry && (entry.body?.margin ?? 0) - (entry.block.margin ?? 0);
}

function neighboursOf(entry: Entry | undefined): Entry[] {
  if (!entry) return [];
  const end = entry.block.entries.lastIndexOf(entry) + 1;
  const near = entry.block.entries.slice(Math.max(0, end - NEIGHBOURS), end);
  return near.filter(({ isSkipped }) => !isSkipped).reverse();
}

const firsts = new WeakMap<Block, Map<unknown, Entry | undefined>>();

/** The first such entry of a file. Many new values ask, so the answer is kept. */
function firstIn(top: Block, test: (entry: Entry) => boolean): Entry | undefined {
  const search = ({ entries }: Block): Entry | undefined => {
    for (const entry of entries) {
      const found = test(entry) ? entry : entry.body && search(entry.body);
      if (found) return found;
    }
    return undefined;
  };
  const known = firsts.get(top) ?? new Map<unknown, Entry | undefined>();
  firsts.set(top, known);
  if (!known.has(test)) known.set(test, search(top));
  return known.get(test);
}
