import type { Identities, RecordDetails } from '../contracts/record';
import type { RunResult } from '../result';

export type PairDetails = Pick<RunResult, 'record' | 'identity'>;

/** All the values that were given for each key, with nothing for a key that none gives. */
function joined(all: readonly unknown[]): unknown {
  const given = all.filter((each) => each !== undefined && each !== '');
  if (given.every((each) => typeof each === 'string')) return [...new Set(given)].join('; ') || undefined;
  const tables = given as Record<string, unknown>[];
  const entries = [...new Set(tables.flatMap(Object.keys))]
    .map((key) => [key, joined(tables.map((table) => table[key]))])
    .filter(([, value]) => value !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** Those of a run's shards. Shards that ran on several rigs name the controllers of all. */
export function joinedDetails(results: readonly PairDetails[]): PairDetails {
  return joined(results.map(({ record, identity }) => ({ record, identity }))) ?? {};
}

/** What was typed and what was read, as a result holds them. */
export function pairDetailsOf(record: RecordDetails | undefined, identity: Identities | undefined): PairDetails {
  return joinedDetails([{ record, identity }]);
}
