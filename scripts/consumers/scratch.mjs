// Apps that have the package installed, in temporary folders outside the checkout.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const root = path.join(import.meta.dirname, '..', '..');

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'prefsmith-install-')));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

export const newFolder = () => fs.mkdtempSync(path.join(scratch, 'folder-'));

export function run(runtime, args, cwd, env = {}) {
  const options = { cwd, env: { ...process.env, ...env }, encoding: 'utf8', timeout: 600_000 };
  return execFileSync(runtime, args, options);
}

/** As `run`, but gives the exit status and both outputs of a program that may fail. */
export function capture(runtime, args, cwd, env = {}) {
  // A program that hangs may be one that listens for SIGTERM.
  const limit = { timeout: 120_000, killSignal: 'SIGKILL' };
  const options = { cwd, env: { ...process.env, ...env }, encoding: 'utf8', ...limit };
  const { error, status, stdout, stderr } = spawnSync(runtime, args, options);
  assert(!error, `${error?.message}\n${stderr}`);
  return { status, stdout, stderr };
}

function npm(args, cwd) {
  assert(process.env.npm_execpath, 'run this through its script in package.json, with npm run');
  run(process.execPath, [process.env.npm_execpath, ...args, '--no-audit', '--no-fund'], cwd);
}

/** Builds and packs the checkout, and gives the tarball's path. */
export function pack() {
  const folder = newFolder();
  npm(['pack', '--loglevel=warn', '--pack-destination', folder], root);
  return path.join(folder, fs.readdirSync(folder)[0]);
}

/** The folder of a new app whose one dependency comes from `source`. */
export function install(source) {
  const folder = newFolder();
  fs.writeFileSync(path.join(folder, 'package.json'), '{ "private": true }');
  npm(['install', source], folder);
  return folder;
}

/** The home folder and the environment of a user who has no preferences yet. */
export function newUser() {
  const home = newFolder();
  return { home, env: { HOME: home, USERPROFILE: home, APPDATA: home, XDG_CONFIG_HOME: home } };
}

/** Runs a program for a user who has no preferences yet. */
export function runAsNewUser(program, runtime = process.execPath) {
  const { home, env } = newUser();
  return { home, output: run(runtime, [program], path.dirname(program), env) };
}
