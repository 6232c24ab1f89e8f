// From a secret to its entry in the file, which is the encrypted bytes in base64, and back.
import { types } from 'node:util';
import { PrefsError } from '../index.js';
import type { Provider } from './providers.js';

/** @param subject Names the secret and its file, for a message. */
export async function encryptEntry(
  provider: Provider,
  secret: string,
  subject: string,
): Promise<string> {
  const failure = (reason: string): PrefsError =>
    new PrefsError('CIPHER', `cannot encrypt ${subject}: ${reason}`);
  const thrown = (): PrefsError => failure(`${provider.name} threw an error`);
  const refusal = await replacingError(() => provider.refusal(), thrown);
  if (refusal !== undefined) throw failure(refusal);
  const bytes = await replacingError(() => provider.encrypt(secret), thrown);
  if (!types.isUint8Array(bytes)) throw failure(`${provider.name} has to give a Uint8Array`);
  return Buffer.from(bytes).toString('base64');
}

export async function decryptEntry(
  provider: Provider,
  entry: unknown,
  subject: string,
): Promise<{ secret: string; isOutdated: boolean }> {
  const failure = (reason: string): PrefsError =>
    new PrefsError('CIPHER', `cannot decrypt ${subject}: ${reason}`);
  const bytes = bytesOf(entry);
  if (!bytes) throw failure('its entry is not base64 text; set it again, or delete it');
  const { result, shouldReEncrypt = false } = await replacingError(
    async () => ({ ...(await provider.decrypt(bytes)) }),
    () =>
      failure(`${provider.name} threw an error; try again when its key is back, or set it anew`),
  );
  if (typeof result !== 'string') throw failure(`${provider.name} has to give a string`);
  return { secret: result, isOutdated: shouldReEncrypt };
}

/** A foreign error may hold the secret in any part and any encoding, so none of it is passed on. */
async function replacingError<T>(work: () => T, replacement: () => Error): Promise<Awaited<T>> {
  try {
    return await work();
  } catch {
    throw replacement();
  }
}

function bytesOf(entry: unknown): Buffer | undefined {
  if (typeof entry !== 'string') return undefined;
  // Not from Node's pool, so that a cipher which reads `bytes.buffer` finds only these bytes.
  const bytes = Buffer.alloc(Buffer.byteLength(entry, 'base64'));
  bytes.write(entry, 'base64');
  // Node's decoder passes over what it does not know.
  return bytes.toString('base64') === entry ? bytes : undefined;
}
