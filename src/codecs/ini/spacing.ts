// What stands between a new key and its value.
import type { Site } from '../../document/codec.js';
import type { Block, Entry } from '../../document/tree/syntax.js';
import { isSplitAtColon } from './colons.js';
import type { Dialect } from './dialect.js';
import type { Marker } from './markers.js';
import { pairsAbove } from './neighbours.js';

/** How many entries of a section are looked at for one that shows the delimiter. */
const SAMPLES = 32;

export function delimiterFor(key: string, site: Site, dialect: Dialect): string {
  const { file, sibling } = site;
  // A colon that may be a part of its key does not show what the file's delimiter is.
  const isClear = (entry: Entry): boolean => !isSplitAtColon(file.text, entry, dialect);
  const sample =
    !sibling || isClear(sibling) ? sibling : (pairsAbove(sibling).find(isClear) ?? sibling);
  const usual = usualDelimiter(markerOf(file.text, sample, dialect), dialect);
  return dialect.style.spaces !== undefined || dialect.padsEntries
    ? usual
    : site.delimiter(key, usual);
}

/** For a key that stood alone, and gets a value. */
export function delimiterLike(text: string, { entries }: Block, dialect: Dialect): string {
  const sample = entries
    .slice(0, SAMPLES)
    .find(({ form, valueStart, end }) => form === 'pair' && valueStart < end);
  if (!sample || dialect.style.spaces !== undefined)
    return usualDelimiter(markerOf(text, sample, dialect), dialect);
  return text.slice(sample.keyEnd, sample.valueStart).replace(/[ \t]+/g, ' ');
}

function markerOf(text: string, sibling: Entry | undefined, { delimiters }: Dialect): Marker {
  const found = sibling && text.slice(sibling.keyEnd, sibling.valueStart).trim();
  return delimiters.leading(found ?? '') ?? (delimiters.all[0] as Marker);
}

function usualDelimiter(marker: Marker, { style, usualStyle, padsEntries }: Dialect): string {
  const isSpaced = !padsEntries && (style.spaces ?? usualStyle.spaces ?? true);
  const before = marker.needsBlankBefore || (isSpaced && marker.sign !== ':');
  return (before ? ' ' : '') + marker.sign + (marker.needsBlankAfter || isSpaced ? ' ' : '');
}
