// The most memory that a process takes to open a file and add a key, under a heap of 512 MB.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { fileWith, valuesOf } from '../data.mjs';
import { LIBRARY, stringify } from '../library.mjs';
import { inTurns } from '../measure.mjs';
import { keys, megabytes } from '../report.mjs';
import { CODECS } from '../stores.mjs';

const quote = JSON.stringify;

/** Values that take about `bytes` in the format of `codec`. */
function recordsOf(bytes, codec) {
  const list = (length) => ({
    users: Array.from({ length }, (_, id) => ({
      id,
      name: `user ${id}`,
      email: `user${id}@example.com`,
      active: id % 2 === 0,
    })),
  });
  const sample = 100_000;
  return list(Math.round((sample * bytes) / stringify(list(sample), codec).length));
}

/** Runs `code` in a new process, and returns its peak resident set size in bytes. */
function peakOf(code) {
  const script = fileWith('peak.mjs', `${code}\nconsole.log(process.resourceUsage().maxRSS);`);
  // On Linux a process inherits the peak of its parent, so a small one has to start it.
  const starter = `require('node:child_process').execFileSync(
    process.execPath, ['--max-old-space-size=512', ${quote(script)}], { stdio: 'inherit' })`;
  const options = { encoding: 'utf8', timeout: 60_000 };
  return 1024 * Number(execFileSync(process.execPath, ['-e', starter], options));
}

function contenders(values, codec) {
  const [text, json] = [stringify(values, codec), JSON.stringify(values, undefined, '\t')];
  return {
    prefsmith: () =>
      peakOf(`import { Prefs } from ${quote(LIBRARY)};
        new Prefs({ path: ${quote(fileWith(`prefs.${codec}`, text))} }).set('added', 1);`),
    conf: () =>
      peakOf(`import Conf from ${quote(import.meta.resolve('conf'))};
        new Conf({ cwd: ${quote(path.dirname(fileWith('config.json', json)))} }).set('added', 1);`),
    'an empty process': () => peakOf(''),
  };
}

export async function peak(report) {
  for (const codec of CODECS) {
    const files = {
      [keys(100)]: valuesOf(100),
      [keys(10_000)]: valuesOf(10_000),
      '10 MiB of records': recordsOf(10 * 2 ** 20, codec),
    };
    for (const [size, values] of Object.entries(files)) {
      const peaks = await inTurns(contenders(values, codec), 3);
      report.medians(`peak memory to open and add a key, ${codec}, ${size}`, peaks, megabytes);
    }
  }
}
