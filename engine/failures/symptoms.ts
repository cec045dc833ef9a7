import type { Failure } from '../result';

/**
 * The marks by which failures are known to be one defect: a requirement that both break, or a field that is wrong in
 * the same way on either controller.
 */
export function symptomsOf({ mismatches }: Pick<Failure, 'mismatches'>): string[] {
  return mismatches.flatMap(({ requirement, field, expected, observed }) => {
    const isMeasured = typeof expected === 'object' && 'min' in expected;
    return [requirement, JSON.stringify([field.replace(/^[AB]\./, ''), expected, isMeasured || observed])];
  });
}
