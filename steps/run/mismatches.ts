import type { Mismatch } from '../../engine/result';
import type { Facts } from '../../models/contract';
import { fits, valuesOf } from '../../models/vocabulary/facts';
import type { Condition } from '../vocabulary/phrases';
import { writeFact } from '../vocabulary/values';

/** Stands where a requirement's id would, when it is the scenario that expects a value. */
export const THE_SCENARIO = 'the scenario';

/** How the facts differ from the alternative that they come nearest to. */
export function mismatchesOf(observed: Facts, condition: Condition): Mismatch[] {
  const differences = condition.map((wanted) =>
    Object.entries(wanted).flatMap(([field, expected]) => {
      const seen = observed[field];
      return seen === undefined || fits(seen, expected)
        ? []
        : [{ field, expected, observed: seen, requirement: THE_SCENARIO }];
    }),
  );
  const fewest = Math.min(...differences.map(({ length }) => length));
  const nearest = differences.filter(({ length }) => length === fewest);
  return (nearest[0] ?? []).map((mismatch) => {
    const rivals = fewest === 1 ? nearest.flat().filter(({ field }) => field === mismatch.field) : [];
    const values = [...new Set(rivals.flatMap(({ expected }) => valuesOf(expected)))];
    return values.length > 1 ? { ...mismatch, expected: values } : mismatch;
  });
}

export function describeMismatches(mismatches: readonly Mismatch[]): string {
  const lines = mismatches.map(({ field, expected, observed, requirement }) => {
    const by = requirement === THE_SCENARIO ? '' : ` (${requirement})`;
    return `${field}: expected ${writeFact(field, expected)}, observed ${writeFact(field, observed)}${by}`;
  });
  return lines.join('\n');
}

export function describeFacts(facts: Facts, fields: readonly string[] = Object.keys(facts)): string {
  return [...new Set(fields)]
    .map((field) => `${field} is ${facts[field] === undefined ? 'anything' : writeFact(field, facts[field])}`)
    .join(', ');
}
