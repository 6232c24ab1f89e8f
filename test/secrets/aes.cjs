const { createCipheriv, createDecipheriv, createHash, randomBytes } = require('node:crypto');

/** A real cipher, which throws on a wrong key and on damaged bytes. */
exports.aes = (password = 'key') => {
  const key = createHash('sha256').update(password).digest();
  return {
    encrypt(text) {
      const nonce = randomBytes(12);
      const aes = createCipheriv('aes-256-gcm', key, nonce);
      const body = Buffer.concat([aes.update(text, 'utf8'), aes.final()]);
      return Buffer.concat([nonce, aes.getAuthTag(), body]);
    },
    decrypt(bytes) {
      const aes = createDecipheriv('aes-256-gcm', key, bytes.subarray(0, 12), {
        authTagLength: 16,
      });
      aes.setAuthTag(bytes.subarray(12, 28));
      return Buffer.concat([aes.update(bytes.subarray(28)), aes.final()]).toString('utf8');
    },
  };
};
