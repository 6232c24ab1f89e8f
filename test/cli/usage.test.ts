import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { onLinux } from '../storage/rig/sandbox.js';
import { BIN, commandLine } from './rig.js';

const cli = commandLine();

describe('the command', () => {
  it.each(['get', 'set', 'delete', 'list', 'check', 'convert', 'types', 'path'])(
    'has help with an example for %s',
    (name) => {
      expect(cli.run(name, '--help')).toMatchObject({
        status: 0,
        stdout: expect.stringContaining(`Example: prefsmith ${name} `),
      });
    },
  );

  it('tells its version', () => {
    expect(cli.run('--version').stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  });

  it.each([
    [[], 'missing'],
    [['fetch'], 'no command'],
    [['set', 'a.toml', 'k'], 'too few'],
    [['get', 'a.toml', '--jsno'], '--jsno'],
    [['get', 'a.xyz'], '--format'],
    [['get', 'a.ini', '--options', '{"strikt":true}'], 'strict'],
    [['get', 'a.toml', '--format'], 'needs'],
  ])('exits with 2 for %j', (words, reason) => {
    const { status, stdout, stderr } = cli.run(...words);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain(reason);
    expect(stderr).not.toMatch(/^\s+at |\[31m/m);
  });

  it('takes a closed pipe for no error', async () => {
    cli.write('big.toml', `k = "${'x'.repeat(500_000)}"`);
    const child = spawn(process.execPath, [BIN, 'get', 'big.toml', 'k'], cli.options());
    child.stdout.destroy();
    expect(await once(child, 'exit')).toEqual([0, null]);
  });
});

it('suggests a flat key among flat keys', () => {
  cli.write('s.json', '{"editor.fontSize": 1}');
  expect(cli.run('get', 's.json', 'editor.fontsize').stderr).toContain('/editor.fontSize');
  expect(cli.run('set', 's.json', 'editor.tabSize', '2').stderr).toContain('/editor.tabSize');
});

describe('check', () => {
  it('lists every error of a file, each with its line', () => {
    cli.write('many.toml', 'a = x\nb = 1\nb = 2\n[t\n');
    const { status, stderr } = cli.run('check', 'many.toml');
    expect([status, stderr.match(/^many\.toml:\d+/gm), stderr.match(/\^/g).length]).toEqual([
      1,
      ['many.toml:1', 'many.toml:3', 'many.toml:4'],
      3,
    ]);
  });

  it('shows the problems and errors of all files, each with its line', () => {
    cli.write('a.ini', 'k = 1\nwhat is this\n');
    cli.write('b.toml', 'k = True\n');
    cli.write('zero.toml', '\0\0');
    const { status, stderr } = cli.run('check', 'a.ini', 'b.toml', 'zero.toml', 'none.toml');
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /^a\.ini:2:1: .*\n {2}2 \| what is this\n {4}\| \^\nb\.toml:1:5: .*\n.*\n.*\nzero\.toml:1:1: .*\nnone\.toml: /,
    );
  });

  it('is silent for a good file', () => {
    expect(cli.pipe('k = 1', 'check', '-')).toEqual({ status: 0, stdout: '', stderr: '' });
  });
});

describe('path', () => {
  onLinux('finds the file that is there, even a broken one, and creates none', () => {
    expect(cli.run('path', 'demo').stdout).toBe(`${cli.box.at('.config/demo/prefs.toml')}\n`);
    expect(cli.box.names()).toEqual([]);
    mkdirSync(cli.box.at('.config/demo'), { recursive: true });
    cli.write('.config/demo/prefs.json', '{');
    expect(cli.run('path', 'demo').stdout).toBe(`${cli.box.at('.config/demo/prefs.json')}\n`);
  });
});
