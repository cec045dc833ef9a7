import type { Fact, Side } from '../contract';
import { fits } from '../vocabulary/facts';
import type { Firing, Sided } from './rule';

/**
 * The rules of a step whose own demand is broken if this controller is seen in a wrong role. There is one at least,
 * if any fired. They are the first of these that exist:
 * 1. the rule that was to take it out of the role seen;
 * 2. the rules that say that it stays in the role that it was last given;
 * 3. the rule that gave it that role;
 * 4. the rules for its partner that say that nothing changes;
 * 5. the first rule, which answers the event itself.
 */
export function answerableFor<View extends Sided>(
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
