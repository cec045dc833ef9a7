import type { Readings, Side } from './settings';
import { hasConflict, isConfigured, isRunning, type Self } from './state';

export type Led = 'on' | 'off' | 'flashing';
export type Leds = Readonly<Record<'A' | 'B' | 'PRIM' | 'STBY' | 'REMOTE_RUN' | 'LINK', Led>>;
export type Address = Side | 'main' | 'main+1';

function designationLed(self: Self, letter: Side): Led {
  if (self.designation === 'clear') return 'flashing';
  if (self.designation !== letter) return 'off';
  return hasConflict(self) ? 'flashing' : 'on';
}

function roleLeds(self: Self, readings: Readings): readonly [prim: Led, stby: Led] {
  if (hasConflict(self)) return [self.phase === 'primary' ? readings.conflictLed : 'off', 'off'];
  if (self.phase === 'primary') return ['on', self.partner?.phase === 'wait' ? 'flashing' : 'off'];
  if (self.phase === 'wait') return [readings.waitLeds, readings.waitLeds];
  return ['off', self.phase === 'standby' ? 'on' : 'off'];
}

function remoteRunLed({ partner }: Self): Led {
  if (partner === undefined) return 'off';
  if (partner.phase === 'stop') return 'flashing';
  return isRunning(partner.phase) ? 'on' : 'off';
}

function linkLed(self: Self): Led {
  if (!isConfigured(self.phase)) return 'off';
  return self.hearsLink ? 'on' : 'flashing';
}

export function ledsOf(self: Self, readings: Readings): Leds {
  const [PRIM, STBY] = roleLeds(self, readings);
  return {
    A: designationLed(self, 'A'),
    B: designationLed(self, 'B'),
    PRIM,
    STBY,
    REMOTE_RUN: remoteRunLed(self),
    LINK: linkLed(self),
  };
}

export function answersAt(self: Self, address: Address): boolean {
  if (address === 'main') return self.phase === 'primary';
  if (address === 'main+1') return self.phase === 'standby';
  return self.designation === address && isConfigured(self.phase);
}
