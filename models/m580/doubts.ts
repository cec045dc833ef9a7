import type { StepContext } from './step-context';
import type { View } from './view';

/**
 * Open points at which a controller that meets every precondition may be standby or may wait. Several can hold at
 * once. A reading holds for as long as its situation does, so the state need not remember it: the role does.
 */
export const DOUBT = {
  firmware: 1,
  partialHalt: 2,
  deafStart: 4,
  noDrops: 8,
  isolated: 16,
  primaryWithoutDrops: 32,
  unheard: 64,
} as const;

/** These do not depend on the state of the links. */
const LINK_FREE = DOUBT.firmware | DOUBT.partialHalt;

function doubts(it: View): number {
  if (!it.mayFollow) return 0;
  let found = 0;
  if (it.fitness === 'doubtful') found |= DOUBT.firmware;
  if (it.self.halted !== 'none') found |= DOUBT.partialHalt;
  if (it.pair.deafStart && !it.heard) found |= DOUBT.deafStart;
  if (it.onlyPartnerSeesDrop) found |= it.ringLink ? DOUBT.noDrops : DOUBT.isolated;
  if (it.onlySelfSeesDrop && it.self.role === 'wait') found |= DOUBT.primaryWithoutDrops;
  if (!it.known) found |= DOUBT.unheard;
  return found;
}

/** The doubts that were decided before this step, and whose inputs are unchanged. */
function standing(it: StepContext): number {
  if (it.started || it.mirror.started) return 0;
  const unchanged = doubts(it.was) & doubts(it);
  if (it.pair.link !== it.was.pair.link) return unchanged & LINK_FREE;
  return it.ringLink === it.was.ringLink ? unchanged : unchanged & ~DOUBT.primaryWithoutDrops;
}

/** Self waits under a reading, taken in this step or still standing from an earlier one. */
export function isHeld(it: StepContext): boolean {
  if (it.held) return true;
  if (it.was.self.role !== 'wait') return false;
  const before = doubts(it.was);
  return before !== 0 && standing(it) === before;
}

/** The doubt applies, and has to be decided in this step. */
export function arises(it: StepContext, doubt: number): boolean {
  if ((doubts(it) & doubt) === 0 || isHeld(it)) return false;
  return it.was.self.role !== 'standby' || (standing(it) & doubt) === 0;
}
