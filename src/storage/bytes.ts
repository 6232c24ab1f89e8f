/** Whether two files hold the same. A missing one is `undefined`, and the same only as another. */
export function sameBytes(a: Uint8Array | undefined, b: Uint8Array | undefined): boolean {
  return a && b ? Buffer.compare(a, b) === 0 : a === b;
}

/** The same memory, with the methods of a `Buffer`. */
export function bufferOf(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Whether a file holds nothing but NUL bytes, as after a power cut. */
export function isZeroed(bytes: Uint8Array): boolean {
  return bytes.length > 0 && bytes.every((byte) => byte === 0);
}

/** Whether a file is missing, empty, or nothing but white space. */
export function isBlank(bytes: Uint8Array | undefined): boolean {
  return bytes?.every((byte) => byte <= 0x20) ?? true;
}
