import type { Claim, Facts, Reading } from '../../models/contract';
import { fits, proves } from '../../models/vocabulary/facts';
import { underPins } from '../model/pins';
import type { Readings } from '../result';

type Match = 'misfit' | 'unproven' | 'proven';

/** What one observation says of the claims of one outcome, when none of them misfits. */
export interface Evidence {
  readonly verified: Claim[];
  readonly unproven: Claim[];
  readonly readings: Reading[];
}

function matchFacts(expected: Facts, observed: Facts): Match {
  let match: Match = 'proven';
  for (const field in expected) {
    const wanted = expected[field];
    const seen = observed[field];
    if (seen === wanted || wanted === undefined) continue;
    if (seen === undefined) match = 'unproven';
    else if (!fits(seen, wanted)) return 'misfit';
    else if (!proves(seen, wanted)) match = 'unproven';
  }
  return match;
}

export interface OpenChoice {
  readonly readings: readonly [Reading];
  readonly facts: Facts;
}

function choicesOf({ open }: Claim): OpenChoice[] {
  if (!open) return [];
  return Object.entries(open.readings).map(([reading, facts]) => ({
    readings: [{ point: open.point, reading }],
    facts,
  }));
}

/** The readings of a claim's open point that the pins leave. */
export function openChoices(claim: Claim, pinned: Readings): readonly OpenChoice[] {
  return underPins(choicesOf(claim), pinned);
}

function matchOpen(claim: Claim, observed: Facts, pinned: Readings, taken: Reading[]): Match {
  const choices = choicesOf(claim).map((choice) => ({ ...choice, match: matchFacts(choice.facts, observed) }));
  const allowed = underPins(choices, pinned).filter(({ match }) => match !== 'misfit');
  if (allowed.length === 0) return 'misfit';
  if (choices.filter(({ match }) => match !== 'misfit').length === 1) taken.push(...(allowed[0]?.readings ?? []));
  return allowed.some(({ match }) => match === 'proven') ? 'proven' : 'unproven';
}

/** A claim that names no field cannot fail, and so verifies nothing. */
export function saysNothing(claim: Claim): boolean {
  for (const field in claim.facts) if (claim.facts[field] !== undefined) return false;
  return !claim.open;
}

/** Adds what the observation says of each claim to the evidence. False at the first claim that misfits. */
export function matchClaims(claims: readonly Claim[], observed: Facts, pinned: Readings, evidence: Evidence): boolean {
  for (const claim of claims) {
    const own = matchFacts(claim.facts, observed);
    if (own === 'misfit') return false;
    const open = claim.open ? matchOpen(claim, observed, pinned, evidence.readings) : 'proven';
    if (open === 'misfit') return false;
    if (own !== 'proven' || open !== 'proven') evidence.unproven.push(claim);
    else if (!saysNothing(claim)) evidence.verified.push(claim);
  }
  return true;
}
