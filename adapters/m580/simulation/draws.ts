import fc from 'fast-check';
import { newApplication, type Application, type Variable, type Words } from '../../../reference/m580';

/** A prime, so that the pools fall out of step with every short cycle of events. */
const POOL_SIZE = 127;
const REGISTER_WORDS = 64;
const LONGEST_VARIABLE = 6;

/** Moments are 64ths of a scan, which floating point holds exactly. */
const MOMENTS_PER_SCAN = 64;

const word = fc.integer({ min: 0, max: 0xffff });

function variable(
  exchanged: fc.Arbitrary<boolean>,
  retained: fc.Arbitrary<boolean>,
): fc.Arbitrary<Omit<Variable, 'name'>> {
  return fc.record({ initial: fc.array(word, { minLength: 2, maxLength: LONGEST_VARIABLE }), exchanged, retained });
}

const [yes, no, either] = [fc.constant(true), fc.constant(false), fc.boolean()];

/** Every layout has each kind of variable, in a drawn order, and up to two more. */
const layout = fc
  .tuple(
    variable(yes, yes),
    variable(yes, no),
    variable(no, either),
    fc.array(variable(either, either), { maxLength: 2 }),
  )
  .map(([first, second, third, more]) => [first, second, third, ...more])
  .chain((all) => fc.shuffledSubarray(all, { minLength: all.length }))
  .map((all) => all.map((one, at): Variable => ({ ...one, name: `VAR_${at}` })));

/** Sizes on the four-byte boundary. Half of them lie at or next to a whole kB, where rounding goes wrong. */
const arrayBytes = fc.oneof(
  fc.integer({ min: 1, max: 1000 }).map((longs) => 4 * longs),
  fc.tuple(fc.integer({ min: 1, max: 3 }), fc.constantFrom(-4, 0, 4)).map(([kB, off]) => 1024 * kB + off),
);

interface Pools {
  readonly application: Application;
  readonly words: Words;
  readonly moments: readonly number[];
}

function drawPools(seed: number): Pools {
  const sample = <T>(arbitrary: fc.Arbitrary<T>, numRuns: number): T[] =>
    fc.sample(arbitrary, { seed, numRuns, unbiased: true });
  return {
    application: newApplication(sample(layout, 1).flat(), sample(arrayBytes, POOL_SIZE)),
    words: sample(word, POOL_SIZE),
    moments: sample(fc.integer({ min: 0, max: MOMENTS_PER_SCAN - 1 }), POOL_SIZE),
  };
}

let latest: { readonly seed: number; readonly pools: Pools } | undefined;

/** What fast-check draws for one run. The pools are drawn once for a seed, and the same events then get the same draws. */
export class Draws {
  readonly application: Application;
  private readonly pools: Pools;
  private momentsDrawn = 0;
  private wordsDrawn = 0;
  private writes = 0;

  constructor(seed: number) {
    if (latest?.seed !== seed) latest = { seed, pools: drawPools(seed) };
    this.pools = latest.pools;
    this.application = this.pools.application;
  }

  /** A fraction of a scan. */
  moment(): number {
    return (this.pools.moments[this.momentsDrawn++ % POOL_SIZE] ?? 0) / MOMENTS_PER_SCAN;
  }

  /** The first word counts the draws, so that an old value is never taken for a new one. */
  words(length: number): Words {
    const words = [++this.writes & 0xffff];
    while (words.length < length) words.push(this.pools.words[this.wordsDrawn++ % POOL_SIZE] ?? 0);
    return words;
  }

  register(): Words {
    return this.words(REGISTER_WORDS);
  }
}
