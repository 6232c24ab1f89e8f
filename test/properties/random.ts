// Choices that fast-check makes, and can shrink: a list of numbers, used up one by one.
import fc from 'fast-check';

export class Random {
  #at = 0;

  constructor(private readonly numbers: number[]) {}

  below(bound: number) {
    return (this.numbers[this.#at++] ?? 0) % bound;
  }

  /** True about once in `times`, and false once the numbers have run out. */
  oneIn(times: number) {
    return this.below(times) === times - 1;
  }

  pick<T>(choices: readonly T[]) {
    return choices[this.below(choices.length)];
  }

  times<T>(most: number, make: (index: number) => T) {
    return Array.from({ length: this.below(most + 1) }, (_, index) => make(index));
  }
}

const numbers = fc
  .tuple(fc.noShrink(fc.integer()), fc.noBias(fc.integer({ min: 0, max: 3000 })))
  .map(([seed, length]) => fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: length }));

/** The share of each property's cases that this run makes. The Jest configuration sets it. */
export const SHARE = globalThis.RANDOM_SHARE ?? 1;

/** The `seed` and `numRuns` of a property. `SEED` and `RUNS` in the environment make it a search. */
export function seeded(runs: number, seed = 1) {
  return {
    seed: Number(process.env.SEED ?? seed),
    numRuns: Number(process.env.RUNS ?? Math.ceil(runs * SHARE)),
  };
}

/** Runs `check` on seeded random choices. */
export function forAll(runs: number, check: (random: Random) => void) {
  const property = fc.property(numbers, (list) => check(new Random(list)));
  const result = fc.check(property, seeded(runs, 20));
  if (result.failed) throw result.errorInstance;
}

/** The same for a check that is asynchronous. It does not shrink, so it should name its steps. */
export async function forAllAsync(runs: number, check: (random: Random) => Promise<void>) {
  const { seed, numRuns } = seeded(runs, 20);
  for (let run = 0; run < numRuns; run++) {
    const list = fc.sample(fc.noBias(fc.nat(9999)), { seed: seed * 1000 + run, numRuns: 1000 });
    await check(new Random(list));
  }
}
