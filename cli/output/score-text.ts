import type { Score } from '../../engine/mutation/score';
import { counted } from '../../models/vocabulary/counts';
import { formatShare } from '../../reports/wording';

function table(rows: readonly (readonly string[])[]): string[] {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(width(column)))
      .join('  ')
      .trimEnd(),
  );
}

export function scoreText(score: Score): string {
  const { results, covers, faults, missed, references, falseAlarms, medianEvents } = score;
  const byFault = results.map(({ name, cheapest }) =>
    cheapest
      ? [name, cheapest.cover, cheapest.suite, String(cheapest.events.length), cheapest.requirements[0] ?? '']
      : [name, 'MISSED'],
  );
  const byCover = covers
    .filter(({ tried }) => tried > 0)
    .map(({ cover, caught, tried }) => [cover, `${caught} of ${tried}`, formatShare(caught, tried)]);
  return [
    ...table([['Fault', 'Cheapest cover', 'Suite', 'Events', 'Requirement'], ...byFault]),
    '',
    ...table([['Cover', score.full ? 'Caught' : 'Caught of those left', 'Share'], ...byCover]),
    '',
    `${score.family}: ${faults.length - missed.length} of ${counted(faults.length, 'fault')} caught.`,
    ...(missed.length > 0 ? [`Missed: ${missed.join(', ')}.`] : []),
    ...(medianEvents === null ? [] : [`A shrunk failure has a median of ${medianEvents} events.`]),
    `${falseAlarms.length} of ${counted(references.length, 'correct reference')} failed.`,
    ...falseAlarms.map(
      ({ reference, events, requirements }) => `  ${reference}: ${events.join(' ')} (${requirements.join(', ')})`,
    ),
  ].join('\n');
}
