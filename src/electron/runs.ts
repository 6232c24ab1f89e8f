import type { Update } from './protocol.js';

interface Run {
  readonly source: Update['source'];
  readonly changes: Update[];
}

/** The changes of one event, split where their source changes. */
export function runsOfOneSource(changes: readonly Update[]): Run[] {
  const runs: Run[] = [];
  for (const change of changes) {
    const run = runs.at(-1);
    if (run?.source === change.source) run.changes.push(change);
    else runs.push({ source: change.source, changes: [change] });
  }
  return runs;
}
