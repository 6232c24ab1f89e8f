// Random edits. Each says what it does to a plain object, and where it takes each key.
import type { Random } from './random.js';
import {
  edited,
  isBelow,
  isContainer,
  isTable,
  pathsIn,
  randomKey,
  randomText,
  randomValue,
  valueAt,
} from './values.js';

const same = (path) => path;
/** An element of another kind can change the form of its whole array. */
const holderOf = (path) => (Number.isInteger(path.at(-1)) ? path.slice(0, -1) : path);
const show = (value) =>
  JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `${part}n` : part));

export function randomEdit(random: Random, values) {
  const paths = pathsIn(values);
  const tables = [[], ...paths.filter((path) => isTable(valueAt(values, path)))];
  const arrays = paths.filter((path) => Array.isArray(valueAt(values, path)));
  const newPath = () => [...random.pick(tables), randomKey(random)];
  const kind = paths.length === 0 ? 0 : random.below(8);
  if (kind === 0) return setting(values, newPath(), randomValue(random, 2));
  const path = random.pick(paths);
  if (kind === 1) return setting(values, path, randomValue(random, 0));
  if (kind === 2) return setting(values, path, randomValue(random, 2));
  if (kind === 3) return deleting(values, path);
  if (kind === 4) return commenting(random, values, path);
  if (kind === 5 && arrays.length > 0) return rearranging(random, values, random.pick(arrays));
  const to = random.oneIn(2) ? newPath() : [...path.slice(0, -1), randomKey(random)];
  const isFree = valueAt(values, to) === undefined && !isBelow(to, path);
  if (!isFree || typeof path.at(-1) === 'number') return deleting(values, path);
  return renaming(values, path, random.oneIn(4) ? [...to, 'inner'] : to);
}

function setting(values, path, value) {
  const after = edited(values, path, value);
  const old = valueAt(values, path);
  const isKept = (at) =>
    !at.slice(path.length).some(Number.isInteger) && valueAt(after, at) !== undefined;
  return {
    call: ['set', path, value],
    after,
    inside: isContainer(old) ? path : undefined,
    mayRewrite: holderOf(path),
    follow: (at) => (!isBelow(at, path) || isKept(at) ? at : undefined),
  };
}

function deleting(values, path) {
  const [parent, index] = [path.slice(0, -1), path.at(-1)];
  const isLater = (at) =>
    Number.isInteger(index) && isBelow(at, parent) && at[parent.length] > index;
  return {
    call: ['delete', path],
    after: edited(values, path, undefined),
    inside: path,
    deleted: path,
    follow: (at) => {
      if (isBelow(at, path)) return undefined;
      return isLater(at) ? at.with(parent.length, at[parent.length] - 1) : at;
    },
  };
}

function renaming(values, from, to) {
  return {
    call: ['rename', from, to],
    after: edited(edited(values, from, undefined), to, valueAt(values, from)),
    mayRewrite: from,
    follow: (at) => (isBelow(at, from) ? [...to, ...at.slice(from.length)] : at),
  };
}

/** Sets a whole array with one element put in, or with one moved. */
function rearranging(random: Random, values, path) {
  const old = valueAt(values, path);
  const order = [...old.keys()];
  const [taken] = random.oneIn(2) ? order.splice(random.below(order.length + 1), 1) : [];
  order.splice(random.below(order.length + 1), 0, taken);
  const fresh = old.every(isTable) && !random.oneIn(5) ? { fresh: 1 } : 'fresh';
  const array = order.map((index) => (index === undefined ? fresh : old[index]));
  const isPlain =
    new Set(array.map((item) => show(isTable(item) ? Object.entries(item).sort() : item))).size ===
    array.length;
  return {
    ...setting(values, path, array),
    ...(isPlain && {
      inside: undefined,
      follow: (at) =>
        isBelow(at, path) && at.length > path.length
          ? at.with(path.length, order.indexOf(at[path.length]))
          : at,
    }),
  };
}

function commenting(random: Random, values, path) {
  const position = random.pick(['before', 'inline']);
  const text = random.oneIn(5) ? null : `note ${randomText(random)}.`.replaceAll('\r', '');
  return {
    call: ['setComment', path, text, position],
    after: values,
    reworded: path,
    follow: same,
  };
}

export const describeEdit = ({ call }) => show(call);
