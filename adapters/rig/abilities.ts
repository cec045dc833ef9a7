/** What a rig can do and see, and at what cost. None of it needs a connection. */
import type { Facts } from '../../models/contract';
import type { Fixtures } from '../fixtures/open-fixtures';
import { SECONDS_BY_HAND } from '../operator/by-hand';
import type { Driver } from './driver';
import type { Rig } from './file/rig';
import { isSwap, SWAP_SPACING_MS } from './swap-spacing';

export function whyCannot(driver: Driver, fixtures: Fixtures, event: string, before: Facts): string | undefined {
  if (fixtures.forbids(event)) return 'the rig file rules this event out';
  const forbidden = driver.forbids?.(event, before);
  if (forbidden) return forbidden;
  const overModbus = driver.cannot(event, before);
  if (!overModbus) return undefined;
  if (!fixtures.has(event)) return `${overModbus}, and ${fixtures.whyNot(event)}`;
  const unconfirmable = fixtures.proves(event) ? undefined : driver.unconfirmable?.(event, before);
  return unconfirmable && `${unconfirmable}, and its fixture has no feedback`;
}

/** Seconds on real controllers. */
export function secondsFor(
  { costs, fixtures }: Rig,
  event: string,
  typical: number,
  isByHand = fixtures[event]?.kind === 'operator',
): number {
  const own = isSwap(event) ? Math.max(typical, SWAP_SPACING_MS / 1000) : typical;
  return costs[event] ?? own + (isByHand ? SECONDS_BY_HAND : 0);
}
