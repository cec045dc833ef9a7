import type { Model } from '../../models/contract';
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
  const marks = symptoms.map((clues) => marksOf(model, clues));
  const leader = symptoms.map((_, place) => place);
  symptoms.forEach((one, place) => {
    symptoms.forEach((other, otherPlace) => {
      const isKin =
        meet(marks[place] ?? [], marks[otherPlace] ?? []) ||
        meet(one.fired, brokenBy(other)) ||
        follows(model, one, other, otherPlace);
      if (!isKin) return;
      const [kept = 0, dropped] = [leader[place] ?? 0, leader[otherPlace] ?? 0].sort((a, b) => a - b);
      leader.forEach((each, at) => (leader[at] = each === dropped ? kept : each));
    });
  });
  return [...new Set(leader)].map((first) => leader.flatMap((each, place) => (each === first ? [place] : [])));
}
