// Readies a clone for `npm start`. Installing also builds, through the "prepare" script.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';

const root = path.join(import.meta.dirname, '..');

// npm writes this file last, so an installation that was interrupted lacks it.
const isInstalled = ['.package-lock.json', 'esbuild'].every((name) =>
  existsSync(path.join(root, 'node_modules', name)),
);

if (isInstalled) await import('./build.mjs');
else execSync('npm ci --include=dev --no-audit --no-fund', { cwd: root, stdio: 'inherit' });
