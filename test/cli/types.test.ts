import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { basename } from 'node:path';
import ts from 'typescript';
import { commandLine, ROOT } from './rig.js';

const { box, options, pipe, read, run, write } = commandLine();

const FLEET = `# The fleet.

ship plural ships:
  # The oldest.
  heron:
    # In tonnes.
    load: 12,
    deck plural decks:
      upper: berths: 4 ;
    ;
  ;
  tern: load: 7, flag: "NO" ;
;
port plural ports:
  open: true,
  bergen: depth: 9 ;
;
`;

const ODD = String.raw`# Ends with */ and
# @ts-expect-error

# @ts-expect-error
class = "it's \"so\" \\' \u2028"
"" = nan
"a b" = -inf
1 = -0.0
huge = 9007199254740993 # Past 2^53 */
when = 2020-02-03T04:05:06Z
none = []
mixed = [1, "a", [true], { x = 1 }]
empty = {}
__proto__ = { __proto__ = 1 }
date = { at = 2020-02-03T04:05:06Z }
prefs = { a = 1 }
value = { a = 1 }
a-b = { x = 1 }
a_b = { y = 1 }
aB = { z = 1 }
"3d" = { "?" = { x = 1 } }
[[entries]]
id = 1
toString = "x"
constructor = 2
__proto__ = 3
[[entries]]
id = 2
`;

/** A file, its text, a call that must not compile, and flags. */
const SAMPLES = [
  ['odd.toml', ODD, `set('huge', 1)`],
  ['fleet.cola', FLEET, `set('ship/gull', { flag: 'SE' })`, '--name', 'Record'],
  ['notes.md', '# Notes\n\n```cola\npen: width: 2 ;\n```\n', `set('pen/width', '2')`],
  ['git.ini', '[Core]\nbare = no\n', `set('core/bare', 0)`, '--preset', 'git', '--name', 'Prefs'],
  ['app.desktop', '[Desktop Entry]\nName=Pen\n', `set('Desktop Entry/Name', 1)`],
  ['cam.prefs', "#PREFS\nkey=b'ab'\nowner=None\n", `set('key', 'ab')`, '--name', 'Uint8Array'],
  ['net.ura', 'host:\n    ports: [1, 2]\n', `set('host/ports', ['1'])`, '--name', 'class'],
  ['kiln.rune', 'glaze:\n  coats 2\nend\n', `set('glaze/coats', true)`],
  ['game.mi', '[hud]\nscale: 2\n', `set('hud/scale', 'x')`],
  ['3.json', '{"a": [1, null], "b": [{}, {"c": null}]}', `set('a', ['x'])`],
  ['tabs.jsonc', '{\n// Wide.\n"tab": 8}', `set('tab', null)`],
];

function install(name, folder) {
  mkdirSync(box.at('node_modules'), { recursive: true });
  symlinkSync(folder, box.at(`node_modules/${name}`), 'junction');
}

function node(...words) {
  const { stdout, stderr, status } = spawnSync(process.execPath, words, {
    ...options(),
    encoding: 'utf8',
  });
  return { status, output: stdout + stderr };
}

test('the code for each format compiles, refuses a wrong value, and holds what the file does', () => {
  install('prefsmith', ROOT);
  const [imports, wrongs, checks] = [[], [], []];
  for (const [index, [file, text, wrong, ...flags]] of SAMPLES.entries()) {
    write(file, text);
    expect(run('types', file, '-o', `m${index}.mts`, ...flags)).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
    const open = `m${index}.${/function (\w+)/.exec(read(`m${index}.mts`))[1]}`;
    imports.push(`import * as m${index} from './m${index}.mjs';`);
    wrongs.push(`${open}().${wrong};`);
    checks.push(
      `same(${open}().content, ${open}().defaults);`,
      `same(${open}({ path: 'new/${file}' }).content, ${open}().content);`,
    );
  }
  run('types', 'fleet.cola', '--package');
  install('fleet-config', box.at('fleet-config'));
  imports.push(`import { openFleetConfig } from 'fleet-config';`);
  wrongs.push(`openFleetConfig().set('ship/heron/load', 'x');`);
  checks.push(
    `openFleetConfig({ path: 'new/fleet.cola' }).set('ship/gull', { load: 1 });`,
    `same<boolean>(openFleetConfig().get('port/open'), true);`,
    `same<number | undefined>(m0.openOddConfig().get('entries/1/id'), 2);`,
  );
  const assert = `import { deepStrictEqual as same } from 'node:assert';`;
  write('right.mts', [assert, ...imports, ...checks].join('\n'));
  write('wrong.mts', [...wrongs, ...imports].join('\n'));

  const program = ts.createProgram([box.at('right.mts'), box.at('wrong.mts')], {
    strict: true,
    noUnusedLocals: true,
    verbatimModuleSyntax: true,
    target: ts.ScriptTarget.ES2022,
    lib: ['lib.es2022.d.ts'],
    module: ts.ModuleKind.NodeNext,
    types: ['node'],
    typeRoots: [`${ROOT}/node_modules/@types`],
  });
  const generated = program
    .getSourceFiles()
    .filter(({ fileName }) => /(?:\/\w+\.mts|fleet-config\/index\.d\.ts)$/.test(fileName));
  expect(generated).toHaveLength(SAMPLES.length + 3);
  const errors = generated
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ])
    .map(({ file, start, messageText }) =>
      basename(file.fileName) === 'wrong.mts'
        ? wrongs[file.getLineAndCharacterOfPosition(start).line]
        : `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    );
  expect(errors).toEqual(wrongs);

  for (const file of generated) program.emit(file);
  expect(node('right.mjs')).toEqual({ status: 0, output: '' });
  expect(read('new/fleet.cola')).toContain('ship plural ships:');
}, 180_000);

test('a plural entity is a Record of one interface, and comments are doc comments', () => {
  const { stdout } = pipe(FLEET, 'types', '-', '--format', 'cola');
  expect(stdout).toContain(`/** The fleet. */
export interface Config {
  ship: Record<string, Ship>;
  port: PortTable;
}

export interface Ship {
  /** In tonnes. */
  load: number;
  deck?: Record<string, Deck>;
  flag?: string;
}
`);
  expect(stdout).toContain('  open: boolean;\n  [name: string]: Port | boolean;\n');
  expect(stdout).toContain('    /** The oldest. */\n    heron: {\n');
});

test('the tables of an array share an interface, and no name is given twice or hides a global', () => {
  const { stdout } = pipe(ODD, 'types', '-', '--name', 'Odd');
  expect(stdout).toContain('  entries: readonly Entry[];\n');
  expect(stdout).toContain('  id: number;\n  toString?: string | undefined;\n');
  expect(stdout).toContain('  /** Past 2^53 *\\/ */\n  huge: bigint;\n');
  expect([...stdout.matchAll(/interface (\w+)/g)].map(([, name]) => name).join(' ')).toBe(
    'Odd Mixed Proto OddDate OddPrefs OddValue AB OddAB OddAB2 Odd3d Part Entry',
  );
});

test.each([
  ['my_app.cola', FLEET, [], 'my-app-config', 'my-app-config'],
  ['odd.toml', ODD, ['--name', '@acme/odd'], 'odd', '@acme/odd'],
  ['empty.ini', '', ['--name', 'MySettings', '-o', 'a/b'], 'a/b', 'my-settings'],
])('the package for %s passes its own test', (file, text, flags, folder, name) => {
  install('prefsmith', ROOT);
  write(file, text);
  expect(run('types', file, '--package', ...flags).stdout).toBe(`${folder}\n`);
  const manifest = JSON.parse(read(`${folder}/package.json`));
  expect(manifest.name).toBe(name);
  expect(read(`${folder}/README.md`)).toContain(`from '${name}'`);
  const { status, output } = node('--test', `${folder}/${manifest.scripts.test.split(' ').pop()}`);
  expect(output).toMatch(/pass [12]\b/);
  expect(status).toBe(0);
});

test('a file that exists is replaced only with --force, and the source never', () => {
  write('a.toml', 'a = 1\n');
  mkdirSync(box.at('a-config'));
  write('a-config/README.md', 'Mine');
  expect(run('types', 'a.toml', '--package')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('README.md exists: give --force'),
  });
  expect(readdirSync(box.at('a-config'))).toEqual(['README.md']);
  expect(run('types', 'a.toml', '-o', 'a-config/README.md').status).toBe(1);
  expect(read('a-config/README.md')).toBe('Mine');
  expect(run('types', 'a.toml', '--package', '--force').status).toBe(0);
  expect(read('a-config/README.md')).toContain('# a-config');
  expect(run('types', 'a.toml', '-o', 'a.toml', '--force').status).toBe(1);
  expect(read('a.toml')).toBe('a = 1\n');
});

test('values that the format reads but cannot write are not written as defaults', () => {
  const { stdout, stderr } = pipe('a:\n  b 1\nend\nc [a]\n', 'types', '-', '--format', 'rune');
  expect(stderr).toContain('does not write the defaults');
  expect(stdout).toContain('writeDefaults: false');
});
