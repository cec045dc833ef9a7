import type { RunResult } from '../../engine/result';
import { counted } from '../../models/vocabulary/counts';
import { plain } from '../../models/vocabulary/text';
import { KINDS, type Change } from '../../reports/compare/change';
import type { Comparison } from '../../reports/compare/compare';
import { timeText } from '../../reports/time-text';
import { labelled, verdictLine } from './summary';

const HEADINGS: Readonly<Record<Change['kind'], string>> = {
  identity: 'Identity',
  setting: 'Settings',
  result: 'Results',
  reading: 'Where the manuals leave the pair a choice',
  time: 'Times',
};

/** A reading's two sides and its example each begin a line. */
function itemOf(text: string): string[] {
  return text
    .split(/(?<=\.) (?=Before: |Now: |For example, )/)
    .map((part, index) => `  ${index === 0 ? '-' : ' '} ${part}`);
}

function block(heading: string, sentences: readonly string[]): string[] {
  return sentences.length === 0 ? [] : ['', heading, ...sentences.flatMap(itemOf)];
}

function runLine(run: RunResult): string {
  return `${run.system.name}, ${timeText(run, run.startedAt)}. ${verdictLine(run)}`;
}

export function comparisonLines(
  before: RunResult,
  after: RunResult,
  { changes, compared, notes }: Comparison,
): string[] {
  const counts = [
    counted(compared.results, 'result'),
    counted(compared.readings, 'open point'),
    counted(compared.times, 'measurement'),
  ];
  const sentencesOf = (kind: Change['kind']): string[] =>
    changes
      .filter((change) => change.kind === kind)
      .map(({ name, says }) => (kind === 'reading' ? `${name}: ${says}` : says));
  return [
    changes.length === 0 ? 'Nothing changed in what both runs tested.' : `${counted(changes.length, 'change')}.`,
    '',
    ...labelled([
      ['Before', runLine(before)],
      ['After', runLine(after)],
      ['In both', counts.join(', ')],
    ]),
    ...KINDS.flatMap((kind) => block(HEADINGS[kind], sentencesOf(kind))),
    ...block('Notes', notes),
  ].map(plain);
}
