import type { Editor } from '../../document/editor.js';
import type { VersionKey } from '../upgrading/version-key.js';

/** The reads of an editor that could show the version. */
export type Stored = Pick<Editor, 'values' | 'get' | 'shapeAt' | 'keys' | 'getComment' | 'locate'>;

/** What the application may read of a file. */
export function storedIn(editor: Editor, version: VersionKey | undefined): Stored {
  return version ? version.hiddenIn(editor) : editor;
}
