// Runs the job that run.mjs names, and sends its results back.
import { JOBS } from './jobs/index.mjs';
import { Report } from './report.mjs';

const report = new Report();
await JOBS[process.argv[2]](report);
process.send(report, () => process.disconnect());
