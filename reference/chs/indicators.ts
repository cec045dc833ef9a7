import type { Led, Leds, Self } from './firmware';
import { hasInterfaceFault, hasPowerAnd } from './rack';
import { ROLE_CODE, STATUS } from './registers';

const DARK: Leds = { READY: 'off', COM_ACT: 'off', PRIMARY: 'off', COM_ERR: 'off', STANDBY: 'off' };

/** The status register as the CHS and HSBY blocks give it. */
export function blockStatus(self: Self): number {
  const other = self.firmware.otherRole(self);
  return (
    ROLE_CODE[self.role] |
    (other ? ROLE_CODE[other] << 2 : 0) |
    (self.partner && self.firmware.programsDiffer(self, self.partner) ? STATUS.mismatch : 0) |
    (self.rack.slideSwitch === 'B' ? STATUS.designatedB : 0)
  );
}

/** A configuration extension adds bits 1 and 2. */
export function extendedStatus(self: Self): number {
  return (
    blockStatus(self) |
    (hasInterfaceFault(self.rack) ? STATUS.interfaceFault : 0) |
    (self.role === 'offline' ? 0 : STATUS.active)
  );
}

function comAct(self: Self): Led {
  if (self.contact.heard === undefined) return 'off';
  if (self.role !== 'offline') return 'on';
  const startupError = self.partner === undefined || self.objection === 'configuration';
  return startupError ? 'flashing' : 'off';
}

function standbyLed(self: Self): Led {
  if (self.update.requested) return 'flashing';
  return self.role === 'standby' ? 'on' : 'off';
}

export function panel(self: Self): Leds {
  if (!hasPowerAnd('module', self.rack)) return DARK;
  return {
    READY: hasInterfaceFault(self.rack) ? 'flashing' : 'on',
    COM_ACT: comAct(self),
    PRIMARY: self.role === 'primary' ? 'on' : 'off',
    COM_ERR: self.contact.heard === undefined ? 'on' : 'off',
    STANDBY: standbyLed(self),
  };
}
