import type { RunResult } from '../../engine/result';
import { counted } from '../../models/vocabulary/counts';
import { nounOf } from '../run-text';
import type { Change } from './change';
import { identityChanges, settingChanges } from './identity-and-settings';
import { compareReadings } from './readings';
import { compareResults, decidedIn } from './results';
import { compareTimes } from './times';

const MOST_NAMED = 3;

export interface Comparison {
  readonly changes: readonly Change[];
  /** How many results, open points and measured fields both runs have. */
  readonly compared: { readonly results: number; readonly readings: number; readonly times: number };
  /** What is no change, but must not be overlooked. */
  readonly notes: readonly string[];
}

function onlyIn(run: RunResult, other: RunResult, which: string): string[] {
  const shared = decidedIn(other);
  const own = [...decidedIn(run)].filter(([name]) => !shared.has(name)).map(([, row]) => row);
  if (own.length === 0) return [];
  const failed = own.filter(({ status }) => status === 'failed').map(({ title }) => `"${title}"`);
  const named = [...failed.slice(0, MOST_NAMED), ...(failed.length > MOST_NAMED ? ['…'] : [])].join(', ');
  const failures = failed.length > 0 ? ` Of these, ${failed.length} FAILED: ${named}.` : '';
  return [`Only the ${which} run has a result for ${counted(own.length, nounOf(run))}.${failures}`];
}

function notesOn(before: RunResult, after: RunResult, { results, readings, times }: Comparison['compared']): string[] {
  const [was, is] = [before.modelVersion, after.modelVersion];
  return [
    results + readings + times === 0 &&
      'The two runs tested nothing in common, so this says nothing of how the pair behaves.',
    ...onlyIn(before, after, 'first'),
    ...onlyIn(after, before, 'second'),
    was !== is &&
      `The runs were judged by different versions of the model, ${was} and ${is}. That alone may change a result.`,
    readings > 0 &&
      !(before.choices && after.choices) &&
      'Not both results say in which situations their readings were taken, so a change within one reading cannot be seen.',
    before.startedAt > after.startedAt && 'The first run is the later one.',
  ].filter((note) => note !== false);
}

/** What differs between two runs, in what both tested. */
export function compareRuns(before: RunResult, after: RunResult): Comparison {
  const [results, readings, times] = [
    compareResults(before, after),
    compareReadings(before, after),
    compareTimes(before, after),
  ];
  const compared = { results: results.shared, readings: readings.shared, times: times.shared };
  const changes = [
    ...identityChanges(before, after),
    ...settingChanges(before, after),
    ...[results, readings, times].flatMap((each) => each.changes),
  ];
  const unsure = readings.unsure.map(
    ({ name, says }) => `The runs met ${name} in situations that may differ, so this is not counted. ${says}`,
  );
  return { changes, compared, notes: [...notesOn(before, after, compared), ...unsure] };
}
