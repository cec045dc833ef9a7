import type { Expectation } from '../../engine/system';
import type { EventInfo, Fact, Facts, Hazard } from '../../models/contract';
import { SIDES, type Snapshot } from './driver';

function rolesIn(fact: Fact | undefined): readonly unknown[] | undefined {
  return fact === undefined ? undefined : [fact].flat();
}

function countPrimaries(facts: Facts): number {
  return SIDES.filter((side) => rolesIn(facts[`${side}.role`])?.every((role) => role === 'primary')).length;
}

/** What the event risks from the pair as it is now. The planner avoids these; this is the last line of defence. */
export function hazardsOf(
  event: EventInfo,
  roles: readonly string[],
  now: Snapshot,
  { fits }: Pick<Expectation, 'fits'>,
): Hazard[] {
  const primaries = countPrimaries(now.facts);
  const others = roles.filter((role) => role !== 'primary');
  const hazards: Hazard[] = event.hazard ? [event.hazard] : [];
  if (primaries > 0 && fits({ 'A.role': others, 'B.role': others })) hazards.push('no-primary');
  if (primaries < 2 && fits({ 'A.role': 'primary', 'B.role': 'primary' })) hazards.push('two-primaries');
  return hazards;
}

/** An event that was safe for the state in the plan may not be for the one that the pair has since moved to. */
export function movedSince(before: Facts, now: Snapshot): string | undefined {
  for (const side of SIDES) {
    const expected = rolesIn(before[`${side}.role`]);
    const seen = rolesIn(now.facts[`${side}.role`] ?? now.inferred[`${side}.role`]);
    if (expected && seen && !seen.some((role) => expected.includes(role))) {
      return `controller ${side} is ${seen.join(' or ')} and no longer ${expected.join(' or ')}, so the event was not applied`;
    }
  }
  return undefined;
}
