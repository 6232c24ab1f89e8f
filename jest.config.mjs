// `npm test`: all but the slow suites, with a sixteenth of the random cases.

/** The suites that only `npm run test:slow` runs. They run the compiler, many processes, huge files or long properties. */
export const SLOW = [
  'cli/convert',
  'cli/convert-module',
  'cli/docs',
  'cli/editing',
  'cli/formats',
  'cli/types',
  'cli/usage',
  'codecs/ini/hostile',
  'conf/differential',
  'conf/electron-store',
  'conf/sharing',
  'docs',
  'examples/cli',
  'examples/env',
  'package/editor',
  'package/host',
  'package/released',
  'package/writers',
  'prefs/exit',
  'prefs/heap',
  'prefs/limits',
  'prefs/migrations',
  'properties/declarations',
  'properties/fuzz',
  'properties/layout',
  'properties/sharing',
  'properties/typos',
  'properties/yaml-aliases',
  'settings/editors',
  'storage/lock/lock',
  'tooling/layer-rule',
  'tooling/package',
  'types/conf',
  'types/prefs',
  'types/wrappers',
].map((name) => `<rootDir>/test/${name}.test.ts`);

export default {
  roots: ['<rootDir>/src', '<rootDir>/test'],
  testMatch: ['<rootDir>/test/**/*.test.ts'],
  testPathIgnorePatterns: SLOW,
  // On two cores Jest would use one worker, but many tests spend their time waiting.
  maxWorkers: '100%',
  testTimeout: 30_000,
  // In Jest's sandbox each use of a global is slow, unless the module is given it as a variable.
  sandboxInjectedGlobals: ['Array', 'Math', 'Number', 'Object', 'String'],
  globals: { RANDOM_SHARE: 0.0625 },
  moduleNameMapper: {
    '^(\\.{1,2}/.*)\\.js$': '$1',
    // As in the build.
    '^signal-exit$': '<rootDir>/scripts/build/shims/signal-exit.cjs',
    '^graceful-fs$': '<rootDir>/scripts/build/shims/graceful-fs.cjs',
  },
  transform: { '\\.[jt]s$': '<rootDir>/scripts/jest-transform.cjs' },
  transformIgnorePatterns: [
    '/node_modules/(?!(@ark|arkregex|arktype|dot-prop|env-paths|is-safe-filename|jsonc-parser)/)',
  ],
};
