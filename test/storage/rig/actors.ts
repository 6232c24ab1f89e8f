import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { bundle } from '../../bundle.js';
import type { Role } from './roles.js';
import { until } from './sandbox.js';

/** Another process, playing one of the roles. */
export class Actor {
  readonly process: ChildProcessWithoutNullStreams;
  /** Its exit code, or the signal that ended it. */
  readonly ended: Promise<number | string>;
  output = '';

  constructor([command = '', ...parameters]: string[]) {
    this.process = spawn(command, parameters, { timeout: 180_000, killSignal: 'SIGKILL' });
    for (const stream of [this.process.stdout, this.process.stderr]) {
      stream.on('data', (chunk) => (this.output += String(chunk)));
    }
    this.ended = once(this.process, 'close').then(([code, signal]) => code ?? signal);
  }

  says(words: string): Promise<void> {
    return until(() => this.output.includes(words));
  }

  async kill(): Promise<void> {
    this.process.kill('SIGKILL');
    await this.ended;
  }

  /** How it ended and all that it printed, on one line. */
  async outcome(): Promise<string> {
    return `${await this.ended}: ${this.output.trim().replaceAll('\n', ', ')}`;
  }
}

/** Bundles the roles once for a test file, and ends whoever is still running after each test. */
export function cast() {
  let folder = '';
  const script = () => join(folder, 'roles.cjs');
  const stops: (() => Promise<unknown>)[] = [];

  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'prefsmith-roles-'));
    const entryPoints = [join(__dirname, 'roles.ts')];
    bundle({ entryPoints, outfile: script() });
  });
  afterEach(() => Promise.all(stops.splice(0).map((stop) => stop())));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  function launch(wrapper: string[], parameters: string[]): Actor {
    const actor = new Actor([...wrapper, process.execPath, script(), ...parameters]);
    stops.push(() => actor.kill());
    return actor;
  }

  return {
    process: (role: Role, ...parameters: string[]) => launch([], [role, ...parameters]),
    /** A process that can write a few kilobytes to a file, and no more. */
    limited: (role: Role, ...parameters: string[]) =>
      launch(['sh', '-c', 'ulimit -f 16 && exec "$@"', 'sh'], [role, ...parameters]),
    thread(role: Role, ...parameters: string[]): Worker {
      const worker = new Worker(script(), { argv: [role, ...parameters] });
      stops.push(() => worker.terminate());
      return worker;
    },
  };
}
