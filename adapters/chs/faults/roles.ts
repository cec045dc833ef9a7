import { COMMAND, STATUS } from '../../../reference/chs/registers';
import { ALL, CHS, fault, LADDER, type Fault } from './fault';

/** Faults in who controls the process, and in how that is shown. */
export const ROLE_FAULTS: readonly Fault[] = [
  fault('no-takeover', ALL, 'The standby never takes control.', (sound) => ({
    patience: (self) => (self.role === 'standby' ? Infinity : sound.patience(self)),
  })),
  fault('b-never-takes-over', ALL, 'As standby, B alone never takes control.', (sound, side) => ({
    patience: (self) => (side === 'B' && self.role === 'standby' ? Infinity : sound.patience(self)),
  })),
  fault('slow-takeover', ALL, 'The standby takes control after two scans, not one.', (sound) => ({
    patience: (self) => (self.role === 'standby' ? 2 : sound.patience(self)),
  })),
  fault('slow-second-takeover', ALL, 'A controller that has been primary is a scan late the next time.', (sound) => {
    let hasBeenPrimary = false;
    return {
      keepsControl: () => (hasBeenPrimary = true),
      patience: (self) => (self.role === 'standby' && hasBeenPrimary ? 2 : sound.patience(self)),
    };
  }),
  fault('rio-head-loss-missed', ALL, 'A rack without its remote I/O head keeps its role.', (sound) => ({
    isFit: (self) => self.rack.missing === 'rio-head' || sound.isFit(self),
  })),
  fault('interface-error-missed', ALL, 'An interface error does not take the rack offline.', () => ({
    isFit: ({ rack }) => rack.missing === undefined,
  })),
  fault('two-primaries', ALL, 'A standby that loses the link takes control beside the primary.', (sound) => ({
    patience: (self) => (self.role === 'standby' && !self.partner ? 0 : sound.patience(self)),
  })),
  fault('link-loss-missed', ALL, 'A standby that loses the link goes on calling itself standby.', () => ({
    linkTimeOut: () => Infinity,
  })),
  fault('control-returns-to-a', ALL, 'B gives control back as soon as A is standby.', () => ({
    keepsControl: ({ rack, partner }) => rack.slideSwitch === 'A' || partner?.role !== 'standby',
  })),
  fault('b-wins-start', CHS, 'At a simultaneous start, the unit designated B is primary.', (sound) => ({
    patience: (self) => sound.patience(self) + (self.role === 'offline' && self.rack.slideSwitch === 'A' ? 4 : 0),
  })),
  fault('equal-designations-accepted', CHS, 'Two units with one designation form a pair.', () => ({
    recognises: () => true,
  })),
  fault('xfer-demotes-primary', CHS, 'A primary whose key is turned to Xfer goes offline.', (sound) => ({
    keepsControl: (self) => self.rack.key !== 'xfer' && sound.keepsControl(self),
  })),
  fault('override-ignored', ALL, 'The key is obeyed although it is overridden.', (sound) => ({
    isSetToRun: (self, command) => sound.isSetToRun(self, command & ~COMMAND.override),
  })),
  fault('run-bits-always-count', ALL, 'A cleared run bit counts without the override.', (sound) => ({
    isSetToRun: (self, command) =>
      sound.isSetToRun(self, command) && sound.isSetToRun(self, command | COMMAND.override),
  })),
  fault('run-bits-crossed', ALL, "Each controller obeys the other's run bit.", (sound) => ({
    isSetToRun(self, command) {
      const { A, B } = COMMAND.run;
      return sound.isSetToRun(self, (command & ~(A | B)) | (command & A ? B : 0) | (command & B ? A : 0));
    },
  })),
  fault('command-survives-restart', CHS, "The configuration extension's values do not return at a start.", () => ({
    commandAtStart: (self) => self.command,
  })),
  fault('command-lost-at-start', ['984'], 'The command register loses its value at a power-up.', () => ({
    commandAtStart: (self) => self.configuration.command,
  })),
  fault('ports-never-swap', ALL, 'The Modbus ports keep their addresses at a switchover.', () => ({
    isPortOffset: ({ rack }) => rack.slideSwitch === 'B',
  })),
  fault('port-3-follows-bit-7', ALL, 'Port 3 obeys the swap bit of port 2.', (sound) => ({
    isPortOffset: (self, fixedBit, before) =>
      sound.isPortOffset(self, Math.min(fixedBit, COMMAND.portFixed[1]), before),
  })),
  fault('modbus-plus-never-swaps', CHS, 'The Modbus Plus addresses stay at a switchover.', () => ({
    isModbusPlusOffset: ({ rack }) => rack.slideSwitch === 'B',
  })),
  fault('no-ethernet-swap', CHS, 'The Ethernet module never takes its new address.', () => ({
    ethernetSwapMs: () => Infinity,
  })),
  fault('slow-ethernet-swap', CHS, 'The Ethernet module takes 600 ms to change its address.', () => ({
    ethernetSwapMs: () => 600,
  })),
  fault('partner-role-echoed', ALL, "A standby reports its own role as the partner's.", (sound) => ({
    otherRole: (self) => (self.role === 'standby' ? 'standby' : sound.otherRole(self)),
  })),
  fault('mismatch-bit-stuck', ALL, 'Status bit 12 never shows a logic mismatch.', (sound) => ({
    status: (self) => sound.status(self) & ~STATUS.mismatch,
  })),
  fault('standby-led-dark', CHS, 'The Standby LED of B never lights steadily.', (sound, side) => ({
    leds: (self) => ({ ...sound.leds(self), ...(side === 'B' && self.role === 'standby' && { STANDBY: 'off' }) }),
  })),
  fault('block-fault-silent', LADDER, "The block's middle output never turns on.", (sound) => ({
    blockOutputs: (self) => ({ ...sound.blockOutputs(self), fault: false }),
  })),
];
