// Runs a command: results go to stdout, and problems and errors to stderr.
import { PrefsError } from 'prefsmith';
import { parseCommandLine, USAGE, UsageError } from './arguments.mjs';
import { ignoredFlags, listSettings } from './config.mjs';
import { find, ReadError } from './find.mjs';
import { openPrefs } from './prefs.mjs';

const warn = (message) => console.error(`todos: warning: ${message}`);

/** Gives the exit code. `system` is the folder of the administrator's files. */
export function run(args, system) {
  try {
    for (const line of perform(parseCommandLine(args), system)) console.log(line);
    return 0;
  } catch (error) {
    if (error instanceof UsageError) return fail(2, `${error.message}\nSee todos --help.`);
    if (error instanceof PrefsError) return fail(error.code === 'FORBIDDEN' ? 3 : 1, error.message);
    if (error instanceof ReadError) return fail(1, error.message);
    // Anything else is a bug, and keeps its stack trace.
    throw error;
  }
}

function fail(code, message) {
  console.error(`todos: ${message}`);
  return code;
}

/** Gives the lines to print. */
function perform({ command, flags, files, key, value }, system) {
  if (command === 'help') return [USAGE];
  // A command that only reads leaves no file behind, and works without a writable home.
  const prefs = openPrefs({ system, flags, readOnly: command === 'find' || command === 'list' });
  try {
    if (command === 'find') return find(files, prefs.getAll());
    if (command === 'list') return listSettings(prefs);
    if (command === 'set') prefs.set(key, value);
    else prefs.overwrite(key);
    return [];
  } finally {
    // After the command, since a change can end a problem or cause one.
    for (const { message } of prefs.problems) warn(message);
    for (const message of ignoredFlags(prefs, flags)) warn(message);
    prefs.close();
  }
}
