// `npm test`: all but the suites that keep real processes busy, with a quarter of the random cases.

/** The suites that only `npm run test:slow` runs. */
export const SLOW = ['package/editor', 'package/released', 'package/writers'].map(
  (name) => `<rootDir>/test/${name}.test.ts`,
);

export default {
  roots: ['<rootDir>/src', '<rootDir>/test'],
  testMatch: ['<rootDir>/test/**/*.test.ts'],
  testPathIgnorePatterns: SLOW,
  // On two cores Jest would use one worker, but many tests spend their time waiting.
  maxWorkers: '100%',
  testTimeout: 30_000,
  globals: { RANDOM_SHARE: 0.25 },
  moduleNameMapper: {
    '^(\\.{1,2}/.*)\\.js$': '$1',
    // As in the build.
    '^signal-exit$': '<rootDir>/scripts/build/shims/signal-exit.cjs',
    '^graceful-fs$': '<rootDir>/scripts/build/shims/graceful-fs.cjs',
  },
  transform: { '\\.[jt]s$': '<rootDir>/scripts/jest-transform.cjs' },
  transformIgnorePatterns: [
    '/node_modules/(?!(dot-prop|env-paths|is-safe-filename|jsonc-parser)/)',
  ],
};
