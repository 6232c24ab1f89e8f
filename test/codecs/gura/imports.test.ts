import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { guraCodec, parse, parseDocument } from '../../../src/index.js';
import { thrownBy } from '../../document/cases.js';

const FILES = {
  '/app/lib/base.ura': 'import "../port.ura"\nnet:\n    port: $port\n',
  '/app/port.ura': '$port: 80\n',
  '/app/loop.ura': '\nimport "./main.ura"\n',
};
const open = (text, options = {}) =>
  parseDocument(text, guraCodec(options), { path: '/app/main.ura', readFile: (at) => FILES[at] });

describe('imports in Gura', () => {
  const text = '$dir: "lib"\nimport "$dir/base.ura"\n';

  it('brings keys and variables, from the folder of each importer', () => {
    const document = open(`${text}mine: $port\n`);
    expect(document.toJS()).toEqual({ net: { port: 80 }, mine: 80 });
    expect(document.locate('net.port')).toEqual({ file: '/app/lib/base.ura', line: 3, column: 5 });
  });

  it('adds keys below the imports', () => {
    const document = open(text);
    document.set('mine', 1);
    expect(String(document)).toBe(`${text}mine: 1\n`);
  });

  it.each([
    ['set', 'net.port', 1],
    ['set', 'net.host', 'x'],
    ['delete', 'net'],
    ['rename', 'net', 'web'],
    ['setComment', 'net', 'x'],
  ])('refuses to %s %s, and names the file', (method, ...args) => {
    const error = thrownBy(() => open(text)[method](...args));
    expect(error.code).toBe('UNSUPPORTED');
    expect(error.message).toContain('base.ura');
  });

  it.each([
    ['import "loop.ura"', 'DuplicatedImportError', '/app/loop.ura', 2],
    [`${text}import "port.ura"`, 'DuplicatedImportError', '/app/main.ura', 3],
    ['import "none.ura"', 'FileNotFoundError', '/app/main.ura', 1],
    [`${text}net: 1`, 'DuplicatedKeyError', '/app/main.ura', 3],
    [`${text}$port: 1`, 'DuplicatedVariableError', '/app/main.ura', 3],
  ])('refuses %j', (source, kind, file, line) => {
    expect(thrownBy(() => open(source))).toMatchObject({ code: 'PARSE', kind, file, line });
  });

  it('can be turned off', () => {
    expect(thrownBy(() => open(text, { imports: false })).kind).toBe('ImportDisabledError');
  });

  it('takes any string as a path if lenient', () => {
    expect(open("import 'port.ura'\na: $port", { lenient: true }).toJS()).toEqual({ a: 80 });
  });

  it('refuses an endless chain of files', () => {
    const context = { path: '/a.ura', readFile: () => 'import "d/a.ura"' };
    expect(thrownBy(() => parse('import "d/a.ura"', 'gura', context)).code).toBe('LIMIT');
  });

  it('refuses a file beyond the limit', () => {
    const folder = mkdtempSync(join(tmpdir(), 'gura-'));
    try {
      writeFileSync(join(folder, 'big.ura'), '#'.repeat(2000));
      const context = { path: join(folder, 'main.ura'), limits: { bytes: 1000 } };
      expect(thrownBy(() => parse('import "big.ura"', 'gura', context)).code).toBe('LIMIT');
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
});
