import { availableParallelism } from 'node:os';
import { wholeSuites } from '../engine/model/suites';
import { FAMILIES, modelOf } from '../models/families';
import { apart, cpuSeconds, type Measured } from './apart';
import { runOnReference, type Figures } from './reference-run';
import { count, megabytes, seconds, type Section, type Target } from './table';

interface Tours {
  /** Each with events that all cost the same, and with their times on a rig. */
  readonly free: readonly [Figures, Figures];
  readonly pinned: readonly [Figures, Figures];
  /** Of the first tour, which is what `hsby run` does. */
  readonly time: number;
  readonly bytes: number;
}

const ratioOf = ({ cost, costBound }: Figures): number => cost / (costBound ?? NaN);
const ratiosOf = ({ pinned, free }: Tours): string[] => [...pinned, ...free].map((each) => ratioOf(each).toFixed(3));

export async function tourSuite(family: string, suite: string): Promise<Tours> {
  const tour = (timed: boolean, pinned = {}): Promise<Figures> =>
    runOnReference(family, suite, { cover: 'transitions', timed, pinned });
  const began = cpuSeconds();
  const first = await tour(false);
  const [time, bytes] = [cpuSeconds() - began, process.resourceUsage().maxRSS * 1024];
  const { readings } = first;
  return {
    free: [first, await tour(true)],
    pinned: [await tour(false, readings), await tour(true, readings)],
    time,
    bytes,
  };
}

export async function tours(): Promise<Section> {
  const suites = FAMILIES.flatMap((family) => wholeSuites(modelOf(family)).map(({ name }) => [family, name] as const));
  const results: Measured<Tours>[] = [];
  // The ratios do not depend on the load, so the suites share the cores.
  const queue = suites.entries();
  const work = async (): Promise<void> => {
    for (const [place, [family, suite]] of queue) {
      const { value } = (results[place] = await apart(__filename, tourSuite, family, suite));
      console.error(`${family} ${suite}: ${ratiosOf(value).join(' ')}`);
    }
  };
  const workers = Array.from({ length: Math.min(4, availableParallelism()) }, work);
  // After a failure the others must end before the next section is timed.
  await Promise.allSettled(workers);
  await Promise.all(workers);

  const worst = (figure: string, kind: 'free' | 'pinned', most: number): Target => {
    const ratio = Math.max(...results.flatMap(({ value }) => value[kind].map(ratioOf)));
    return { figure, target: `at most ${most.toFixed(2)}`, measured: ratio.toFixed(3), holds: ratio <= most };
  };
  return {
    title: 'Tours',
    rows: [
      [
        'Suite',
        'Transitions',
        'Steps',
        'Pinned',
        'Pinned, rig time',
        'Unpinned',
        'Unpinned, rig time',
        'CPU time',
        'Peak memory',
      ],
      ...results.map(({ value }, place) => [
        ...[suites[place]?.join(' ') ?? '', count(value.free[0].coverage.total), count(value.free[0].steps)],
        ...ratiosOf(value),
        ...[seconds(value.time), megabytes(value.bytes)],
      ]),
    ],
    targets: [
      worst('Tour cost over its lower bound, readings pinned, worst suite', 'pinned', 1.02),
      worst('The same with nothing pinned', 'free', 1.1),
    ],
  };
}
