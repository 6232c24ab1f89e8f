import { FORMATS } from '../../src/codecs/registry.js';
import { commandLine } from './rig.js';

const { BUILT_IN, FORMAT_NAMES } = FORMATS;
const cli = commandLine();

describe('the command', () => {
  it.each(FORMAT_NAMES)('knows %s by its name and by its extension', (format) => {
    const file = `p${BUILT_IN[format].create().extensions[0]}`;
    expect(cli.run('set', file, 'volume', '3').status).toBe(0);
    expect(cli.run('get', file, 'volume', '--format', format).stdout).toBe('3\n');
    expect(cli.run('types', file).stdout).toContain(`codec: '${format}'`);
  });

  it('has YAML built in, for each subcommand', () => {
    cli.write('p.yml', '---\n# Loudness\nvolume: 3  # of 10\nfont:\n  # size: 14\nold: 1\n');
    expect(cli.run('set', 'p.yml', 'volume', '4').status).toBe(0);
    expect(cli.run('set', 'p.yml', 'font/size', '15')).toMatchObject({ status: 0, stderr: '' });
    expect(cli.run('delete', 'p.yml', 'old').status).toBe(0);
    expect(cli.run('convert', 'p.yml', '-', '--to', 'yaml').stdout).toBe(
      '---\n# Loudness\nvolume: 4  # of 10\nfont:\n  # size: 14\n  size: 15\n',
    );
    expect(cli.run('get', 'p.yml', 'volume').stdout).toBe('4\n');
    expect(cli.run('list', 'p.yml').stdout).toContain('15');
    expect(cli.run('check', 'p.yml').status).toBe(0);
    expect(cli.run('path', 'app', '--format', 'yaml').stdout).toMatch(/prefs\.yaml\n$/);
    expect(cli.run('types', 'p.yml').stdout).toMatch(
      /from 'prefsmith\/yaml'[^]*codec: yamlCodec\(\)/,
    );
    expect(cli.run('convert', 'p.yml', 'p.toml')).toMatchObject({ status: 0, stderr: '' });
    expect(cli.run('convert', 'p.toml', '-', '--to', 'yaml').stdout).toBe(
      '# Loudness\nvolume: 4 # of 10\nfont:\n  # size: 14\n  size: 15\n',
    );
  });

  it('lists each format and preset of the registry in its help', () => {
    const { stdout } = cli.run('get', '--help');
    expect(stdout).toContain(FORMAT_NAMES.join(', '));
    expect(stdout).toContain('An INI preset: php, git, python or desktop');
  });

  it('puts --options over those that the extension stands for', () => {
    cli.write('p.INI.php', '[s]\na.b = 1\n');
    expect(
      cli.run('get', 'p.INI.php', 's/a/b', '--options', '{"values":"text"}', '--json').stdout,
    ).toBe('"1"\n');
  });

  it('names an interface without any part of a long extension', () => {
    cli.write('den.ini.php', 'a = 1\n');
    expect(cli.run('types', 'den.ini.php').stdout).toContain('interface DenConfig ');
  });
});
