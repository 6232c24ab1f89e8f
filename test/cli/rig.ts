// Runs the built command in an empty folder.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sandbox } from '../storage/rig/sandbox.js';

export const ROOT = join(__dirname, '..', '..');
export const BIN = join(
  ROOT,
  JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).bin.prefsmith,
);

export function commandLine() {
  const box = sandbox();
  const options = () => ({
    cwd: box.folder,
    env: { ...process.env, HOME: box.folder, XDG_CONFIG_HOME: box.at('.config') },
    timeout: 60_000,
  });
  /** With `input` on standard input. */
  const pipe = (input, ...words) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...words], {
      ...options(),
      input,
      encoding: 'utf8',
    });
    return { status, stdout, stderr };
  };
  return {
    box,
    options,
    pipe,
    run: (...words) => pipe('', ...words),
    write: (name, text) => writeFileSync(box.at(name), text),
    read: (name) => readFileSync(box.at(name), 'utf8'),
  };
}
