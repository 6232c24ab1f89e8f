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
