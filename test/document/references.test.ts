import { parseDocument, tomlCodec } from '../../src/index.js';
import { editCases, thrownBy } from './cases.js';

/** TOML in which the top-level text "@name" stands for another key, and `extra` is imported. */
const codec = {
  ...tomlCodec(),
  read(tree) {
    tomlCodec().read(tree);
    const { members } = tree.root;
    for (const node of members.values()) {
      const target = /^@(\w+)$/.exec(node.value)?.[1];
      if (!target) continue;
      node.value = members.get(target)?.value ?? 'unresolved';
      tree.references.set(node, [[target]]);
    }
    const imported = { file: 'base.toml', line: 3, column: 1 };
    members.set('extra', { ...tree.leaf(undefined, 1), imported });
  },
};

const TEXT = 'a = 1\nb = "@a"\nc = 3\n';

describe('a reference', () => {
  editCases(codec, [
    ['becomes a literal when it is set', TEXT, ['set', 'b', 2], 'a = 1\nb = 2\nc = 3\n'],
    ['stays when its target is set', TEXT, ['set', 'a', 2], 'a = 2\nb = "@a"\nc = 3\n'],
    ['stays when another key goes', TEXT, ['delete', 'c'], 'a = 1\nb = "@a"\n'],
    ['becomes a literal when its target goes', TEXT, ['delete', 'a'], 'b = 1\nc = 3\n'],
    [
      'becomes a literal when its target is renamed',
      TEXT,
      ['rename', 'a', 'z'],
      'z = 1\nb = 1\nc = 3\n',
    ],
  ]);

  it('follows its target', () => {
    const document = parseDocument(TEXT, codec);
    document.set('a', 2);
    expect(document.get('b')).toBe(2);
  });

  it('is not made out of text', () => {
    expect(thrownBy(() => parseDocument(TEXT, codec).set('new', '@a'))).toMatchObject({
      code: 'UNSUPPORTED',
    });
  });
});

describe('an imported value', () => {
  it.each([['set', 2], ['delete'], ['rename', 'other'], ['setComment', 'note']])(
    'refuses %s, and names its file',
    (method, ...args) => {
      const error = thrownBy(() => parseDocument(TEXT, codec)[method]('extra', ...args));
      expect(error).toMatchObject({
        code: 'UNSUPPORTED',
        message: expect.stringContaining('base.toml'),
      });
    },
  );

  it('is located in its file', () => {
    expect(parseDocument(TEXT, codec).locate('extra')).toEqual({
      file: 'base.toml',
      line: 3,
      column: 1,
    });
  });
});
