import type { Facts } from '../../models/contract';
import { inconclusive, type Inconclusive, type RigContext } from './context';
import type { PairView } from './pair-view';

/** Evidence, since the last call, that somebody else has acted on the rig. */
export async function interference(context: RigContext, view: PairView): Promise<Inconclusive | undefined> {
  if (view.otherHarness) return { ...inconclusive(view.otherHarness), giveUp: 'rig' };
  const reason = await context.fixtures.otherHand();
  return reason === undefined ? undefined : { ...inconclusive(reason), otherHand: true };
}

/**
 * The events that somebody else could have applied to an emulator without a trace. Its fixture counts its requests, so
 * only those sent over Modbus are left, and none if the driver can tell that another harness has written.
 */
export function unguarded(context: RigContext, before: Facts): { unguarded?: string[] } {
  const { connection, model } = context;
  const { driver, rig, detection } = connection;
  if (!detection.emulator || !rig.fixture || Object.keys(rig.fixtures).length > 0) return {};
  const events = driver.otherHarness ? [] : model.events.map(({ name }) => name);
  return { unguarded: events.filter((event) => !driver.cannot(event, before)) };
}
