// An app that saves with the permissions that its runtime grants, and prints the error if it cannot.
import fs from 'node:fs';
import path from 'node:path';
import { capture, newUser } from './scratch.mjs';

const PROGRAM = `
  import { Prefs, PrefsError } from 'prefsmith';
  try {
    const prefs = new Prefs(JSON.parse(process.argv[2]));
    prefs.set('size', 18);
    if (prefs.dirty) await prefs.flush();
    console.log('{}');
  } catch (error) {
    console.log(JSON.stringify({ isPrefsError: error instanceof PrefsError, error: String(error) }));
  }
`;

const text = (size) => `size = ${size}\n`;

const CASES = ['path', 'appName'].flatMap((option) => [
  { option, autosave: true, isFirstRun: true },
  { option, autosave: true, isFirstRun: false },
  { option, autosave: false, isFirstRun: false },
]);

function trySaving(program, { runtime, flags, env }, { option, autosave, isFirstRun }) {
  const user = newUser();
  const folder = path.join(user.home, 'my-editor');
  const file = path.join(folder, 'prefs.toml');
  const before = isFirstRun ? undefined : text(14);
  fs.mkdirSync(folder);
  if (before) fs.writeFileSync(file, before);

  const options = { [option]: option === 'path' ? file : 'my-editor', autosave };
  const args = [...flags(folder), program, JSON.stringify(options)];
  const cwd = path.dirname(program);
  const { status, stdout, stderr } = capture(runtime, args, cwd, { ...user.env, ...env });
  if (status !== 0) return { error: `exit status ${status}: ${stderr}` };
  const after = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined;
  return { ...JSON.parse(stdout), isSaved: after === text(18), isUntouched: after === before };
}

function faultOf({ error, isPrefsError, isSaved, isUntouched }, { maySave, refusal }) {
  if (error === undefined) {
    if (!isSaved) return 'there is no error, but the change is not in the file';
    return maySave ? undefined : 'the save was not refused';
  }
  if (!refusal) return `the save failed: ${error}`;
  if (!isPrefsError) return `this is no PrefsError: ${error}`;
  if (!refusal.test(error) || error.includes('check the disk')) return `wrong hint: ${error}`;
  return isUntouched ? undefined : `the file was changed in spite of the error: ${error}`;
}

/**
 * Runs the app in each case, and gives a line for each that does not end as expected.
 * @param launch The `runtime`, its `env`, and its `flags` as a function of the file's folder.
 * @param expected Whether the app `maySave`, and if it may fail, the pattern of the `refusal`.
 */
export function faultsOfSaving(app, launch, expected) {
  const program = path.join(app, 'restricted.mjs');
  fs.writeFileSync(program, PROGRAM);
  return CASES.flatMap((each) => {
    const fault = faultOf(trySaving(program, launch, each), expected);
    const file = each.isFirstRun ? 'new file' : 'existing file';
    return fault ? [`${each.option}, ${file}, autosave ${each.autosave}: ${fault}`] : [];
  });
}
