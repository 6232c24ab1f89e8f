import { join } from 'node:path';
import { buildSync, type BuildOptions } from 'esbuild';

const shim = (name: string) => join(__dirname, '../scripts/build/shims', `${name}.cjs`);

/** Bundles source for another process to run, without the helpers that the build leaves out. */
export function bundle(options: BuildOptions): void {
  const alias = { 'graceful-fs': shim('graceful-fs'), 'signal-exit': shim('signal-exit') };
  buildSync({ ...options, alias, bundle: true, platform: 'node' });
}
