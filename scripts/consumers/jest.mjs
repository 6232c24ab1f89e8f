import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { capture, newFolder, newUser } from './scratch.mjs';

const require = createRequire(import.meta.url);

/** The settings of each run, and the test files that it takes from jest-app. */
const RUNS = {
  jsdom: [{ testEnvironment: 'jsdom' }, ['saving']],
  resetModules: [{ resetModules: true }, ['saving', 'reloading']],
  'jsdom and resetModules': [
    { testEnvironment: 'jsdom', resetModules: true },
    ['saving', 'reloading'],
  ],
};

function runJest(rootDir, settings, files) {
  const config = {
    ...settings,
    rootDir,
    testMatch: files.map((name) => `<rootDir>/${name}.test.cjs`),
    cacheDirectory: newFolder(),
    watchman: false,
    // No reporter writes to stderr, and the console is not buffered for one, so only warnings do.
    reporters: [],
    verbose: true,
  };
  const args = ['--config', JSON.stringify(config), '--json', '--detectOpenHandles'];
  const env = { ...newUser().env, TMPDIR: newFolder() };
  return capture(process.execPath, [require.resolve('jest/bin/jest'), ...args], rootDir, env);
}

/** An app's own tests pass, and Jest ends by itself with no warning. */
export function checkJest(app) {
  const folder = path.join(app, 'jest-app');
  fs.cpSync(path.join(import.meta.dirname, 'jest-app'), folder, { recursive: true });

  for (const [name, [settings, files]] of Object.entries(RUNS)) {
    const { status, stdout, stderr } = runJest(folder, settings, files);
    assert(stderr === '', `Jest warns with ${name}:\n${stderr}`);
    const { testResults, numPassedTests } = JSON.parse(stdout);
    const failures = testResults.map(({ message }) => message).join('\n');
    assert(status === 0, `Jest fails with ${name}:\n${failures}`);
    assert.equal(testResults.length, files.length);
    console.log(`${numPassedTests} tests of an app pass under Jest with ${name}`);
  }
}
