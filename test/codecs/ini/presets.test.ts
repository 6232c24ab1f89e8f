import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { iniCodec, Prefs, stringify } from '../../../src/index.js';
import { badLineCases, readCases, writeCases } from './cases.js';

const [php, git, python, desktop] = ['php', 'git', 'python', 'desktop'].map((preset) => ({
  preset,
}));

describe('reading', () => {
  readCases([
    [
      'php decodes two escapes',
      'a = "\\"\\\\\\n"\nb = \'\\\\\'\n',
      { a: '"\\\\n', b: '\\\\' },
      php,
    ],
    ['php strings span lines', 'a = "x\n[y] ; z"\n', { a: 'x\n[y] ; z' }, php],
    ['php comments need no blank', 'a = x # y;z\n', { a: 'x # y' }, php],
    [
      'php nests keys, not sections',
      '[s.t]\na[b] = 1\n  c\n',
      { 's.t': { a: { b: 1 }, c: true } },
      php,
    ],
    [
      'git quotes open anywhere',
      'a = x" ;"y#z\nb = 1"2"\nc = \'x\'\n',
      { a: 'x ;y', b: '12', c: "'x'" },
      git,
    ],
    ['git decodes escapes everywhere', 'a = x\\t\\n\\b\\\\\\"\n', { a: 'x\t\n\b\\"' }, git],
    [
      'git joins lines and folds names',
      '[Url "Up"]\n\tPushTo = x\\\ny\n',
      { url: { Up: { pushto: 'xy' } } },
      git,
    ],
    [
      'python keeps quotes and markers',
      '[s.t]\na:"x" ; y\n  b = 1\n',
      { 's.t': { a: '"x" ; y\nb = 1' } },
      python,
    ],
    [
      'desktop decodes its escapes',
      'A=\\s"x"\\n\\t\\r\\\\\\q # y\n',
      { A: ' "x"\n\t\r\\\\q # y' },
      desktop,
    ],
    ['an option overrides its preset', '[Mix]\n', { Mix: {} }, { ...git, lowerCase: false }],
  ]);

  badLineCases([
    ['php: an unclosed quote', 'a = "x\nb = 1\n', { b: 1 }, [1], php],
    [
      'git: an unclosed quote and an unknown escape',
      'a = "x\nb = \\q\nc = 1\n',
      { c: 1 },
      [1, 2],
      git,
    ],
    ['desktop: a semicolon comment and a colon', '; a note\na: 1\n', {}, [1, 2], desktop],
  ]);
});

describe('writing', () => {
  writeCases([
    ['php quotes all strings', { s: { a: 'x', t: { b: 1 } } }, '[s]\na = "x"\nt[b] = 1\n', php],
    [
      'git indents and repeats',
      { s: { a: ['x', 'y'], b: 'p;q' } },
      '[s]\n\ta = x\n\ta = y\n\tb = "p;q"\n',
      git,
    ],
    [
      'desktop escapes',
      { 'Desktop Entry': { Name: ' x\ny' } },
      '[Desktop Entry]\nName=\\sx\\ny\n',
      desktop,
    ],
  ]);

  it('python writes newlines as indented lines', () => {
    expect(stringify({ a: 'x\ny' }, iniCodec(python))).toMatch(/^a =\s+x\n[ \t]+y\n$/);
  });

  it('python writes digits bare under a string default', () => {
    expect(stringify({ a: '48' }, iniCodec(python), { defaults: { a: '' } })).toBe('a = 48\n');
  });
});

describe('by extension', () => {
  const GUARD = ';<?php exit(); ?>\n';
  let folder, prefs;
  beforeEach(() => {
    folder = fs.mkdtempSync(path.join(os.tmpdir(), 'prefsmith-ini-'));
  });
  afterEach(() => {
    prefs?.close();
    fs.rmSync(folder, { recursive: true });
  });
  const create = (name, options) =>
    (prefs = new Prefs({ path: path.join(folder, name), ...options }));
  const saved = () => fs.readFileSync(prefs.path, 'utf8');

  it.each(['a.ini', 'a.CFG', 'a.conf', 'a.cnf'])('%s has the default dialect', (name) => {
    create(name, { defaults: { a: ['x'] } });
    expect(saved()).toBe('a[] = x\n');
  });

  it.each([undefined, 'ini'])('.desktop has its preset with the codec %s', (codec) => {
    create('a.desktop', { codec, defaults: { 'Desktop Entry': { Keywords: ['x', 'y'] } } });
    expect(saved()).toBe('[Desktop Entry]\nKeywords=x;y;\n');
  });

  it('.ini.php has the guard and dotted keys', () => {
    create('a.ini.php', { defaults: { db: { main: { user: 'x' } } } });
    expect(saved().replace('\n\n', '\n')).toBe(`${GUARD}[db]\nmain.user = "x"\n`);
  });

  it.each([{}, desktop])('a .php file has the guard under the options %j', (options) => {
    create('a.php', { codec: iniCodec(options), defaults: { a: 1 } });
    expect(saved().slice(0, GUARD.length)).toBe(GUARD);
    expect(prefs.content).toEqual({ a: 1 });
    expect(prefs.problems).toEqual([]);
  });

  it('the guard is no comment, and stays first', () => {
    create('a.ini.php', { defaults: { db: { user: 'x' } } });
    expect([prefs.getComment([]), prefs.getComment('db')]).toEqual([undefined, undefined]);
    for (const [method, ...args] of [
      ['set', 'top', 1],
      ['setComment', 'top', 'x'],
      ['setComment', [], 'y'],
      ['setComment', [], null],
      ['rename', 'top', 'db.top'],
      ['delete', 'db'],
      ['clear'],
      ['overwrite'],
    ]) {
      prefs[method](...args);
      expect(saved().slice(0, GUARD.length)).toBe(GUARD);
    }
  });
});

describe('where case does not count', () => {
  const codec = iniCodec({ preset: 'git' });

  it('writes keys and subsections as they are given', () => {
    expect(stringify({ Remote: { Mine: { pushURL: 'x' } } }, codec)).toBe(
      '[remote "Mine"]\n\tpushURL = x\n',
    );
  });

  it('refuses two keys that would be one', () => {
    expect(() => stringify({ core: { bare: true, Bare: false } }, codec)).toThrow(/only in case/);
  });
});
