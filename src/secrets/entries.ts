// Converts between a secret and its entry in the file, which is the encrypted bytes in base64.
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
  if (!types.isUint8Array(bytes)) throw failure(`${provider.name} must return a Uint8Array`);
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
      failure(
        `${provider.name} threw an error; retry once its key is available, or set the secret again`,
      ),
  );
  if (typeof result !== 'string') throw failure(`${provider.name} must return a string`);
  return { secret: result, isOutdated: shouldReEncrypt };
}

/** Drops whatever the cipher throws, because any part of that error could contain the secret. */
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
  // Node's decoder skips invalid characters, so check with a round trip.
  return bytes.toString('base64') === entry ? bytes : undefined;
}
