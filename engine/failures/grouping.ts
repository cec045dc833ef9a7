import type { Model } from '../../models/contract';
import { linkedGroups } from '../collections/groups';
import { subjectOf } from '../judge/symptoms';
import type { Mismatch } from '../result';

/** What the best example of one symptom tells of its cause. */
export interface Clues {
  readonly mismatches: readonly Mismatch[];
  /** The ids of all rules that fired in the failing step, broken or not. */
  readonly fired: readonly string[];
  readonly length: number;
  /** The places, in the same list, of the symptoms that showed on the way. */
  readonly after: readonly number[];
}

const meet = <T>(some: readonly T[], others: readonly T[]): boolean => some.some((each) => others.includes(each));

const brokenBy = ({ mismatches }: Clues): string[] => mismatches.map(({ requirement }) => requirement);

/** Most defects end in a wrong role, so that field alone ties nothing together. The way in which it is wrong does. */
function marksOf({ mechanisms = {} }: Model, { mismatches }: Clues): string[] {
  return mismatches.flatMap(({ field, expected, observed, requirement }) => {
    const subject = subjectOf(field);
    const own =
      subject !== 'role'
        ? [subject]
        : expected === 'primary'
          ? ['no primary']
          : [expected].flat().map((role) => JSON.stringify([role, observed]));
    return [...own, ...Object.keys(mechanisms).filter((name) => meet(mechanisms[name] ?? [], [subject, requirement]))];
  });
}

/** A symptom that shows at the very first event is on the way to everything, and so explains nothing. */
function follows({ suites }: Model, effect: Clues, cause: Clues, place: number): boolean {
  if (cause.length <= 1 || !effect.after.includes(place)) return false;
  return suites.some(({ name, rules }) => name !== 'all' && [effect, cause].every((it) => meet(brokenBy(it), rules)));
}

/** Sorts symptoms, by their places in the list, into those that seem to have one cause. Both keep their order. */
export function entriesOf(model: Model, symptoms: readonly Clues[]): number[][] {
  const marked = symptoms.map((clues, place) => ({ clues, place, marks: marksOf(model, clues) }));
  return linkedGroups(
    marked,
    (one, other) =>
      meet(one.marks, other.marks) ||
      meet(one.clues.fired, brokenBy(other.clues)) ||
      follows(model, one.clues, other.clues, other.place),
  ).map((group) => group.map(({ place }) => place));
}
