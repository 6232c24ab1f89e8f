// Taking turns, so that whatever disturbs the machine disturbs every contender alike.

const ROUNDS = 15;
/** Milliseconds that a turn should last at least, so that the clock's grain does not count. */
const TURN = 10;
/** Milliseconds for which each job runs before it is timed, so that V8 has compiled it. */
const WARM_UP = 1000;

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

/** The median of what each contender reports, over rounds in which each has one turn. */
export async function inTurns(contenders, rounds = ROUNDS) {
  const entries = Object.entries(contenders).map(([name, turn]) => ({ name, turn, samples: [] }));
  for (let round = 0; round < rounds; round++) {
    for (const { turn, samples } of round % 2 ? entries.toReversed() : entries)
      samples.push(await turn());
  }
  return Object.fromEntries(entries.map(({ name, samples }) => [name, median(samples)]));
}

/** The median milliseconds of one call of each job. A job gets a number that is new each time. */
export function timeEach(jobs, rounds = ROUNDS) {
  const turns = Object.entries(jobs).map(([name, job]) => {
    let count = 0;
    const time = (calls) => {
      const start = performance.now();
      for (let call = 0; call < calls; call++) job(++count);
      return (performance.now() - start) / calls;
    };
    let calls = 1;
    for (const end = performance.now() + WARM_UP; performance.now() < end;) {
      calls = Math.min(calls * 2, Math.ceil(TURN / time(calls)));
    }
    return [name, () => time(calls)];
  });
  return inTurns(Object.fromEntries(turns), rounds);
}

/** The bytes of heap that what `make` gives holds on to. */
export function heapHeldBy(make) {
  const used = () => {
    // V8 keeps the text of the last match, and frees some things only at a second collection.
    /./.test('.');
    globalThis.gc();
    globalThis.gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const before = used();
  const held = make();
  const bytes = used() - before;
  held.close();
  return bytes;
}
