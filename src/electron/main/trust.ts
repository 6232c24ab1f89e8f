// Which pages belong to the app.

/** Web and browser schemes. Any other scheme is assumed to be registered by the app. */
const FOREIGN =
  /^(?:about|blob|chrome(?:-\w+)?|data|devtools|filesystem|ftp|javascript|view-source|wss?):$/;
const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/;

export function isOwnPage(address: string): boolean {
  if (!URL.canParse(address)) return false;
  const { protocol, hostname } = new URL(address);
  if (protocol === 'http:' || protocol === 'https:') return LOOPBACK.test(hostname);
  // A file with a host is on another machine's share.
  return protocol === 'file:' ? hostname === '' : !FOREIGN.test(protocol);
}
