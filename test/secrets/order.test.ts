import { failure } from '../storage/rig/sandbox.js';
import { aes, gate, secretsFolder } from './rig.js';

const { open } = secretsFolder();

/** Secrets whose cipher holds back the text "slow" until it is released, and refuses "bad". */
function withSlowCipher() {
  const [real, slow] = [aes(), gate()];
  const cipher = {
    async encrypt(text) {
      if (text === 'slow') await slow.pass();
      if (text === 'bad') throw new Error('refused');
      return real.encrypt(text);
    },
    decrypt: async (bytes) => real.decrypt(bytes),
  };
  return { secrets: open({ cipher }), slow };
}

test('calls on one name take effect in order, while other names do not wait', async () => {
  const { secrets, slow } = withSlowCipher();
  const calls = Promise.all([
    secrets.set('a', 'slow'),
    secrets.get('a'),
    secrets.delete('a'),
    secrets.get('a'),
    secrets.set('a', 'last'),
  ]);
  await secrets.set('b', 'two');
  expect(secrets.keys()).toEqual(['b']);
  slow.release();
  expect(await calls).toEqual([undefined, 'slow', true, undefined, undefined]);
  expect(await secrets.get('a')).toBe('last');
});

test('a rejected call neither stops later calls nor lets them overtake', async () => {
  const { secrets, slow } = withSlowCipher();
  const [bad, pending] = [secrets.set('a', 'bad'), secrets.set('a', 'slow')];
  await expect(bad).rejects.toEqual(failure('CIPHER'));
  await slow.reached;
  await expect(secrets.set('a', 1)).rejects.toEqual(failure('INVALID_VALUE'));
  const last = secrets.set('a', 'last');
  await secrets.set('b', 'two');
  slow.release();
  await Promise.all([pending, last]);
  expect(await secrets.get('a')).toBe('last');
});
