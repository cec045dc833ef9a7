import type { RunResult } from '../result';
import { withVerdict, type Unjudged } from './verdict';

type Given = Pick<RunResult, 'family' | 'modelVersion' | 'cover' | 'system' | 'startedAt'> & Partial<Unjudged>;

const NOTHING_FOUND: Omit<Unjudged, 'family' | 'modelVersion' | 'cover' | 'system' | 'startedAt'> = {
  ...{ suite: 'all', seed: 0, durationMs: 0, steps: 0, lowerBound: null, cost: 0, costBound: null },
  ...{ coverage: { covered: 0, total: 0 }, unreached: [], requirements: [], openPoints: [], readings: {}, pinned: {} },
  ...{ measurements: [], roleChanges: [], failures: [], troubles: [], leftChanged: [] },
};

/** The result of any command, with its verdict. What is not given, or given as undefined, is empty or left out. */
export function buildResult(given: Given, summaryOf?: Parameters<typeof withVerdict>[1]): RunResult {
  const { family, modelVersion, cover, system, startedAt } = given;
  const isEmpty = ([name, value]: [string, unknown]): boolean =>
    value === undefined || (name === 'unconfirmed' && given.unconfirmed?.length === 0);
  const parts = Object.fromEntries(Object.entries(given).filter((entry) => !isEmpty(entry)));
  return withVerdict({ family, modelVersion, cover, system, startedAt, ...NOTHING_FOUND, ...parts }, summaryOf);
}
