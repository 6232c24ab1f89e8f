// prefsmith/conf beside the conf that it replaces, on the same file.
import path from 'node:path';
import Conf from 'conf';
import { middleKey } from '../data.mjs';
import { LIBRARY } from '../library.mjs';
import { inTurns, timeEach } from '../measure.mjs';
import { keys } from '../report.mjs';
import { filesOf, forEach } from '../stores.mjs';
import { program } from './start.mjs';

const OURS = new URL('conf.mjs', LIBRARY).href;

export async function conf(report) {
  const { default: Ours } = await import(OURS);
  const options = { cwd: path.dirname(filesOf(100).conf) };
  const stores = { prefsmith: new Ours(options), conf: new Conf(options) };
  const open = `new library.default(${JSON.stringify(options)})`;
  const starts = {
    prefsmith: program(OURS, open),
    conf: program(import.meta.resolve('conf'), open),
  };
  const jobs = {
    get: await timeEach(forEach(stores, (store) => store.get(middleKey(100)))),
    'import, open and get': await inTurns(starts, 41),
  };
  for (const [name, times] of Object.entries(jobs)) {
    const job = `prefsmith/conf: ${name}, ${keys(100)}`;
    report.medians(job, times);
    report.target(`${job}, to conf`, times.prefsmith / times.conf, 0.5);
  }
}
