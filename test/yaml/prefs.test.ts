import { readFileSync, writeFileSync } from 'node:fs';
import { z } from 'zod';
import { Prefs } from '../../src/index.js';
import { yamlCodec } from '../../src/yaml.js';
import { failure, sandbox } from '../storage/rig/sandbox.js';

const box = sandbox();
const open = (options = {}) =>
  new Prefs({ path: box.at('p.yaml'), codec: yamlCodec(), ...options });
const write = (text, name = 'p.yaml') => writeFileSync(box.at(name), text);
const text = (name = 'p.yaml') => readFileSync(box.at(name), 'utf8');

describe('Prefs on a YAML file', () => {
  it.each([{ codec: undefined }, { codec: 'yaml' }, { codec: undefined, path: 'P.YML' }])(
    'shows the import for %j',
    (options) => {
      expect(() => open(options)).toThrow(
        failure('INVALID_OPTION', "import { yamlCodec } from 'prefsmith/yaml'"),
      );
    },
  );

  it('lists the settings below a pointer to the schema, and sets each below its line', () => {
    const font = z.object({
      size: z.int().default(14).describe('In points.'),
      family: z.string().default('Fira code'),
    });
    const prefs = open({
      settings: z.object({ font, lang: z.string().default('en') }),
      schemaFile: true,
    });
    const first =
      '# yaml-language-server: $schema=./p.schema.json\n\nfont:\n  # In points.\n  # size: 14\n\n  # family: Fira code\n\n# lang: en\n';
    expect(text()).toBe(first);
    prefs.set({ 'font/family': 'Hack', lang: 'no' });
    expect(text()).toBe(`${first.replace('code\n', 'code\n  family: Hack\n')}lang: "no"\n`);
    prefs.overwrite();
    expect([text(), prefs.problems]).toEqual([first, []]);
  });

  it('takes both extensions for layers, imports and copies', () => {
    write('# Old\na: 1 # one\n', 'old.yml');
    write('b: 2\n', 'site.yml');
    const prefs = open({
      importFrom: box.at('old.yml'),
      layers: [{ name: 'site', path: box.at('site.yml') }, 'user'],
    });
    expect(prefs.getAll()).toEqual({ a: 1, b: 2 });
    prefs.saveAs(box.at('copy.yml'));
    prefs.saveAs(box.at('copy.toml'));
    expect([text('copy.yml'), text('copy.toml')]).toEqual([
      '# Old\na: 1 # one\n',
      '# Old\na = 1 # one\n',
    ]);
  });

  it('keeps an anchor that a person adds while an edit is pending', () => {
    write('a:\n  x: 1\nb:\n  x: 1\n');
    const prefs = open({ autosave: false });
    prefs.set('b/z', 2);
    prefs.set('a/x', 5);
    write('---\r\na: &a  # shared\r\n  x: 1\r\n\r\nb:\r\n  <<: *a\r\n');
    prefs.save();
    expect(text()).toBe('---\r\na: &a  # shared\r\n  x: 5\r\n\r\nb:\r\n  <<: *a\r\n  z: 2\r\n');
    expect(prefs.get('b')).toEqual({ x: 5, z: 2 });
  });

  it('tells listeners of the aliases that follow a set', () => {
    write('a: &a 1\nb: *a\n');
    const [prefs, listener] = [open(), jest.fn()];
    prefs.onChange('b', listener);
    prefs.set('a', 2);
    expect([listener.mock.calls, text()]).toEqual([[[2, 1]], 'a: &a 2\nb: *a\n']);
  });

  it('keeps the aliases in a list that it updates', () => {
    const before = 'l:\n  - &first\n    host: a\n    port: 1\n  - <<: *first\n    host: b\n';
    write(before);
    open().update('l', (list) => [{ host: 'z' }, ...list]);
    expect(text()).toBe(before.replace('l:\n', 'l:\n  - host: z\n'));
  });
});

it('is imported, with its comments, into a file of another format', () => {
  writeFileSync(box.at('old.yaml'), '# Mine.\nlang: es\n');
  const importFrom = { path: box.at('old.yaml'), codec: yamlCodec() };
  new Prefs({ path: box.at('new.toml'), importFrom });
  expect(readFileSync(box.at('new.toml'), 'utf8')).toBe('# Mine.\nlang = "es"\n');
});

describe('what an alias or a merge repeats', () => {
  it.each(['job: *b', 'job:\n  <<: *b', 'job:\n  py: *v'])(
    'is read by its spelling in %j',
    (job) => {
      write(`base: &b\n  py: &v 3.10\n${job}\n`);
      const prefs = open({ defaults: { job: { py: '', os: '' } } });
      prefs.set('job/os', 'x');
      expect([prefs.get('job/py'), open({ defaults: prefs.defaults }).get('job/py')]).toEqual([
        '3.10',
        '3.10',
      ]);
    },
  );

  const ENV = '    pw: !secret pw\n    v: 1.10\n    mode: 0755\n    debug: yes\n';

  it.each([
    [
      'a set inside it',
      '  <<: *x\n',
      (prefs) => prefs.set('web/env/b', 2),
      `  <<: *x\n  env:\n${ENV}    b: 2\n`,
    ],
    ['a delete of its anchor', '  <<: *x\n', (prefs) => prefs.delete('x'), `  env:\n${ENV}`],
    [
      'a set inside an alias',
      '  env: *e\n',
      (prefs) => prefs.set('web/env/b', 2),
      `  env:\n${ENV}    b: 2\n`,
    ],
  ])('keeps its spellings and tags when %s writes it out', (_, before, change, after) => {
    write(`x: &x\n  env: &e\n${ENV}web:\n${before}`);
    change(open());
    expect(text().split('web:\n')[1]).toBe(after);
  });
});

it('reads a list whose items are all commented out as empty, and fills it', () => {
  write('l:\n  # - a\nn: 1\n');
  const prefs = open({ defaults: { l: ['d'] } });
  expect([prefs.get('l'), prefs.problems]).toEqual([[], []]);
  prefs.set('l/0', 'b');
  expect(text()).toBe('l:\n  - b\n  # - a\nn: 1\n');
});
