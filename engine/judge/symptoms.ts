import { at } from '../collections/at';
import type { Failure } from '../result';

/** A field's name without its controller. */
export function subjectOf(field: string): string {
  return field.replace(/^[AB]\./, '');
}

/**
 * The marks by which failures are known to be one symptom: a requirement that both break, or a field that is wrong in
 * the same way on either controller.
 */
export function symptomsOf({ mismatches }: Pick<Failure, 'mismatches'>): string[] {
  return mismatches.flatMap(({ requirement, field, expected, observed }) => {
    const isMeasured = typeof expected === 'object' && 'min' in expected;
    return [requirement, JSON.stringify([subjectOf(field), expected, isMeasured || observed])];
  });
}

export function bestFirst(failures: readonly Failure[]): Failure[] {
  return failures.toSorted(
    (one, other) => Number(other.reproduced) - Number(one.reproduced) || one.events.length - other.events.length,
  );
}

/** One entry for these symptoms, led by the best example. */
export function entryOf(parts: readonly Failure[]): Failure {
  const sorted = bestFirst(parts);
  return { ...at(sorted, 0), ...(sorted.length > 1 && { related: sorted.slice(1) }) };
}
