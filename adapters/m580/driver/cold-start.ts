/**
 * A cold start clears the words. If they stay zeros and no partner tells its role, the controller is not running, or
 * it runs a backup that has no shim. The second must be ruled out before the first counts against the pair.
 */
import type { Side } from '../../../models/contract';
import type { M580Facts } from '../../../models/m580/fields';
import { SIDES } from '../../../models/vocabulary/sides';
import type { DriverParts } from './parts';
import type { PairSnapshot } from './snapshot';
import { isBlank } from './station';

function showsOnlyZeros(side: Side, { answers, facts }: PairSnapshot): boolean {
  return isBlank(answers[side]) && facts[`${side}.role`] === undefined;
}

/** A primary would answer at the main address even without the shim. */
function isSurelyIdle({ pair }: DriverParts, side: Side, now: PairSnapshot): boolean {
  const station = pair.stationOf(side);
  return !!station && (station.hasRunAfterZeros || (station.hasShownBlock && now.inferred.main === 'none'));
}

export function mayLackShim(parts: DriverParts, side: Side, now: PairSnapshot): boolean {
  return showsOnlyZeros(side, now) && !isSurelyIdle(parts, side, now);
}

/** The roles that zeros prove after a start. */
export function rolesShownByZeros(parts: DriverParts, now: PairSnapshot): M580Facts {
  const idle = SIDES.filter((side) => showsOnlyZeros(side, now) && isSurelyIdle(parts, side, now));
  return Object.fromEntries(idle.map((side) => [`${side}.role`, now.inferred[`${side}.role`]]));
}
