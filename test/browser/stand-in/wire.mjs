/**
 * Electron's IPC keeps a key named `__proto__` and Playwright does not, so each key travels with a
 * prefix. Frames get this function as text, so it uses nothing from outside.
 */
export function makeWire() {
  function renamed(value, rename) {
    if (Array.isArray(value)) return value.map((item) => renamed(item, rename));
    if (Object.prototype.toString.call(value) !== '[object Object]') return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, member]) => [rename(key), renamed(member, rename)]),
    );
  }
  return {
    escape: (message) => renamed(message, (key) => `.${key}`),
    unescape: (message) => renamed(message, (key) => key.slice(1)),
  };
}
