// `npm run test:slow`: the suites that `npm test` leaves out, and the random ones with all their cases.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import quick, { SLOW } from './jest.config.mjs';

const folder = path.join(import.meta.dirname, 'test');
const random = readdirSync(folder, { recursive: true })
  .filter((name) => name.endsWith('.test.ts'))
  .filter((name) => readFileSync(path.join(folder, name), 'utf8').includes("/random.js'"))
  .map((name) => `<rootDir>/test/${name.replaceAll(path.sep, '/')}`);

export default {
  ...quick,
  testMatch: [...SLOW, ...random],
  testPathIgnorePatterns: [],
  testTimeout: 180_000,
  globals: { RANDOM_SHARE: 1 },
};
