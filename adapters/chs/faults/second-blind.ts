import { SCAN_MS } from '../../../reference/chs/controller';
import type { Firmware, Self } from '../../../reference/chs/firmware';
import { COMMAND, NON_TRANSFER, type Role } from '../../../reference/chs/registers';
import { inSecondSet, type SourcedFault } from '../../simulation/blind-fault';
import type { Replacement } from '../simulation/bench';

const PORT_BITS = COMMAND.portFixed.reduce((all, bit) => all | bit, 0);

/** 5 min 28 s. */
const SCANS_IN_14_BITS = 2 ** 14;

/** Calls `see` once a scan, before the role is chosen. A controller asks for its link time-out just then. */
function onEachScan(sound: Firmware, see: (self: Self) => void): Pick<Firmware, 'linkTimeOut'> {
  return {
    linkTimeOut(self) {
      see(self);
      return sound.linkTimeOut(self);
    },
  };
}

const showsFormerPrimary: Replacement = (sound) => {
  let before: Role = 'offline';
  let msLeft = 0;
  return {
    ...onEachScan(sound, ({ role }) => {
      before = role;
      msLeft = role === 'primary' ? msLeft - SCAN_MS : 0;
    }),
    otherRole(self) {
      if (before === 'standby' && self.role === 'primary') msLeft = 1500;
      return msLeft > 0 ? 'primary' : sound.otherRole(self);
    },
  };
};

const leavesOnPortChange: Replacement = (sound) => {
  let ports = 0;
  let msLeft = 0;
  return {
    ...onEachScan(sound, ({ role, command }) => {
      msLeft = role === 'standby' && (command & PORT_BITS) !== ports ? 1000 : msLeft - SCAN_MS;
      ports = command & PORT_BITS;
    }),
    isSetToRun: (self, command) => msLeft <= 0 && sound.isSetToRun(self, command),
  };
};

const endsReverseTransfer: Replacement = (sound) => {
  let scans = 0;
  return {
    ...onEachScan(sound, ({ role, partner }) => {
      scans = role === 'primary' && partner?.role === 'standby' ? scans + 1 : 0;
    }),
    storeReverse(self, standby) {
      if (scans < SCANS_IN_14_BITS) sound.storeReverse(self, standby);
    },
  };
};

const latchesExecUpgrade: Replacement = (sound) => {
  let latched = 0;
  return {
    ...onEachScan(sound, ({ command }) => {
      latched |= command & COMMAND.execUpgrade;
    }),
    commandAtStart(self) {
      latched = 0;
      return sound.commandAtStart(self);
    },
    objection: (self, primary, command) => sound.objection(self, primary, command | latched),
  };
};

const forgetsNonTransferArea: Replacement = (sound) => {
  let wasStandby = false;
  let hasLostContact = false;
  return {
    ...onEachScan(sound, ({ role, partner }) => {
      wasStandby ||= role === 'standby';
      hasLostContact ||= wasStandby && partner === undefined;
    }),
    commandAtStart(self) {
      wasStandby = hasLostContact = false;
      return sound.commandAtStart(self);
    },
    store(self, primary) {
      sound.store(self, primary);
      if (!hasLostContact) return;
      const { first, length } = self.configuration.nonTransfer;
      const start = self.ram.layout.start['4x'] + first - 1;
      const from = start + NON_TRANSFER.status + 1;
      self.ram.words.set(primary.words.subarray(from, start + length), from);
    },
  };
};

/** Written from the lesson alone, without sight of the first set, for the family `quantum`. */
export const SECOND_BLIND_FAULTS = inSecondSet<SourcedFault & { readonly replace: Replacement }>([
  {
    name: 'reverse-registers-change-places',
    says: 'The two reverse transfer registers arrive on the primary in the wrong order.',
    kind: 'plain',
    source: 'The Reverse Transfer Registers',
    shownBy: ['power-on:both', 'write:reverse'],
    replace: (sound) => ({
      storeReverse: (self, standby) => sound.storeReverse(self, { ...standby, reverse: standby.reverse.toReversed() }),
    }),
  },
  {
    name: 'overridden-key-still-takes-offline',
    says: 'A key at Off Line takes its controller offline although the keyswitch is overridden.',
    kind: 'plain',
    source: 'Function Keyswitch Positions',
    shownBy: ['power-on:both', 'override:on', 'key-B:offline'],
    replace: (sound) => ({
      isSetToRun: (self, command) => self.rack.key !== 'offline' && sound.isSetToRun(self, command),
    }),
  },
  {
    name: 'update-leaves-configuration-table',
    says: 'A program update copies the user logic, but not the configuration table and the I/O map.',
    kind: 'plain',
    source: 'Function Keyswitch Positions: Xfer Mode',
    shownBy: ['power-on:both', 'download-other:B', 'update:B'],
    replace: (sound) => ({
      install: (self, primary) =>
        sound.install(self, { ...primary, program: { ...primary.program, project: self.program.project } }),
    }),
  },
  {
    name: 'no-coils-under-logic-mismatch',
    says: 'A standby with a tolerated logic mismatch gets no coils.',
    kind: 'state',
    source: 'The Default Transfer Area',
    shownBy: ['power-on:both', 'allow:logic', 'modify:code', 'write:state-ram'],
    replace: (sound) => ({
      store(self, primary) {
        const firstWord = sound.programsDiffer(self, primary) ? self.ram.layout.start['1x'] : 0;
        sound.store(self, { ...primary, runs: primary.runs.filter(({ from }) => from >= firstWord) });
      },
    }),
  },
  {
    name: 'standby-a-ignores-mismatch-bit',
    says: 'A standby that is designated A goes offline on a logic mismatch although bit 13 is set.',
    kind: 'state',
    source: 'CHS Ladder Logic Function Screen #1: STBY Run Mode if Logic Mismatch',
    shownBy: ['power-on:B', 'power-on:A', 'allow:logic', 'modify:code'],
    replace: (sound) => ({
      objection: (self, primary, command) =>
        sound.objection(self, primary, self.rack.slideSwitch === 'A' ? command & ~COMMAND.mismatchAllowed : command),
    }),
  },
  {
    name: 'new-primary-shows-partner-as-primary',
    says: "For 1.5 s after a switchover, the new primary's status register still gives the other controller as primary.",
    kind: 'transient',
    source: 'CHS Ladder Logic Function Screen #2: Mode setting of other controller',
    shownBy: ['power-on:both', 'key-A:offline'],
    replace: showsFormerPrimary,
  },
  {
    name: 'port-bit-takes-standby-offline',
    says: 'The standby goes offline for 1 s when a port-swap bit of the command register changes.',
    kind: 'transient',
    source: 'Function Keyswitch Positions: Run Mode',
    shownBy: ['power-on:both', 'port-2:fixed'],
    replace: leavesOnPortChange,
  },
  {
    name: 'reverse-transfer-ends-after-16384-scans',
    says: 'The primary stops taking the reverse transfer registers once it has had its standby for 16,384 scans.',
    kind: 'late',
    source: 'The Reverse Transfer Registers',
    shownBy: ['power-on:both', 'hold:12min', 'write:reverse'],
    replace: endsReverseTransfer,
  },
  {
    name: 'exec-upgrade-bit-latches',
    says: 'Once bit 12 has been set, the checks between the controllers stay off until a restart, although it is cleared.',
    kind: 'repeated',
    source: 'CHS Ladder Logic Function Screen #1: Exec Upgrade Without Stopping',
    shownBy: ['power-on:both', 'allow:firmware', 'forbid:firmware', 'modify:code'],
    replace: latchesExecUpgrade,
  },
  {
    name: 'link-break-opens-non-transfer-area',
    says: "A standby that has once lost its partner takes the primary's non-transfer registers from the fourth on.",
    kind: 'repeated',
    source: 'Defining the Nontransfer Area',
    shownBy: ['power-on:both', 'link:down', 'link:up', 'write:state-ram'],
    replace: forgetsNonTransferArea,
  },
]);
