// Which row a refused value belongs to, and what to say there.
import { translate } from './texts.mjs';

/**
 * @param {import('./prefsmith.mjs').Problem} problem
 * @param {import('./prefsmith.mjs').Field} field
 */
export function isAbout({ code, path }, field) {
  return code === 'INVALID_VALUE' && field.path.every((name, index) => path?.[index] === name);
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
