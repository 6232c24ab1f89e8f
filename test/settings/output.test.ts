// Schemas whose output is more than the stored values over the defaults.
import { readFileSync, writeFileSync } from 'node:fs';
import { z } from 'zod';
import { Prefs } from '../../src/index.js';
import { codesOf, copiesIn, failure } from '../prefs/rig.js';
import { sandbox } from '../storage/rig/sandbox.js';

const open = (shape, memory = '', codec = 'toml') =>
  new Prefs({ memory, codec, settings: z.object(shape) });

describe('a union of tables', () => {
  const sync = z
    .discriminatedUnion('kind', [
      z.strictObject({
        kind: z.literal('ftp'),
        port: z.int().default(21),
        passive: z.boolean().default(true),
      }),
      z.strictObject({ kind: z.literal('sftp'), port: z.int().default(22) }),
    ])
    .prefault({ kind: 'ftp' });

  it('takes nothing from the default option into another', () => {
    const prefs = open({ sync }, '[sync]\nkind = "sftp"\n');
    expect([prefs.get('sync'), prefs.problems]).toEqual([{ kind: 'sftp', port: 22 }, []]);
    const src = z.union([z.object({ file: z.string() }), z.object({ url: z.string() })]);
    const other = open({ src: src.default({ file: 'a' }) });
    other.set('src', { url: 'b' });
    expect(other.get('src')).toEqual({ url: 'b' });
  });

  it('takes nothing from it in place of a wrong member either', () => {
    const prefs = open({ sync }, '[sync]\nkind = "sftp"\nport = "oops"\n');
    expect(prefs.get('sync')).toEqual({ kind: 'sftp', port: 22 });
    expect(prefs.problems).toMatchObject([{ path: ['sync', 'port'], line: 3 }]);
  });

  it.each([
    ['kind = "sftp"', { kind: 'sftp', port: 2 }, { kind: 'sftp', port: 2 }],
    ['kind = "sftp"', { kind: 'ftp', passive: false }, { kind: 'sftp', port: 22 }],
  ])('takes from a weaker layer only what goes with %s', (line, system, expected) => {
    const layers = [{ name: 'system', values: { sync: system } }, 'user'];
    const prefs = new Prefs({ memory: `[sync]\n${line}\n`, settings: z.object({ sync }), layers });
    expect([prefs.get('sync'), prefs.problems]).toEqual([expected, []]);
  });

  describe('whose option has a required member', () => {
    const auth = z
      .discriminatedUnion('kind', [
        z.object({ kind: z.literal('none') }),
        z.object({ kind: z.literal('basic'), user: z.string() }),
      ])
      .default({ kind: 'none' });

    it.each(['', 'user = 5', 'usr = "me"'])(
      'reads as the default until that is there: %s',
      (line) => {
        const prefs = open({ auth }, `[auth]\nkind = "basic"\n${line}\n`);
        expect(prefs.get('auth')).toEqual({ kind: 'none' });
        expect(codesOf(prefs)).toContain('INVALID_VALUE');
        prefs.set('auth/user', 'me');
        expect([prefs.get('auth'), prefs.problems]).toEqual([{ kind: 'basic', user: 'me' }, []]);
      },
    );

    it('does not take that member for a key of another table', () => {
      const proxy = z.object({ user: z.string() }).optional();
      expect(open({ auth, proxy }, 'auth = { kind = "basic", user = "me" }').problems).toEqual([]);
    });
  });

  it('completes a part of the default option', () => {
    const prefs = open({ sync });
    prefs.set('sync/port', 5);
    expect(prefs.get('sync')).toEqual({ kind: 'ftp', port: 5, passive: true });
  });

  it('stores a member that is the default only of the earlier option', () => {
    const prefs = open({ sync });
    prefs.set('sync', { kind: 'sftp', port: 21 });
    expect(prefs.get('sync')).toEqual({ kind: 'sftp', port: 21 });
  });
});

describe('a table that lacks a required member', () => {
  const host = z.object({ user: z.string(), port: z.int().default(22) });

  it.each(['usr = "a"', 'user = []'])('costs only itself: %s', (line) => {
    const hosts = z.record(z.string(), host).default({});
    const prefs = open({ hosts }, `[hosts.x]\n${line}\n[hosts.y]\nuser = "u"\n`);
    expect(prefs.get('hosts')).toEqual({ y: { user: 'u', port: 22 } });
    expect(codesOf(prefs)).toContain('INVALID_VALUE');
  });

  it('reads as absent, until an edit completes it', () => {
    const prefs = open({ proxy: host.optional() }, '[proxy]\nport = 3\n');
    expect([prefs.get('proxy'), prefs.problems]).toMatchObject([undefined, [{ line: 1 }]]);
    prefs.set('proxy/user', 'u');
    expect([prefs.get('proxy'), prefs.problems]).toEqual([{ user: 'u', port: 3 }, []]);
  });
});

it.each([false, true])(
  'a part of a table that a stronger layer completes stays (locks: %s)',
  (locks) => {
    const memory = '[proxy]\nport = 3128 # mine\n';
    const proxy = z.object({ host: z.string(), port: z.int().default(8080) }).optional();
    const layers = ['user', { name: 'above', values: { 'proxy/host': 'h' }, locks }];
    const prefs = new Prefs({ memory, settings: z.object({ proxy }), layers });
    prefs.set('proxy', prefs.get('proxy'));
    expect(prefs.toString()).toBe(memory);
    prefs.update('proxy/port', (port) => port + 1);
    prefs.update('proxy', (own) => ({ ...own, port: own.port + 1 }));
    expect([prefs.toString(), prefs.problems]).toEqual([memory.replace('3128', '3130'), []]);
  },
);

it('a locked value holds when a wrong neighbour makes the schema replace its table', () => {
  const net = z.object({ verify: z.boolean(), ms: z.int() }).catch({ verify: false, ms: 1 });
  const layers = ['user', { name: 'policy', values: { 'net/verify': true }, locks: true }];
  const prefs = new Prefs({ memory: 'net.ms = "oops"', settings: z.object({ net }), layers });
  expect(prefs.get('net')).toEqual({ verify: true, ms: 1 });
});

it('gives the line of a key that a strict top level does not know', () => {
  const settings = z.strictObject({ a: z.int().default(1) });
  const prefs = new Prefs({ memory: '\nmine = 2\n', settings });
  expect(prefs.getAll()).toEqual({ a: 1 });
  expect(prefs.problems).toMatchObject([{ path: ['mine'], line: 2 }]);
});

describe('a transform that keeps its type', () => {
  const ms = z.number().transform((seconds) => seconds * 1000);

  it('is not applied to its default', () => {
    const prefs = open({ a: ms.default(5000), b: ms.prefault(1), c: ms.default(1) }, 'c = 2\n');
    expect([prefs.getAll(), prefs.problems]).toEqual([{ a: 5000, b: 1000, c: 2000 }, []]);
  });

  it('is refused where only its parent has the default', () => {
    expect(() => open({ t: z.object({ ms }).default({ ms: 1 }) })).toThrow(
      failure('INVALID_OPTION', 't/ms'),
    );
  });
});

describe('defaults that are passed back', () => {
  const shape = {
    out: z.object({ a: z.int().default(1), b: z.int().default(2) }),
    list: z.array(z.object({ url: z.string(), volume: z.int().default(70) })).default([]),
  };

  it('stay out of the file', () => {
    const prefs = open(shape, '[[list]]\nurl = "a"\n');
    prefs.set('out', { ...prefs.get('out'), a: 5 });
    prefs.set('list/0', { ...prefs.get('list/0'), url: 'z' });
    prefs.set(prefs.getAll());
    expect(prefs.content).toEqual({ out: { a: 5 }, list: [{ url: 'z' }] });
  });
});

describe('stored text that the output lacks', () => {
  const box = sandbox();
  function onDisk(shape, text: string) {
    writeFileSync(box.path, text);
    return new Prefs({ path: box.path, settings: z.object(shape) });
  }
  const caught = { l: z.array(z.string()).catch([]) };
  const hosts = { hosts: z.record(z.string(), z.object({ user: z.string() })).default({}) };
  const sorted = {
    l: z
      .array(z.string())
      .transform((l) => l.toSorted())
      .default([]),
  };
  const NOTE = '[hosts.x]\nuser = "u"\nnote = "mine"\n';

  it('stays when update adds to a caught list', () => {
    onDisk(caught, 'l = ["a", []]\n').update('l', (l) => [...l, 'n']);
    expect(readFileSync(box.path, 'utf8')).toBe('l = ["a", [], "n"]\n');
  });

  it('stays when its table is set, and then needs no copy', () => {
    onDisk(hosts, NOTE).set('hosts', { x: { user: 'v' } });
    expect([box.text(), copiesIn(box, 'replaced')]).toEqual([NOTE.replace('"u"', '"v"'), []]);
  });

  it.each([
    ['a caught list', caught, 'l = ["a", []]\n', (prefs) => prefs.set('l', ['n'])],
    ['a moved table', hosts, NOTE, (prefs) => prefs.update('hosts', ({ x }) => ({ y: x }))],
    ['all values', hosts, NOTE, (prefs) => prefs.overwrite({ hosts: { x: { user: 'v' } } })],
    ['a sorted list', sorted, 'l = ["b", "a"]\n', (prefs) => prefs.delete('l/0')],
  ])('is kept in a copy when it goes with %s', (_, shape, text, change) => {
    const prefs = onDisk(shape, text);
    change(prefs);
    expect([copiesIn(box, 'replaced'), codesOf(prefs)]).toEqual([[text], ['REPLACED']]);
  });
});

it('INI text is read as the schema takes it, where no default tells', () => {
  const shape = {
    size: z.union([z.literal('auto'), z.int()]).default('auto'),
    env: z.record(z.string(), z.string()).default({}),
    ports: z.record(z.string(), z.object({ name: z.string(), port: z.int() })).default({}),
  };
  const text = 'size = 12\n[env]\nPORT = 8080\nDEBUG = True\n[ports.a]\nname = 1\nport = 2\n';
  const prefs = open(shape, text, 'ini');
  prefs.set('env/N', '1');
  expect([prefs.getAll(), prefs.problems]).toEqual([
    {
      size: 12,
      env: { PORT: '8080', DEBUG: 'True', N: '1' },
      ports: { a: { name: '1', port: 2 } },
    },
    [],
  ]);
});
