import { SCAN_MS } from '../../../reference/chs/controller';
import type { Firmware, Self } from '../../../reference/chs/firmware';
import type { Frame } from '../../../reference/chs/link';
import { COMMAND, STATUS } from '../../../reference/chs/registers';
import type { BlindFault } from '../../simulation/blind-fault';
import type { Fault } from './fault';
import { SECOND_BLIND_FAULTS } from './second-blind';

/** What a defect remembers of the scan before. */
interface Seen extends Pick<Self, 'role' | 'command'> {
  readonly key: Self['rack']['key'];
}

/** Counts a controller's scans, which are its only clock. A start clears it. */
class Counter {
  value = 0;
  /** The parts that keep it. The status register is written once in every scan. */
  readonly parts: Pick<Firmware, 'status' | 'commandAtStart'>;
  private before: Seen | undefined;

  constructor(sound: Firmware, next: (value: number, before: Seen, now: Self) => number) {
    this.parts = {
      status: (self) => {
        const seen = { role: self.role, command: self.command, key: self.rack.key };
        this.value = next(this.value, this.before ?? seen, self);
        this.before = seen;
        return sound.status(self);
      },
      commandAtStart: (self) => {
        this.value = 0;
        this.before = undefined;
        return sound.commandAtStart(self);
      },
    };
  }
}

function scansIn(ms: number): number {
  return ms / SCAN_MS;
}

/** Is above 0 for so long after each such change. */
function countdown(sound: Firmware, ms: number, begins: (before: Seen, now: Self) => boolean): Counter {
  return new Counter(sound, (left, before, now) => (begins(before, now) ? scansIn(ms) : Math.max(0, left - 1)));
}

/** Becomes infinite once the condition has held for so long, and stays so. */
function latchAfter(sound: Firmware, ms: number, holds: (self: Self) => boolean): Counter {
  return new Counter(sound, (scans, _, now) => {
    if (scans >= scansIn(ms)) return Infinity;
    return holds(now) ? scans + 1 : 0;
  });
}

function hasMismatch(self: Self): boolean {
  return self.partner !== undefined && self.firmware.programsDiffer(self, self.partner);
}

/** The frame without the 4x registers that follow the non-transfer area. */
function withoutUpperRegisters({ ram, configuration }: Self, frame: Frame): Frame {
  const gap = ram.layout.start['4x'] + configuration.nonTransfer.first;
  return { ...frame, runs: frame.runs.filter(({ from }) => from < gap) };
}

const FAULTS: readonly (BlindFault & Pick<Fault, 'replace'>)[] = [
  {
    name: 'b-obeys-run-bit-of-a',
    says: "With the keyswitch overridden, controller B follows A's run bit in place of its own.",
    kind: 'plain',
    shownBy: ['power-on:both', 'override:on', 'offline:B'],
    replace: (sound) => ({
      isSetToRun: (self, command) =>
        command & COMMAND.override ? (command & COMMAND.run.A) !== 0 : sound.isSetToRun(self, command),
    }),
  },
  {
    name: 'reverse-transfer-one-word-short',
    says: 'Only the first of the two reverse transfer registers reaches the primary.',
    kind: 'plain',
    shownBy: ['power-on:both', 'write:reverse'],
    replace: (sound) => ({
      storeReverse: (self, frame) => sound.storeReverse(self, { ...frame, reverse: frame.reverse.slice(0, 1) }),
    }),
  },
  {
    name: 'b-shows-its-standby-offline',
    says: "Controller B's status register gives a standby partner as offline.",
    kind: 'plain',
    shownBy: ['power-on:B', 'power-on:A'],
    replace: (sound, side) => ({
      otherRole: (self) => (side === 'B' && sound.otherRole(self) === 'standby' ? 'offline' : sound.otherRole(self)),
    }),
  },
  {
    name: 'last-nontransfer-register-copied',
    says: "The last register of the non-transfer area is overwritten with the primary's.",
    kind: 'plain',
    shownBy: ['power-on:both', 'write:state-ram'],
    replace: (sound) => ({
      store(self, frame) {
        const { first, length } = self.configuration.nonTransfer;
        const to = self.ram.layout.start['4x'] + first + length - 1;
        sound.store(self, { ...frame, runs: [...frame.runs, { from: to - 1, to }] });
      },
    }),
  },
  {
    name: 'a-never-shows-logic-mismatch',
    says: 'Controller A never sets the logic mismatch bit of its status register.',
    kind: 'plain',
    shownBy: ['power-on:both', 'modify:code'],
    replace: (sound, side) => ({ status: (self) => sound.status(self) & (side === 'A' ? ~STATUS.mismatch : 0xffff) }),
  },
  {
    name: 'override-spares-only-primary-key',
    says: 'With the keyswitch overridden, a controller that is not primary still obeys a key at Off Line.',
    kind: 'state',
    shownBy: ['power-on:both', 'override:on', 'key-B:offline'],
    replace: (sound) => ({
      isSetToRun: (self, command) =>
        sound.isSetToRun(self, command) && (self.role === 'primary' || self.rack.key !== 'offline'),
    }),
  },
  {
    name: 'tolerated-mismatch-blocks-takeover',
    says: 'A standby with a tolerated logic mismatch does not take over from a primary that goes offline.',
    kind: 'state',
    shownBy: ['power-on:both', 'allow:logic', 'modify:code', 'key-A:offline'],
    replace: (sound) => ({
      patience: (self) => (self.role === 'standby' && hasMismatch(self) ? Infinity : sound.patience(self)),
    }),
  },
  {
    name: 'exec-upgrade-needs-mismatch-bit',
    says: 'The exec upgrade bit works only while the logic mismatch bit is set too.',
    kind: 'state',
    shownBy: ['power-on:both', 'allow:firmware', 'firmware:B'],
    replace: (sound) => ({
      objection: (self, primary, command) =>
        sound.objection(self, primary, command & COMMAND.mismatchAllowed ? command : command & ~COMMAND.execUpgrade),
    }),
  },
  {
    name: 'xfer-key-unseats-backed-primary',
    says: 'A primary that has a standby gives up control when its key is turned to Xfer.',
    kind: 'state',
    shownBy: ['power-on:both', 'key-A:xfer'],
    replace: (sound) => ({
      keepsControl: (self) =>
        sound.keepsControl(self) &&
        !(self.rack.key === 'xfer' && !(self.command & COMMAND.override) && self.partner?.role === 'standby'),
    }),
  },
  {
    name: 'tolerated-mismatch-stops-registers',
    says: "A standby with a tolerated logic mismatch gets none of the application's 4x registers.",
    kind: 'state',
    shownBy: ['power-on:both', 'allow:logic', 'modify:code', 'write:state-ram'],
    replace: (sound) => ({
      store: (self, frame) => sound.store(self, hasMismatch(self) ? withoutUpperRegisters(self, frame) : frame),
    }),
  },
  {
    name: 'new-primary-shows-two-primaries',
    says: 'For 1 s after a takeover, the status register still gives the other controller as primary.',
    kind: 'transient',
    shownBy: ['power-on:both', 'key-A:offline'],
    replace: (sound) => {
      const left = countdown(sound, 1000, (before, now) => before.role === 'standby' && now.role === 'primary');
      return { ...left.parts, otherRole: (self) => (left.value > 0 ? 'primary' : sound.otherRole(self)) };
    },
  },
  {
    name: 'mismatch-bit-set-while-joining',
    says: 'A controller that becomes standby shows a logic mismatch for 0.8 s, though the programs are equal.',
    kind: 'transient',
    shownBy: ['power-on:A', 'power-on:B'],
    replace: (sound) => {
      const left = countdown(sound, 800, (before, now) => before.role === 'offline' && now.role === 'standby');
      return { ...left.parts, status: (self) => left.parts.status(self) | (left.value > 0 ? STATUS.mismatch : 0) };
    },
  },
  {
    name: 'command-change-unseats-standby',
    says: 'The standby goes offline for 1 s whenever the command register changes.',
    kind: 'transient',
    shownBy: ['power-on:both', 'allow:logic'],
    replace: (sound) => {
      const left = countdown(sound, 1000, (before, now) => now.role === 'standby' && before.command !== now.command);
      return { ...left.parts, isSetToRun: (self, command) => left.value === 0 && sound.isSetToRun(self, command) };
    },
  },
  {
    name: 'key-to-run-skips-logic-check',
    says: 'A controller with a forbidden logic mismatch is standby for 1.2 s after its key is turned to Run.',
    kind: 'transient',
    shownBy: ['power-on:both', 'key-B:offline', 'modify:code', 'key-B:run'],
    replace: (sound) => {
      const left = countdown(sound, 1200, (before, now) => before.key !== 'run' && now.rack.key === 'run');
      return {
        ...left.parts,
        objection: (self, primary, command) =>
          sound.objection(self, primary, left.value > 0 ? command | COMMAND.mismatchAllowed : command),
      };
    },
  },
  {
    name: 'takeover-from-offline-primary-lags',
    says: 'When the primary is taken offline, the standby needs 1.5 s to take control in place of one scan.',
    kind: 'transient',
    shownBy: ['power-on:both', 'key-A:offline'],
    replace: (sound) => ({
      patience: (self) =>
        self.role === 'standby' && self.partner?.role === 'offline' ? scansIn(1500) : sound.patience(self),
    }),
  },
  {
    name: 'standby-quits-after-four-minutes',
    says: 'After four minutes as standby, a controller goes offline until it is restarted.',
    kind: 'late',
    shownBy: ['power-on:both', 'hold:12min'],
    replace: (sound) => {
      const latch = latchAfter(sound, 240_000, ({ role }) => role === 'standby');
      return { ...latch.parts, isFit: (self) => latch.value < Infinity && sound.isFit(self) };
    },
  },
  {
    name: 'override-bit-lapses',
    says: 'The primary clears the keyswitch override bit by itself 90 s after it was set.',
    kind: 'late',
    shownBy: ['power-on:both', 'override:on', 'hold:12min'],
    replace: (sound) => {
      const set = new Counter(sound, (scans, _, { command }) => (command & COMMAND.override ? scans + 1 : 0));
      return {
        ...set.parts,
        status(self) {
          if (self.role === 'primary' && set.value >= scansIn(90_000)) self.command &= ~COMMAND.override;
          return set.parts.status(self);
        },
      };
    },
  },
  {
    name: 'long-offline-bars-standby',
    says: 'A controller whose key has been at Off Line for 30 s does not become standby again until it is restarted.',
    kind: 'late',
    shownBy: ['power-on:both', 'key-B:offline', 'hold:1min', 'key-B:run'],
    replace: (sound) => {
      const latch = latchAfter(sound, 30_000, ({ role, rack }) => role === 'offline' && rack.key === 'offline');
      return { ...latch.parts, mayJoin: (self) => latch.value < Infinity && sound.mayJoin(self) };
    },
  },
  {
    name: 'one-takeover-per-start',
    says: 'A controller that has taken over once since its start stays standby the next time that the primary goes offline.',
    kind: 'repeated',
    shownBy: ['power-on:both', 'key-A:offline', 'key-A:run', 'key-B:offline', 'key-B:run', 'key-A:offline'],
    replace: (sound) => {
      const takeovers = new Counter(
        sound,
        (count, before, now) => count + Number(before.role === 'standby' && now.role === 'primary'),
      );
      return {
        ...takeovers.parts,
        patience: (self) => (self.role === 'standby' && takeovers.value > 0 ? Infinity : sound.patience(self)),
      };
    },
  },
  {
    name: 'update-leaves-registers-stale',
    says: "After a program update, the standby gets none of the application's 4x registers until it is restarted.",
    kind: 'repeated',
    shownBy: ['power-on:both', 'update:B', 'write:state-ram'],
    replace: (sound) => {
      const updating = new Counter(sound, (scans, _, { update }) => scans + Number(update.copying));
      return {
        ...updating.parts,
        store: (self, frame) => sound.store(self, updating.value > 0 ? withoutUpperRegisters(self, frame) : frame),
      };
    },
  },
];

/** Written from the lesson alone, for the family `quantum`. */
export const BLIND_FAULTS: readonly (BlindFault & Fault)[] = [...FAULTS, ...SECOND_BLIND_FAULTS].map((each) => ({
  ...each,
  families: ['quantum'],
}));
