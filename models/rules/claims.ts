import type { Claim, Fact, Facts, Side } from '../contract';
import { fits } from '../vocabulary/facts';
import type { Check, Firing, Sided } from './rule';

/**
 * The rules of a step whose own demand is broken if this controller is seen in a wrong role. There is one at least,
 * if any fired. They are the first of these that exist:
 * 1. the rule that was to take it out of the role seen;
 * 2. the rules that say that it stays in the role that it was last given;
 * 3. the rule that gave it that role;
 * 4. the rules for its partner that say that nothing changes;
 * 5. the first rule, which answers the event itself.
 */
function answerableFor<View extends Sided>(
  fired: readonly Firing<View>[],
  side: Side,
  observed: Fact,
): readonly Firing<View>[] {
  const left = (it: Firing<View>): string | undefined => (it.view.side === side ? it.selfLeft : it.partnerLeft);
  const moves = fired.filter((it) => left(it) !== undefined);
  const missed = moves.filter((it) => fits(observed, left(it) ?? []));
  const stays = fired
    .slice(fired.findLastIndex((it) => moves.includes(it)) + 1)
    .filter((it) => it.selfLeft === undefined && it.partnerLeft === undefined && !it.rule.concernsNoRole);
  const ranks = [missed.slice(-1), stays.filter(({ view }) => view.side === side), moves.slice(-1), stays];
  return ranks.find((rank) => rank.length > 0) ?? fired.slice(0, 1);
}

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
