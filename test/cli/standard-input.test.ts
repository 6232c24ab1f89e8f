import { commandLine } from './rig.js';

const { box, pipe, write } = commandLine();

describe.each([
  ['gura', 'a: 1\n', (path) => `import "${path}"\n`],
  ['rune', 'a 1\n', (path) => `gather "${path}" as base\na base.a\n`],
])('%s on standard input', (format, base, importing) => {
  beforeEach(() => write('base', base));

  it.each([
    ['base', ['get', '-']],
    ['../base', ['get', '-']],
    ['base', ['set', '-', 'b', '2']],
    ['base', ['check', '-']],
    ['base', ['convert', '-', '--to', 'toml']],
  ])('is told why %s is not found by %j', (path, words) => {
    expect(pipe(importing(path), ...words, '--format', format)).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(`<stdin>:1:1: standard input has no folder to find ${path} `),
    });
  });

  it('may import by an absolute path', () => {
    const text = importing(box.at('base').replaceAll('\\', '/'));
    expect(pipe(text, 'get', '-', 'a', '--format', format)).toEqual({
      status: 0,
      stdout: '1\n',
      stderr: '',
    });
  });
});
