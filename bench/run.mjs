// npm run bench [-- JOB…]
import fs from 'node:fs';
import os from 'node:os';
import { chartOf } from './chart.mjs';
import { add } from './jobs/add.mjs';
import { bundle } from './jobs/bundle.mjs';
import { conf } from './jobs/conf.mjs';
import { get } from './jobs/get.mjs';
import { growth } from './jobs/growth.mjs';
import { peak } from './jobs/peak.mjs';
import { background, durable, listener, stall } from './jobs/set.mjs';
import { start } from './jobs/start.mjs';
import { edit, parseIni, parseToml } from './jobs/text.mjs';
import { editYaml } from './jobs/yaml.mjs';
import { Report } from './report.mjs';

const JOBS = {
  get,
  durable,
  add,
  listener,
  background,
  stall,
  parseToml,
  parseIni,
  edit,
  editYaml,
  start,
  conf,
  growth,
  peak,
  bundle,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(JOBS);
const unknown = names.find((name) => !Object.hasOwn(JOBS, name));
if (unknown) {
  console.error(`${unknown} is no job: choose from ${Object.keys(JOBS).join(', ')}`);
  process.exit(2);
}

console.log(
  `Node ${process.version}, ${os.type()}, ${os.availableParallelism()} × ${os.cpus()[0]?.model}\n`,
);
const report = new Report();
for (const name of names) {
  globalThis.gc();
  await JOBS[name](report);
}
report.end();
// A part of the jobs would leave gaps in the chart.
if (process.argv.length === 2)
  fs.writeFileSync(new URL('../docs/performance.svg', import.meta.url), chartOf(report.chart));
