import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { sandbox } from '../storage/rig/sandbox.js';

const box = sandbox();
const ENTRY = join(__dirname, 'cli-entry.mjs');
const MAIN = join(__dirname, '../../examples/cli/main.mjs');

const USER =
  { darwin: 'home/Library/Preferences/todos', win32: 'home/todos/Config' }[process.platform] ??
  'home/todos';
const FILES = {
  system: 'system/prefs.toml',
  user: `${USER}/prefs.toml`,
  project: '.todos.toml',
  policy: 'system/policy.toml',
};
type Layer = keyof typeof FILES;
const fileOf = (layer: Layer) => box.at(FILES[layer]);
const userText = () => readFileSync(fileOf('user'), 'utf8');

function write(layer: Layer, text: string) {
  mkdirSync(dirname(fileOf(layer)), { recursive: true });
  writeFileSync(fileOf(layer), text);
}

function node(args: string[], variables = {}) {
  const home = box.at('home');
  const env = { HOME: home, XDG_CONFIG_HOME: home, APPDATA: home, ...variables };
  const options = { cwd: box.folder, env, encoding: 'utf8', timeout: 20_000 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  return { status, stdout, stderr };
}

const todos = (line: string, variables = {}) =>
  node([ENTRY, box.at('system'), ...line.split(' ').filter(Boolean)], variables);
const success = (stdout: string) => ({ status: 0, stdout, stderr: '' });
const columns = (stdout: string) =>
  stdout
    .trimEnd()
    .split('\n')
    .map((line) => line.split(/ {2,}/));

beforeEach(() => writeFileSync(box.at('a.js'), '// TODO one\r\nrun(); // todo two\n// HACK\n'));

describe('finding', () => {
  test('it lists the marked lines, and creates no file', () => {
    expect(todos('a.js')).toEqual(success('a.js:1: // TODO one\n'));
    expect(box.names()).toEqual(['a.js']);
  });

  test('it follows the settings of every layer', () => {
    write('system', 'output.format = "json"\n');
    write('user', 'output.limit = 2\n');
    const { stdout } = todos('-m HACK,TODO a.js', { TODOS_IGNORE_CASE: 'yes' });
    expect(JSON.parse(stdout)).toEqual([
      { file: 'a.js', line: 1, text: '// TODO one' },
      { file: 'a.js', line: 2, text: 'run(); // todo two' },
    ]);
  });

  test('a file that cannot be read is named, with the exit code 1', () => {
    expect(todos('a.js b.js')).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^todos: cannot read b\.js: ENOENT.*\n$/),
    });
  });
});

describe('config', () => {
  test('it names the layer, file and line of each value', () => {
    write('system', 'ignoreCase = false\n[output]\nformat = "json"\n');
    write('user', 'markers = ["MINE"]\nignoreCase = true\n');
    write('project', 'markers = ["HACK"]\n');
    write('policy', '# By order.\noutput.limit = 50\n');
    const { stdout, stderr } = todos('config');
    expect(stderr).toBe('');
    expect(columns(stdout)).toEqual([
      ['markers', '["HACK"]', `project (${fileOf('project')}:1)`],
      ['ignoreCase', 'true', `user (${fileOf('user')}:2)`],
      ['output/format', '"json"', `system (${fileOf('system')}:3)`],
      ['output/limit', '50', `policy (${fileOf('policy')}:2), locked`],
    ]);
  });

  test('a flag wins over a variable, and that over the project', () => {
    write('project', 'markers = ["HACK"]\n');
    const { stdout } = todos('config -i --limit 7', {
      TODOS_MARKERS: 'A, B',
      TODOS_OUTPUT_LIMIT: '9',
    });
    expect(columns(stdout)).toEqual([
      ['markers', '["A","B"]', 'env'],
      ['ignoreCase', 'true', 'flags'],
      ['output/format', '"text"', 'default'],
      ['output/limit', '7', 'flags'],
    ]);
  });

  test("set stores a typed value, and reset removes it; no other layer's value is stored", () => {
    write('user', '# Mine.\n\n[output]\nformat = "json"  # for jq\n');
    write('project', 'markers = ["HACK"]\n');
    const before = userText();
    expect(todos('config set output/limit 5', { TODOS_IGNORE_CASE: '1' })).toEqual(success(''));
    expect(userText()).toBe(`${before}# The most lines to list.\n# At least 1\nlimit = 5\n`);
    expect(todos('config reset output/limit')).toEqual(success(''));
    expect(userText()).toBe(before);
  });

  test('set creates the file, and warns if a stronger layer covers the key', () => {
    const { status, stderr } = todos('config set ignoreCase on', { TODOS_IGNORE_CASE: 'no' });
    expect([status, stderr]).toEqual([0, expect.stringMatching(/no effect while the layer "env"/)]);
    expect(userText()).toMatch(/^ignoreCase = true$/m);
  });
});

test('problems are warnings on stderr, and the layers below count', () => {
  write('user', 'ignoreCase = = true\n');
  write('project', 'output.format = "json"\n');
  const { status, stdout, stderr } = todos('a.js', { TODOS_OUTPUT_LIMIT: 'many' });
  expect([status, stdout]).toEqual([0, 'a.js:1: // TODO one\n']);
  for (const place of [`${fileOf('user')}:1:`, `${fileOf('project')}:1:`, 'TODOS_OUTPUT_LIMIT'])
    expect(stderr).toContain(`todos: warning: ${place}`);
});

describe('a policy', () => {
  test('overrules a flag, with a warning unless they agree', () => {
    write('policy', 'markers = ["HACK"]\noutput.limit = 5\n');
    const origin = `policy (${fileOf('policy')}:1), locked`;
    expect(todos('-m TODO --limit 5 a.js')).toEqual({
      ...success('a.js:3: // HACK\n'),
      stderr: `todos: warning: the flag for "markers" has no effect: the value comes from ${origin}\n`,
    });
  });

  test('refuses set, with the exit code 3', () => {
    write('policy', 'output.limit = 50\n');
    write('user', '# Mine.\n');
    const { status, stderr } = todos('config set output/limit 5');
    expect([status, stderr]).toEqual([3, expect.stringContaining('the layer "policy" locks it')]);
    expect(userText()).toBe('# Mine.\n');
  });

  test('that has a fault stops the tool, with the exit code 1', () => {
    write('policy', 'output.limit = 0\n');
    const stderr = expect.stringContaining(`todos: ${fileOf('policy')}:1:`);
    expect(todos('a.js')).toEqual({ status: 1, stdout: '', stderr });
  });
});

test.each([
  ['', /name a file/],
  ['--colour a.js', /Unknown option '--colour'/],
  ['--limit 0 a.js', /^todos: "output\/limit": Too small: [^;]*\nSee todos --help\.\n$/],
  ['config set output/limit', /"set KEY VALUE"/],
  ['config set output/format xml', /"output\/format": .*"json"/],
  ['config reset limit', /no setting "limit": .*output\/limit/],
])('"todos %s" is explained, with the exit code 2', (line, message) => {
  expect(todos(line)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  expect(existsSync(fileOf('user'))).toBe(false);
});

// These end before any settings are opened, so the real system folder is not read.
test('the real entry prints its help, and passes the exit code on', () => {
  expect(node([MAIN, '--help'])).toEqual(success(expect.stringMatching(/^Usage:/)));
  expect(node([MAIN]).status).toBe(2);
});
