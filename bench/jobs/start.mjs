import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { fileWith, middleKey, valuesOf } from '../data.mjs';
import { LIBRARY } from '../library.mjs';
import { inTurns } from '../measure.mjs';
import { keys } from '../report.mjs';
import { filesOf } from '../stores.mjs';

const quote = JSON.stringify;

/** Gives the milliseconds that a new process takes from before its import until it has the value. */
export function program(url, open) {
  const script = fileWith(
    'start.mjs',
    `const start = performance.now();
    const library = await import(${quote(url)});
    const value = (${open}).get(${quote(middleKey(100))});
    const time = performance.now() - start;
    if (typeof value !== 'number') throw new Error('no value');
    console.log(time);`,
  );
  return () =>
    Number(execFileSync(process.execPath, [script], { encoding: 'utf8', timeout: 60_000 }));
}

export async function start(report) {
  const [files, defaults] = [filesOf(100), valuesOf(100)];
  const conf = (options) =>
    program(
      import.meta.resolve('conf'),
      `new library.default(${quote({ cwd: path.dirname(files.conf), defaults, ...options })})`,
    );
  const times = await inTurns(
    {
      prefsmith: program(
        LIBRARY,
        `new library.Prefs(${quote({ path: files.prefsmith, defaults })})`,
      ),
      conf: conf({}),
      'conf with cache': conf({ cache: true }),
      configstore: program(
        import.meta.resolve('configstore'),
        `new library.default('bench', ${quote(defaults)}, { configPath: ${quote(files.configstore)} })`,
      ),
    },
    41,
  );
  const job = `import, open with defaults and get, ${keys(100)}`;
  report.medians(job, times);
  report.target(`${job}, to conf`, times.prefsmith / times.conf, 0.35);
  report.bars(`Start-up with defaults, ${keys(100)}`, times);
}
