import { anyOf, type RoleParts } from './roles';
import type { Phase, Self } from './state';

function canFollow(self: Self, parts: RoleParts): boolean {
  return self.partner?.phase === 'primary' && !anyOf(parts.obstacles(self));
}

function afterStarting(self: Self, parts: RoleParts): Phase | undefined {
  if (!self.online) return parts.offlinePhase;
  const election = self.settled ? parts.elect(self) : undefined;
  if (election !== 'follow') return election;
  return canFollow(self, parts) ? 'standby' : 'wait';
}

/** The guide has a former primary stay in Wait for at least one cycle. */
function afterWait(self: Self, parts: RoleParts): Phase | undefined {
  if (!self.settled) return undefined;
  if (canFollow(self, parts)) return 'standby';
  return parts.waitTakesOver(self) ? 'primary' : undefined;
}

function afterStandby(self: Self, parts: RoleParts): Phase | undefined {
  if (parts.standbyTakesOver(self)) return 'primary';
  return anyOf(parts.obstacles(self)) ? 'wait' : undefined;
}

function afterPrimary(self: Self, parts: RoleParts): Phase | undefined {
  const reasons = parts.whyStepDown(self);
  if (reasons.offline) return parts.offlinePhase;
  return anyOf(reasons) ? parts.handOverPhase : undefined;
}

const TRANSITIONS: Partial<Record<Phase, typeof afterStarting>> = {
  starting: afterStarting,
  wait: afterWait,
  standby: afterStandby,
  primary: afterPrimary,
};

/** The phase that a controller's role decisions lead to now, if any. */
export function nextPhase(self: Self, parts: RoleParts): Phase | undefined {
  return TRANSITIONS[self.phase]?.(self, parts);
}
