import type { Claim, Facts } from '../contract';
import { answerableFor } from './answerable';
import type { Check, Firing, Sided } from './rule';

/** What the rules that fired must show: the settled roles, and whatever else each names. */
export function firedClaims<View extends Sided>(fired: readonly Firing<View>[], roles: Facts): Claim[] {
  return fired.map((firing): Claim => {
    const { rule, view } = firing;
    return {
      rule,
      side: view.side,
      facts: rule.shows ? { ...roles, ...rule.shows(view) } : roles,
      demands: (field, observed) =>
        !(field in roles) || answerableFor(fired, field === 'A.role' ? 'A' : 'B', observed).includes(firing),
    };
  });
}

/** The claim of each check that applies, for each view. */
export function checkedClaims<View extends Sided>(checks: readonly Check<View>[], views: readonly View[]): Claim[] {
  const claims: Claim[] = [];
  for (const rule of checks) {
    for (const view of views) {
      if (!rule.when(view)) continue;
      const claim = { rule, side: view.side, facts: rule.shows(view) };
      const open = rule.open?.(view);
      claims.push(open ? { ...claim, open } : claim);
    }
  }
  return claims;
}
