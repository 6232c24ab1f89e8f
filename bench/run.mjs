// npm run bench [-- JOB…]
import { fork } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import { chartOf } from './chart.mjs';
import { JOBS } from './jobs/index.mjs';

/**
 * Each job has its own process. V8 tunes allocation to what has run before, so a job that keeps large
 * files open would slow our parser in later jobs, while the other libraries start fresh.
 */
async function run(name) {
  const child = fork(new URL('run-job.mjs', import.meta.url), [name], {
    execArgv: ['--expose-gc'],
  });
  let report;
  child.once('message', (message) => (report = message));
  const [code] = await once(child, 'close');
  if (code !== 0) throw new Error(`the job ${name} failed`);
  return report;
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(JOBS);
const unknown = names.find((name) => !Object.hasOwn(JOBS, name));
if (unknown) {
  console.error(`${unknown} is not a job: choose from ${Object.keys(JOBS).join(', ')}`);
  process.exit(2);
}

console.log(
  `Node ${process.version}, ${os.type()}, ${os.availableParallelism()} × ${os.cpus()[0]?.model}\n`,
);
console.log(
  '| Job | prefsmith | Others, with our time as a multiple of theirs |\n| --- | --- | --- |',
);
const reports = [];
for (const name of names) reports.push(await run(name));
console.log('\n| Ratio | Measured | Aim | Met |\n| --- | --- | --- | --- |');
for (const row of reports.flatMap(({ targets }) => targets)) console.log(row);

// A part of the jobs would leave gaps in the chart.
if (process.argv.length === 2) {
  const image = chartOf(reports.flatMap(({ chart }) => chart));
  fs.writeFileSync(new URL('../docs/performance.svg', import.meta.url), image);
}
