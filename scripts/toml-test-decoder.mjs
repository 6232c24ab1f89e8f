#!/usr/bin/env node
// A decoder for toml-test: TOML on standard input, tagged JSON on standard output, and status 1
// for input that is not TOML. It uses the built package.
import { isUtf8 } from 'node:buffer';
import { buffer } from 'node:stream/consumers';
import { parse, PrefsError, tomlCodec } from 'prefsmith';

/** Values alone would not do: 1 and 1.0 are one number, and a local date is a string. */
function treeOf(text) {
  const toml = tomlCodec();
  let kept;
  parse(text, {
    ...toml,
    read(tree) {
      toml.read(tree);
      kept = tree;
    },
  });
  return kept;
}

function tagged(node, text) {
  if (node.kind === 'array') return node.items.map((item) => tagged(item, text));
  if (node.kind === 'table') {
    return Object.fromEntries([...node.members].map(([key, inner]) => [key, tagged(inner, text)]));
  }
  return taggedScalar(node.value, text.slice(node.entry.valueStart, node.entry.end));
}

function taggedScalar(value, spelling) {
  if (/^["']/.test(spelling)) return { type: 'string', value };
  if (typeof value === 'boolean') return { type: 'bool', value: String(value) };
  if (value instanceof Date) return { type: 'datetime', value: value.toISOString() };
  if (typeof value === 'string') return taggedLocal(value);
  if (/^(0x.*|[^.eEn]*)$/.test(spelling)) return { type: 'integer', value: String(value) };
  const float = Object.is(value, -0) ? '-0' : String(value);
  return { type: 'float', value: float.replace('Infinity', 'inf').toLowerCase() };
}

/** The protocol wants a "T" between date and time, and the seconds that TOML 1.1 may leave out. */
function taggedLocal(text) {
  const [, date, time] = /^(\d{4}-\d\d-\d\d)?[Tt ]?(.*)$/.exec(text);
  if (!time) return { type: 'date-local', value: date };
  const clock = time.length === 'HH:MM'.length ? `${time}:00` : time;
  return date
    ? { type: 'datetime-local', value: `${date}T${clock}` }
    : { type: 'time-local', value: clock };
}

function refuse(message) {
  console.error(message);
  process.exitCode = 1;
}

const bytes = await buffer(process.stdin);
try {
  if (isUtf8(bytes)) {
    const { root, text } = treeOf(bytes.toString('utf8'));
    console.log(JSON.stringify(tagged(root, text)));
  } else refuse('the input is not UTF-8');
} catch (error) {
  if (error instanceof PrefsError) refuse(error.message);
  else {
    // Node would end with status 1, and a crash would pass for a refusal.
    console.error(error);
    process.exitCode = 2;
  }
}
