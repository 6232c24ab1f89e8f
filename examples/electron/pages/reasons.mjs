// Which row a refused value belongs to, and what to say there.
import { anyPrefs as prefs } from './prefs.mjs';
import { translate } from './texts.mjs';

/**
 * A row speaks only of the user's file. A fault in an administrator's is left to the banner, since
 * neither the control nor a reset could fix it.
 * @param {import('./prefsmith.mjs').Problem} problem
 * @param {import('./prefsmith.mjs').Field} field
 */
export function isAbout({ code, path = [] }, field) {
  if (!field.path.every((name, index) => path[index] === name)) return false;
  // The row says that it is locked, which is why the user's value has no effect.
  if (code === 'SHADOWED') return prefs.inspect(field.path).locked;
  const isAccepted = prefs.inspect(path).layers.some(({ name }) => name === 'user');
  return code === 'INVALID_VALUE' && prefs.has(field.path) && !isAccepted;
}

/**
 * A message without the file and the key that it starts with: the row names the setting already.
 * @param {{ message: string, line?: number }} fault A value from the file has a line.
 * @param {string} key
 */
export function reasonIn({ message, line }, key) {
  const start = message.indexOf(`"${key}`);
  const reason = start < 0 ? message : message.slice(start).replace(`"${key}": `, '');
  return line === undefined ? reason : `${translate('Line')} ${line}: ${reason}`;
}
