// From the command line to a command and typed values.
import { parseArgs } from 'node:util';
import { Prefs } from 'prefsmith';
import { settings } from './settings.mjs';

export const USAGE = `Usage:
  todos [FLAGS] FILE...        List the lines that have a marker
  todos [FLAGS] config         List the settings, and where each comes from
  todos config set KEY VALUE   Save a setting in your own file
  todos config reset KEY       Remove a setting from your own file

Flags:
  -m, --markers A,B        The words to look for
  -i, --ignore-case        Find them in any letter case
      --format text|json   How to print the lines
      --limit N            The most lines to list
  -h, --help               Show this text`;

// None has a default: that would cover the user's file even when the flag is not given.
const OPTIONS = {
  markers: { type: 'string', short: 'm' },
  'ignore-case': { type: 'boolean', short: 'i' },
  format: { type: 'string' },
  limit: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
};

const KEY_OF_FLAG = {
  markers: 'markers',
  'ignore-case': 'ignoreCase',
  format: 'output/format',
  limit: 'output/limit',
};

export class UsageError extends Error {}

export function parseCommandLine(args) {
  const { values, positionals } = split(args);
  if (values.help) return { command: 'help' };
  const flags = Object.entries(values).map(([flag, text]) => {
    const key = KEY_OF_FLAG[flag];
    return [key, valueOf(key, text)];
  });
  return { ...commandIn(positionals), flags: Object.fromEntries(flags) };
}

function split(args) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError(error.message);
  }
}

function commandIn(words) {
  const [first, action, key, text] = words;
  if (words.length === 0) throw new UsageError('name a file, or "config"');
  if (first !== 'config') return { command: 'find', files: words };
  if (words.length === 1) return { command: 'list' };
  if (action === 'reset' && words.length === 3) return { command: 'reset', key: known(key) };
  if (action === 'set' && words.length === 4)
    return { command: 'set', key: known(key), value: valueOf(key, text) };
  throw new UsageError('"config" takes nothing, "set KEY VALUE" or "reset KEY"');
}

function known(key) {
  const keys = new Prefs({ memory: true, settings }).fields().map(({ path }) => path.join('/'));
  if (keys.includes(key)) return key;
  throw new UsageError(`there is no setting "${key}": use one of ${keys.join(', ')}`);
}

/**
 * Reads text as its setting's type, which a layer does and `set` does not. A layer would only skip
 * a wrong value, but one that was just typed should stop the command.
 */
function valueOf(key, text) {
  const layers = ['user', { name: 'text', values: { [key]: text } }];
  const trial = new Prefs({ memory: true, settings, layers });
  const [problem] = trial.problems;
  if (!problem) return trial.get(key);
  throw new UsageError(problem.message.replace(/^the layer "text": |; it is ignored.*/g, ''));
}
