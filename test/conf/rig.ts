import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Conf from '../../src/conf.js';
import { sandbox } from '../storage/rig/sandbox.js';

export const ROOT = join(__dirname, '../..');

export function confFile() {
  const box = sandbox();
  const path = () => box.at('config.json');
  return {
    box,
    path,
    open: (options = {}) => new Conf({ cwd: box.folder, ...options }),
    text: () => readFileSync(path(), 'utf8'),
    write: (text) => writeFileSync(path(), text),
  };
}

/** What `work` gives in a process of its own, where it can import the built package and the real conf. */
export function inNode(work: string, ...args) {
  const code = `console.log(JSON.stringify(await (${work})(...${JSON.stringify(args)})))`;
  const options = { cwd: ROOT, encoding: 'utf8', timeout: 100_000 };
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', code], options));
}
