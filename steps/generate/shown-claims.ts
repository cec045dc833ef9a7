import { predictionsOf } from '../../engine/model/predictions';
import type { Claim, Model } from '../../models/contract';
import { SIDES } from '../../models/vocabulary/sides';
import { claimsOf, type Branch } from '../vocabulary/branches';

const NOT_RUNNING = ['off', 'no-conf', 'stop', 'halt', 'error'];

/** A rig reads a pair through code that runs in the controllers, so of one that does not run it sees the role at best. */
export function isHardToSee(model: Model, state: unknown, { facts }: Claim): boolean {
  const [silent, second] = SIDES.filter((side) => NOT_RUNNING.includes(model.roleOf(state, side)));
  if (second) return true;
  return Object.keys(facts).some((field) => field.startsWith(`${silent}.`) && !/\.(role$|led\.)/.test(field));
}

/** What a scenario says of a rule. If the rule can be seen at work on a running controller, the judge gets the rest. */
export function shownClaims(model: Model, from: unknown, outcome: Branch, rule: string): Claim[] {
  const claims = claimsOf(model, outcome).filter((claim) => claim.rule.id === rule);
  const visible = claims.filter((claim) => !isHardToSee(model, outcome.state, claim));
  if (visible.length === claims.length) return claims;
  const before = predictionsOf(model).of(from).claims;
  const isNew = ({ facts }: Claim): boolean =>
    !before.some((old) => old.rule.id === rule && JSON.stringify(old.facts) === JSON.stringify(facts));
  return visible.some(isNew) ? visible : claims;
}
