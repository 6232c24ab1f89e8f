// The programs that own each INI dialect. `read` gives the values of each file, or the program's
// complaint, and `expected` turns our values into the untyped ones that the program gives.
import { execFileSync, spawnSync } from 'node:child_process';

const RUN = { encoding: 'utf8', timeout: 60_000, maxBuffer: 2 ** 26 };

const PYTHON = `
import configparser, json, sys
def read(file):
    parser = configparser.ConfigParser(interpolation=None, default_section=None)
    parser.optionxform = str
    try:
        parser.read(file, encoding='utf-8')
    except configparser.Error as error:
        return type(error).__name__
    return {name: dict(parser[name]) for name in parser.sections()}
print(json.dumps([read(file) for file in json.load(sys.stdin)]))
`;

const PHP = `
$read = fn($file) => @parse_ini_file($file, true) ?: (error_get_last()['message'] ?? 'no values');
echo json_encode(array_map($read, json_decode(file_get_contents('php://stdin'))));
`;

function askAboutAll(program, args, files) {
  return JSON.parse(execFileSync(program, args, { ...RUN, input: JSON.stringify(files) }));
}

function askGit(file) {
  const { error, status, stdout, stderr } = spawnSync(
    'git',
    ['config', '-f', file, '-z', '--list'],
    RUN,
  );
  if (error) throw error;
  if (status !== 0) return stderr.trim();
  return stdout.split('\0').slice(0, -1).sort();
}

const isTable = (value) => typeof value === 'object' && !Array.isArray(value);

function mapValues(table, change) {
  return Object.fromEntries(Object.entries(table).map(([key, value]) => [key, change(value)]));
}

/** The entries of a table and of all below it, under dotted names. */
function dotted(table, prefix = '', spell = (key) => key) {
  return Object.entries(table).flatMap(([key, value]) =>
    isTable(value)
      ? dotted(value, `${prefix}${spell(key)}.`, spell)
      : [[prefix + spell(key), value]],
  );
}

function inPhp(value) {
  if (Array.isArray(value)) return value.map(inPhp);
  if (isTable(value)) return mapValues(value, inPhp);
  return typeof value === 'boolean' ? (value ? '1' : '') : String(value);
}

export const python = {
  read: (files) => askAboutAll('python3', ['-c', PYTHON], files),
  expected: (values) =>
    mapValues(values, (section) =>
      mapValues(section, (value) =>
        Array.isArray(value) ? `\n${value.join('\n')}` : String(value),
      ),
    ),
};

/** Case counts only in the name of a subsection. */
const asGitListsIt = (key) => key.replace(/^[^.]*|[^.]*$/g, (name) => name.toLowerCase());

export const git = {
  read: (files) => files.map(askGit),
  expected: (values) =>
    dotted(values)
      .flatMap(([key, value]) => [value].flat().map((each) => `${asGitListsIt(key)}\n${each}`))
      .sort(),
};

export const php = {
  read: (files) => askAboutAll('php', ['-n', '-r', PHP], files),
  expected: inPhp,
};

/** PHP passes on the quotes that keep a dot in a name. */
const keepingDots = (key) => (key.includes('.') ? `'${key}'` : key);

export const guardedPhp = {
  read: php.read,
  expected: (values) =>
    mapValues(values, (section) => inPhp(Object.fromEntries(dotted(section, '', keepingDots)))),
  /** What a web server would send for the file. */
  run: (file) => execFileSync('php', ['-n', file], RUN),
};
