import type { Readings } from './settings';
import type { Heartbeat, Self } from './state';
import { applicationOf, hasConflict, isPartlyHalted, linkWorksBothWays } from './state';

/** `follow` is standby if nothing stands in the way, and else Wait. `undecided` leaves the first move to the partner. */
export type Election = 'primary' | 'follow' | 'undecided';

export type Obstacle =
  'offline' | 'link' | 'designation' | 'application' | 'offline-build' | 'logic' | 'safe-logic' | 'firmware' | 'drops';

export type StepDown = 'offline' | 'two-primaries' | 'swap' | 'drops' | 'partial-halt';

/** The decisions of one controller about its own role. */
export interface RoleParts {
  /** Asked of an online controller that has gone to RUN and has listened for its partner. */
  elect(self: Self): Election;
  /** Why it cannot become, or remain, the standby of the primary that it hears. */
  obstacles(self: Self): readonly Obstacle[];
  standbyTakesOver(self: Self): boolean;
  waitTakesOver(self: Self): boolean;
  whyStepDown(self: Self): StepDown | undefined;
  /** Where a controller goes that is offline and was primary or starting. */
  readonly offlinePhase: 'wait' | 'stop';
  /** Where a primary goes that steps down for another reason. */
  readonly handOverPhase: 'wait' | 'standby';
}

/** Drops count first, then the designation. Both controllers come to the same answer. */
function outranks(self: Self, partner: Heartbeat, favoured: 'A' | 'B'): boolean {
  if (self.reachesDrop !== partner.reachesDrop) return self.reachesDrop;
  return hasConflict(self) ? self.serial < partner.serial : self.designation === favoured;
}

function elect(self: Self): Election {
  const { partner } = self;
  if (partner === undefined || !partner.online) return 'primary';
  if (partner.phase === 'primary') return 'follow';
  // A standby that hears a starting partner is about to take over.
  if (partner.phase === 'standby') return 'undecided';
  if (partner.phase !== 'starting') return 'primary';
  if (hasConflict(self)) return 'follow';
  return outranks(self, partner, 'A') ? 'primary' : 'undecided';
}

function waitsForDrops(self: Self, readings: Readings): boolean {
  if (!self.dropsLost || self.partner?.reachesDrop !== true) return false;
  if (!self.hearsRing) return readings.isolated === 'wait';
  return self.phase !== 'standby' || readings.standbyWithoutDrops === 'wait';
}

function obstacles(self: Self, readings: Readings): readonly Obstacle[] {
  const { mismatch } = self;
  const found: Obstacle[] = [];
  const logicAllowed = self.logicAllowed && applicationOf(self).maxChanges !== 0;
  const firmwareAllowed = self.firmwareAllowed && (self.logicAllowed || !readings.firmwareNeedsBothFlags);
  if (!self.online) found.push('offline');
  if (self.phase === 'standby' ? self.linkTimedOut : !self.hearsLink) found.push('link');
  if (hasConflict(self)) found.push('designation');
  if (mismatch.application) found.push('application');
  if (mismatch.offlineBuild) found.push('offline-build');
  if (mismatch.logic && !logicAllowed) found.push('logic');
  if (mismatch.safeLogic && !self.maintenance && self.partner?.maintenance !== true) found.push('safe-logic');
  if (mismatch.firmware && !firmwareAllowed) found.push('firmware');
  if (waitsForDrops(self, readings)) found.push('drops');
  return found;
}

function whyStepDown(self: Self, readings: Readings): StepDown | undefined {
  const { partner } = self;
  if (!self.online) return 'offline';
  if (partner?.phase === 'primary') {
    const joined = linkWorksBothWays(self) || (self.hearsRing && partner.hearsRing);
    return joined && !outranks(self, partner, readings.healsTo) ? 'two-primaries' : undefined;
  }
  if (partner?.phase !== 'standby' || !partner.ready) return undefined;
  if (self.swap || partner.swap) return 'swap';
  if (self.dropsLost && partner.reachesDrop && linkWorksBothWays(self)) return 'drops';
  // Without the last condition, control would go back and forth for ever.
  const fitter = isPartlyHalted(self) && !isPartlyHalted(partner) && (partner.reachesDrop || !self.reachesDrop);
  return fitter ? 'partial-halt' : undefined;
}

export function roleParts(readings: Readings): RoleParts {
  return {
    elect,
    obstacles: (self) => obstacles(self, readings),
    standbyTakesOver: (self) => self.partner?.phase !== 'primary',
    waitTakesOver: (self) =>
      readings.waitTakesOver && self.online && self.sawPrimary && self.partner?.phase !== 'primary',
    whyStepDown: (self) => whyStepDown(self, readings),
    offlinePhase: readings.offline,
    handOverPhase: 'wait',
  };
}
