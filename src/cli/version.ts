import { readFileSync } from 'node:fs';

/** That of the package. The path starts at the bundle, dist/cli/main.mjs. */
export function version(): string {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
