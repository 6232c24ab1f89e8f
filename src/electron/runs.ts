import type { Update } from './protocol.js';

/** The changes of one event, split where their source changes. */
export function runsOfOneSource(
  changes: readonly Update[],
): { source: Update['source']; changes: Update[] }[] {
  const runs: { source: Update['source']; changes: Update[] }[] = [];
  for (const change of changes) {
    const run = runs.at(-1);
    if (run?.source === change.source) run.changes.push(change);
    else runs.push({ source: change.source, changes: [change] });
  }
  return runs;
}
