// Sorting out the values that a format cannot hold.
import type { PrefsError } from '../model/errors.js';
import type { Path } from '../model/path.js';
import { EMPTY_TABLE, isTable, mapTable, type Table, type Value } from '../model/value.js';
import { Editor } from './editor.js';
import { isUnsupported, type Format } from './format.js';

/** `values` without the smallest keys that `format` refuses, each of which goes to `onRefused`. */
export function storablePart(
  values: Table,
  format: Format,
  onRefused: (path: Path, error: PrefsError) => void,
): Table {
  const refusal = (path: Path, value: Value): PrefsError | undefined => {
    try {
      Editor.blank(format).set(path, value);
      return undefined;
    } catch (error) {
      if (isUnsupported(error)) return error;
      throw error;
    }
  };
  const part = (path: Path, value: Value): Value | undefined => {
    const error = refusal(path, value);
    if (!error) return value;
    if (isTable(value) && !refusal(path, EMPTY_TABLE)) {
      return mapTable(value, (member, key) => part([...path, key], member));
    }
    onRefused(path, error);
    return undefined;
  };
  return part([], values) as Table;
}
