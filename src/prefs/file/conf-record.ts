// conf and electron-store record their migrations in the file, in a way that ours do not read.
import type { Editor } from '../../document/editor.js';
import type { Problem } from '../../model/problem.js';
import type { Config } from '../config.js';

export const CONF_RECORD = '__internal__';

/** A problem if our migrations are about to run, from the first, on a file that has had conf's. */
export function migratedByConf({ version }: Config, editor: Editor, file: string): Problem[] {
  const isDue = version !== undefined && version.latest > 0 && version.read(editor) === 0;
  if (!isDue || editor.shapeAt([CONF_RECORD, 'migrations']) !== 'table') return [];
  const message =
    `${file} has had conf's migrations, and now gets all of the option migrations: ` +
    `if those repeat conf's, take them out, and run conf's through prefsmith/conf first`;
  return [{ code: 'MIGRATION', message, file }];
}
