import type { Expectation } from '../../engine/system';
import type { EventInfo, Fact, Facts, Hazard } from '../../models/contract';
import { fits } from '../../models/vocabulary/facts';
import { SIDES } from '../../models/vocabulary/sides';
import { type Snapshot } from './driver';

export const HAZARDS: readonly Hazard[] = ['no-primary', 'two-primaries', 'load', 'broadcast-storm'];

function rolesIn(fact: Fact | undefined): readonly unknown[] | undefined {
  return fact === undefined ? undefined : [fact].flat();
}

function countPrimaries(facts: Facts): number {
  return SIDES.filter((side) => rolesIn(facts[`${side}.role`])?.every((role) => role === 'primary')).length;
}

/** What the event risks from the pair as it is now. The planner avoids these; this checks again just before the write. */
export function hazardsOf(
  event: EventInfo,
  roles: readonly string[],
  now: Snapshot,
  expectation: Pick<Expectation, 'fits'>,
): Hazard[] {
  const primaries = countPrimaries(now.facts);
  const others = roles.filter((role) => role !== 'primary');
  const hazards: Hazard[] = event.hazard ? [event.hazard] : [];
  if (primaries > 0 && expectation.fits({ 'A.role': others, 'B.role': others })) hazards.push('no-primary');
  if (primaries < 2 && expectation.fits({ 'A.role': 'primary', 'B.role': 'primary' })) hazards.push('two-primaries');
  return hazards;
}

const AFTER_A_MOVE = 'the last step, so the event was not applied';

/** Whether this is a reason that `movedSince` gives. */
export function isMove(reason: string): boolean {
  return reason.endsWith(AFTER_A_MOVE);
}

/**
 * An event that was safe for the state in the plan may not be for the one that the pair has since moved to. Beside the
 * roles, a field counts only if it has changed since `settled`, as a faulty pair may have a wrong flag all along.
 */
export function movedSince(before: Facts, now: Snapshot, settled: Facts = {}): string | undefined {
  const changed = Object.entries(now.facts).filter(([field, fact]) => !fits(fact, settled[field] ?? fact));
  for (const side of SIDES) {
    const expected = rolesIn(before[`${side}.role`]);
    const seen = rolesIn(now.facts[`${side}.role`] ?? now.inferred[`${side}.role`]);
    if (expected && seen && !seen.some((role) => expected.includes(role))) {
      return `controller ${side} is ${seen.join(' or ')} and no longer ${expected.join(' or ')}, as after ${AFTER_A_MOVE}`;
    }
  }
  const [field] = changed.find(([name, fact]) => !fits(fact, before[name] ?? fact)) ?? [];
  return field && `${field} has changed since ${AFTER_A_MOVE}`;
}
