import { chmodSync } from 'node:fs';
import { ParseError, PrefsError } from '../../src/index.js';
import { failure } from '../storage/rig/sandbox.js';
import {
  aes,
  asyncStorage,
  errorOf,
  expectNoToken,
  secretsFolder,
  syncStorage,
  TOKEN,
} from './rig.js';

const { path, open, write, everything } = secretsFolder();

async function expectCleanFailure(code: string, call: () => unknown) {
  const error = await errorOf(call);
  expect(error).toEqual(failure(code));
  expectNoToken(error);
  return error;
}

test('neither the folder nor the instance holds a secret that was stored and read', async () => {
  const secrets = open();
  await secrets.set('a', TOKEN);
  await secrets.set('a', TOKEN);
  expect(await secrets.get('a')).toBe(TOKEN);
  expect(everything()).toEqual([['secrets.json', expect.stringContaining('"a"')]]);
  expectNoToken([everything(), secrets]);
});

describe.each([
  ['in its message', () => new Error(`cannot handle ${TOKEN}`)],
  ['in its cause', () => new Error('failed', { cause: new Error(TOKEN) })],
  ['in its name and code', () => Object.assign(new Error(), { name: TOKEN, code: TOKEN })],
  ['as a string', () => TOKEN],
  ['in an error of ours', () => new PrefsError('CIPHER', TOKEN)],
])('a secret that is thrown %s', (_, thrown) => {
  const throwing = () => {
    throw thrown();
  };
  const rejecting = async () => throwing();

  test.each([
    ['a cipher', { cipher: { encrypt: throwing, decrypt: throwing } }],
    ['an asynchronous cipher', { cipher: { encrypt: rejecting, decrypt: rejecting } }],
    [
      'safeStorage',
      { safeStorage: { ...syncStorage(), encryptString: throwing, decryptString: throwing } },
    ],
    [
      'the check for a key store',
      {
        safeStorage: {
          ...asyncStorage(),
          isAsyncEncryptionAvailable: rejecting,
          decryptStringAsync: rejecting,
        },
      },
    ],
  ])('by %s goes no further', async (_, options) => {
    await open().set('a', TOKEN);
    const before = everything();
    await expectCleanFailure('CIPHER', () => open(options).set('a', TOKEN));
    await expectCleanFailure('CIPHER', () => open(options).get('a'));
    expect(everything()).toEqual(before);
  });
});

test('a cipher that gives text for bytes, or bytes for text, is refused', async () => {
  const secrets = open({ cipher: { encrypt: (text) => text, decrypt: () => Buffer.from(TOKEN) } });
  await expectCleanFailure('CIPHER', () => secrets.set('a', TOKEN));
  expect(everything()).toEqual([]);
  await open().set('a', TOKEN);
  await expectCleanFailure('CIPHER', () => secrets.get('a'));
});

test.each([
  [undefined],
  [null],
  [1],
  [{ TOKEN }],
  [[TOKEN]],
  [Buffer.from(TOKEN)],
  [`${TOKEN}\ud800`],
])('what is no well-formed string is refused, and not shown (%#)', async (secret) => {
  await expectCleanFailure('INVALID_VALUE', () => open().set('a', secret));
  expect(everything()).toEqual([]);
});

test('a save that fails leaves the secret nowhere, and is not made up for later', async () => {
  const secrets = open();
  await secrets.set('a', 'one');
  chmodSync(path(), 0o400);
  await expectCleanFailure('READ_ONLY', () => secrets.set('a', TOKEN));
  expectNoToken(everything());
  chmodSync(path(), 0o600);
  await secrets.set('b', 'two');
  expect(await secrets.get('a')).toBe('one');
});

test.each([[TOKEN], [{ TOKEN }]])(
  'a secret typed into the file is not shown or copied (%#)',
  async (a) => {
    write(JSON.stringify({ a }));
    await expectCleanFailure('CIPHER', () => open().get('a'));
    await open().set('a', TOKEN);
    expectNoToken(everything());
  },
);

test('a syntax error gives its place without its text, and the file is left alone', async () => {
  const [secrets, text] = [open(), `{\n  "a": ${TOKEN}\n}`];
  write(text);
  const calls = [
    () => open(),
    () => open({ cipher: aes(), memory: text }),
    () => secrets.keys(),
    () => secrets.get('a'),
    () => secrets.set('b', 'two'),
    () => secrets.delete('a'),
  ];
  for (const call of calls) {
    const error = await expectCleanFailure('PARSE', call);
    expect(error).toBeInstanceOf(ParseError);
    expect(error).toMatchObject({ file: path(), line: 2, column: 8 });
  }
  expect(everything()).toEqual([['secrets.json', text]]);
});
