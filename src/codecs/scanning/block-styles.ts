// The kinds of block that several formats have.
import type { BlockStyle } from '../../document/tree/syntax.js';

/** The top of a file, or a section: one entry a line. */
export const LINES: BlockStyle = { closed: false, separator: '', lines: 'own' };

/** Lines below a key. Only their indentation shows that there is a block. */
export const INDENTED: BlockStyle = { ...LINES, needsEntries: true };

export const BRACKETS: BlockStyle = { closed: true, separator: ',', lines: 'any' };

export const BRACKETS_ON_ONE_LINE: BlockStyle = { ...BRACKETS, lines: 'one' };
