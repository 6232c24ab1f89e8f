// Has Python, git and PHP read the INI files that the built package writes and edits.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { iniCodec, Prefs } from 'prefsmith';
import { casesFor, gitCases, phpCases } from './ini-readers/cases.mjs';
import { git, guardedPhp, php, python } from './ini-readers/readers.mjs';

const PHP = { spellings: ['old', '"old"', "'old'"], nests: true, cases: phpCases };
const DIALECTS = [
  { name: 'python.cfg', reader: python, preset: 'python', spellings: ['old', 'old\n  older'] },
  {
    name: 'gitconfig',
    reader: git,
    preset: 'git',
    spellings: ['old', '"old"'],
    nests: true,
    cases: gitCases,
  },
  { name: 'php.ini', reader: php, preset: 'php', ...PHP },
  { name: 'guarded.ini.php', reader: guardedPhp, guard: ';<?php exit(); ?>\n', ...PHP },
];

const show = JSON.stringify;

/** Writes the file of a case, and tells whether the package accepted it. */
function write(
  { preset, guard = '' },
  { file, values, typed, before, edit, defaults: given = {} },
) {
  if (before !== undefined) fs.writeFileSync(file, guard + before);
  const codec = preset && iniCodec({ preset });
  const defaults = typed ? values : given;
  let prefs;
  try {
    prefs = new Prefs({ path: file, codec, defaults, writeDefaults: false, autosave: false });
    if (edit) edit(prefs);
    else prefs.overwrite(values);
    prefs.save();
    return true;
  } catch (error) {
    if (error.code !== 'UNSUPPORTED') throw error;
    return false;
  } finally {
    prefs?.close();
  }
}

function faultsOf(dialect, folder) {
  const { reader } = dialect;
  const faults = [];
  const report = ({ name, text }, fault) =>
    faults.push(`${dialect.name}: ${name}, ${show(text)}: ${fault}`);
  const cases = casesFor(dialect).map((each, index) => ({
    ...each,
    file: path.join(folder, `${index}-${dialect.name}`),
  }));
  const written = cases.filter((each) => {
    const accepted = write(dialect, each);
    if (!accepted && each.required) report(each, 'refused');
    return accepted;
  });
  const results = reader.read(written.map(({ file }) => file));
  for (const [index, each] of written.entries()) {
    if (!isDeepStrictEqual(results[index], reader.expected(each.values))) {
      report(
        each,
        `${show(fs.readFileSync(each.file, 'utf8'))} is read as ${show(results[index])}`,
      );
    }
    // The guard's own semicolon stands before the PHP tag, so it is printed.
    const printed =
      each.text.includes('?>') || each.text === '' ? reader.run?.(each.file) : undefined;
    if (printed !== undefined && printed !== ';')
      report(each, `running it prints ${show(printed)}`);
  }
  console.log(
    `${dialect.name}: ${written.length} files read, ${cases.length - written.length} refused, ${faults.length} faults`,
  );
  return faults;
}

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'prefsmith-readers-'));
try {
  const faults = DIALECTS.flatMap((dialect) => faultsOf(dialect, folder));
  for (const fault of faults) console.error(fault);
  process.exitCode = faults.length > 0 ? 1 : 0;
} finally {
  fs.rmSync(folder, { recursive: true });
}
