import type { Failure, RunResult } from '../../engine/result';
import { counted } from '../../models/vocabulary/counts';

import { plain } from '../../models/vocabulary/text';
import { sentenceOf, timesSeen } from '../../reports/defect-text';
import {
  DID_NOT_REPEAT,
  distinctMismatches,
  gistOf,
  mismatchOf,
  replayCommandOf,
  titleOf,
} from '../../reports/failure-text';
import * as say from '../../reports/run-text';
import { settingNotes, settingsLine } from '../../reports/settings-text';
import { formatDuration } from '../../reports/wording';
import type { WrittenReports } from '../../reports/write-reports';

const MOST_FAILURES = 5;
const MOST_LINES = 6;
const MOST_WORDS = 12;
const MISSING = '(not written)';

function firstFew(lines: readonly string[], most = MOST_LINES): string[] {
  return lines.length <= most ? [...lines] : [...lines.slice(0, most - 1), `and ${lines.length - most + 1} more`];
}

function block(heading: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : ['', heading, ...lines.map((line) => `  ${line}`)];
}

export function labelled(rows: readonly (readonly [string, string | undefined])[]): string[] {
  return rows.flatMap(([label, text]) => (text === undefined ? [] : [`${label.padEnd(10)}${text}`]));
}

function failureLines(result: RunResult, failure: Failure, index: number): string[] {
  const { events, from, mismatches, related = [] } = failure;
  const earlier = events.length > MOST_WORDS ? `(${events.length - MOST_WORDS} earlier events) ` : '';
  const heading = `Defect ${index + 1}: ${titleOf(result, failure)} (seen ${counted(timesSeen(failure), 'time')})`;
  return block(heading, [
    sentenceOf(result, failure),
    ...labelled([
      ['From', from.length > 0 ? `the state after ${from.join(' ')}` : undefined],
      [
        result.cover === 'watch' ? 'Nearest' : 'After',
        events.length > 0 ? earlier + events.slice(-MOST_WORDS).join(' ') : undefined,
      ],
    ]),
    ...firstFew(distinctMismatches(mismatches).map(mismatchOf), 4),
    ...(failure.didNotRepeat ? [DID_NOT_REPEAT] : []),
    ...labelled([['Replay', replayCommandOf(failure)]]),
    ...labelled(firstFew(related.map(gistOf), 4).map((gist) => ['Also', gist])),
  ]);
}

export function gapLines(result: RunResult): string[] {
  const gaps = say.gapsOf(result).map(({ status, reason, ids }) => {
    return `${status}: ${firstFew(ids, 4).join(', ')}: ${reason}`;
  });
  const unreached = result.unreached.map(({ count, reason }) => `${say.uncoveredOf(result, count)}: ${reason}`);
  return [
    ...block('Not verified', firstFew(gaps)),
    ...block('Not covered', firstFew(unreached, 4)),
    ...block(result.cover === 'watch' ? 'Not judged' : 'Rig trouble', firstFew(result.troubles.map(say.troubleOf), 4)),
  ];
}

function fileLines(files: WrittenReports): string[] {
  const { record = MISSING, junit = MISSING, matrix = MISSING, allureResults = MISSING, allure, allureMissing } = files;
  const paths = labelled([
    ['Record', record],
    ['Allure', allure ?? allureResults],
    ['For CI', `${junit}, ${matrix}`],
  ]);
  return ['', ...paths, ...(allureMissing === undefined ? [] : [allureMissing])];
}

export function verdictLine(result: RunResult): string {
  return `${result.verdict.toUpperCase()}: ${say.verifiedOverTotal(result)}`;
}

/** The summary of scenarios tells those that could not be read, or did not apply, from the rest. */
function groundLines(result: RunResult): string[] {
  if (result.cover !== 'features') return [say.groundsOf(result)];
  return result.verdict === 'inconclusive'
    ? [result.summary]
    : [say.groundsOf({ ...result, incomplete: undefined }), result.summary];
}

/** What a person needs at the terminal. Long lists are cut short, but never what was left changed. */
export function summaryLines(result: RunResult, files?: WrittenReports): string[] {
  const { system, failures } = result;
  const planned = result.cover !== 'watch';
  const hidden = failures.length - MOST_FAILURES;
  return [
    verdictLine(result),
    ...groundLines(result),
    '',
    ...labelled([
      ['System', system.kind === 'reference' ? system.name : `${system.name} (${say.SYSTEM_KINDS[system.kind]})`],
      ['Test', `${result.family}, ${say.scopeOf(result)}${planned ? `, seed ${result.seed}` : ''}`],
      ['Project', settingsLine(result)],
      ['Coverage', planned ? say.coverageOf(result) : undefined],
      ['Steps', planned ? say.stepsOf(result) : undefined],
      ['Rig time', planned ? say.rigTimeOf(result) : undefined],
      ['Sittings', say.sittingsOf(result)],
      ['Took', formatDuration(result.durationMs / 1000)],
    ]),
    ...failures.slice(0, MOST_FAILURES).flatMap((failure, index) => failureLines(result, failure, index)),
    ...(hidden > 0 ? ['', `The record has ${counted(hidden, 'more defect')}.`] : []),
    ...gapLines(result),
    ...block('Stated settings', settingNotes(result)),
    ...block('LEFT CHANGED, to be put back by hand', result.leftChanged),
    ...block('To be checked by eye', result.unconfirmed ?? []),
    ...(files ? fileLines(files) : []),
  ].map(plain);
}
