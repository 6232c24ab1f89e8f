import { colaCodec, parse, parseDocument, stringify } from '../../../src/index.js';
import { editCases, thrownBy } from '../../document/cases.js';

const codec = colaCodec({ strict: true });

describe('strict cola', () => {
  it.each([
    ['n: 1', 'fields at the top level'],
    ['e: ; # c', 'comments'],
    ['#!/bin/app\ne: ;', 'comments'],
    ['e: n: [];', 'arrays'],
    ['e: n: 1,;', 'trailing commas'],
    ['e: n: 1, f: ;;', 'trailing commas'],
  ])('does not read %j', (text, what) => {
    expect(thrownBy(() => parse(text, codec))).toMatchObject({
      code: 'PARSE',
      message: expect.stringContaining(what),
    });
  });

  it('fences a new file, and opens no nested entity with a name like a boolean', () => {
    expect(stringify({ a: { b: { trueColor: true, n: 1 } } }, codec)).toBe(
      '```cola\na:\n  b:\n    n: 1,\n    trueColor: true\n  ;\n;\n```\n',
    );
  });

  // prettier-ignore
  editCases(codec, [
    ['fences an empty file', '', ['set', 'e', {}], '```cola\ne: ;\n```\n'],
    ['keeps a bare file bare', 'e: ;\n', ['set', 'f', {}], 'e: ;\nf: ;\n'],
    ['leaves no comma before an entity', 'e: p: 1, q: 2 f: ;;', ['delete', 'e/q'], 'e: p: 1 f: ;;'],
    ['lets a plural entity open with any name', 'a: b plural bs: ;;', ['set', 'a/b/truer', 1], 'a: b plural bs: truer: 1;;'],
    ['does not hold an edit up for what a person wrote', 'a: b: truer: 1;;', ['rename', 'a', 'c'], 'c: b: truer: 1;;'],
  ]);

  it.each([
    ['set', 'n', 1],
    ['set', 'a/list', [1]],
    ['set', 'a/b/n', []],
    ['setComment', 'a', 'why'],
    ['setComment', [], 'why'],
    ['rename', 'a/b/n', 'n'],
    ['set', 'a/c', { falsetto: 1 }],
    ['delete', 'a/b/n', undefined],
    ['rename', 'a/b/n', 'a/b/truest'],
    ['rename', 'top', 'a/top'],
  ])('refuses to %s %j', (method, key, more) => {
    const text = 'a: b: n: 1, truer: 2;;\ntop: truer: 1;\n';
    const document = parseDocument(text, codec);
    expect(thrownBy(() => document[method](key, more)).code).toBe('UNSUPPORTED');
    expect(String(document)).toBe(text);
  });
});
