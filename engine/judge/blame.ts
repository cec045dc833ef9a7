import type { Claim, Fact, Facts } from '../../models/contract';
import { allFit, either, factsOf, fits } from '../../models/vocabulary/facts';
import { isTransient } from '../../models/vocabulary/fields';
import { at } from '../collections/at';
import { firstOfEach } from '../collections/groups';
import type { Mismatch, Readings } from '../result';
import { openChoices } from './match-claims';

/** One thing that the model allowed the step to show. */
export interface Allowed<S> {
  readonly state: S;
  readonly fired: readonly Claim[];
  readonly predicted: readonly Claim[];
}

export interface Misfit<S> {
  readonly fits: false;
  readonly mismatches: readonly Mismatch[];
  readonly requirements: readonly string[];
  readonly blamed: readonly Claim[];
  /** Every rule that fired in the nearest outcome. */
  readonly fired: readonly Claim[];
  /** The allowed state that comes closest to the observation. */
  readonly nearest: S;
}

export function isRole(field: string): boolean {
  return field === 'A.role' || field === 'B.role';
}

/** A role, or a count of what the roles did on the way. */
export function isAboutRoles(field: string): boolean {
  return isRole(field) || isTransient(field);
}

function mismatchesIn(expected: Facts, observed: Facts, requirement: string): Mismatch[] {
  return Object.entries(expected).flatMap(([field, wanted]) => {
    const seen = observed[field];
    return seen === undefined || fits(seen, wanted) ? [] : [{ field, expected: wanted, observed: seen, requirement }];
  });
}

/** Says every value that some alternative allows, unless the observed one is among them and only the mixture is wrong. */
function widened(mismatch: Mismatch, alternatives: readonly Facts[]): Mismatch {
  const allowed = alternatives.flatMap((facts): Fact[] => {
    const fact = facts[mismatch.field];
    return fact === undefined ? [] : [fact];
  });
  const expected = allowed.reduce(either, mismatch.expected);
  return fits(mismatch.observed, expected) ? mismatch : { ...mismatch, expected };
}

function mismatchesOf(claim: Claim, observed: Facts, pinned: Readings): Mismatch[] {
  const own = mismatchesIn(claim.facts, observed, claim.rule.id);
  const choices = openChoices(claim, pinned).map(({ facts }) => facts);
  if (choices.length === 0 || choices.some((facts) => allFit(observed, facts))) return own;
  const each = choices.map((facts) => mismatchesIn(facts, observed, claim.rule.id));
  const fewest = each.reduce((best, next) => (next.length < best.length ? next : best));
  return [...own, ...fewest.map((mismatch) => widened(mismatch, choices))];
}

/** A wrong role outweighs any number of wrong flags, since most flags follow from the roles. */
function distance(mismatches: readonly Mismatch[]): number {
  return [...new Set(mismatches.map(({ field }) => field))].reduce((sum, field) => sum + (isRole(field) ? 1000 : 1), 0);
}

/**
 * Blames the rules that fired in the nearest outcome and whose own demand is broken, or, if they all fit, what it
 * predicts of the new state.
 */
export function blame<S>(allowed: readonly Allowed<S>[], observed: Facts, pinned: Readings): Misfit<S> {
  const against = (claims: readonly Claim[]): Mismatch[] =>
    claims.flatMap((claim) => mismatchesOf(claim, observed, pinned));
  const distances = allowed.map(({ fired, predicted }) => distance(against([...fired, ...predicted])));
  const nearest = at(allowed, distances.indexOf(distances.reduce((one, other) => Math.min(one, other))));
  const claims = against(nearest.fired).length > 0 ? nearest.fired : nearest.predicted;
  // The way to a wrong role is bound to be wrong too.
  const hasWrongRole = against(claims).some(({ field }) => isRole(field));
  const broken = (claim: Claim): Mismatch[] =>
    against([claim]).filter(
      ({ field, observed }) => !(hasWrongRole && isTransient(field)) && (claim.demands?.(field, observed) ?? true),
    );
  const blamed = claims.filter((claim) => broken(claim).length > 0);
  const alternatives = allowed.map(({ fired, predicted }) => factsOf([...fired, ...predicted]));
  const mismatches = blamed.flatMap(broken).map((mismatch) => widened(mismatch, alternatives));
  return {
    fits: false,
    // Several rules may make one demand. It is listed under the first.
    mismatches: firstOfEach(mismatches, ({ field, expected }) => JSON.stringify([field, expected])),
    requirements: [...new Set(blamed.map(({ rule }) => rule.id))],
    blamed,
    fired: nearest.fired,
    nearest: nearest.state,
  };
}
