// Finding delimiters and comment markers in a line.
import { isBlank, skipBlanks } from '../../document/tree/lines.js';

export interface Marker {
  readonly sign: string;
  readonly needsBlankBefore: boolean;
  readonly needsBlankAfter: boolean;
  readonly needsText: boolean;
}

export class Markers {
  readonly all: readonly Marker[];

  /** @param isInline Whether a marker that asks for a blank also asks for text behind it. */
  constructor(spellings: readonly string[], isInline = false) {
    this.all = spellings.map((spelling) => ({
      sign: spelling.trim(),
      needsBlankBefore: spelling.startsWith(' '),
      needsBlankAfter: spelling.endsWith(' '),
      needsText: isInline && spelling.includes(' '),
    }));
  }

  /** The marker that stands at `at`. */
  at(line: string, at: number): Marker | undefined {
    const code = line.charCodeAt(at);
    for (const marker of this.all) {
      if (marker.sign.charCodeAt(0) === code && fits(marker, line, at)) return marker;
    }
    return undefined;
  }

  /** The marker whose sign `text` starts with, whatever stands around it. */
  leading(text: string, at = 0): Marker | undefined {
    return this.all.find(({ sign }) => text.startsWith(sign, at));
  }
}

function fits(marker: Marker, line: string, at: number): boolean {
  const end = at + marker.sign.length;
  return (
    line.startsWith(marker.sign, at) &&
    (!marker.needsBlankBefore || isBlank(line.charCodeAt(at - 1))) &&
    (!marker.needsBlankAfter || end === line.length || isBlank(line.charCodeAt(end))) &&
    (!marker.needsText || skipBlanks(line, end) < line.length)
  );
}
