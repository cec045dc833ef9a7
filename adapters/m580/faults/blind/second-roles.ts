import { mismatchOf } from '../../../../reference/m580';
import { hasReadyStandby, overlooks, refusesStandby, staysStandby, type Defect } from '../fault';
import type { M580SourcedFault } from './blind-fault';
import { forMsAfter, fromNth, latchedAfterMsOf, triggered } from './triggers';

const keepsRefusedSwap: Defect = (sound) => {
  let pending = false;
  return {
    writeBit(self, bit, value) {
      if (bit === 'CMD_SWAP' && self.phase === 'primary') pending = value && self.partner?.phase !== 'standby';
      sound.writeBit(self, bit, value);
    },
    whyStepDown(self) {
      const reasons = sound.whyStepDown(self);
      if (!pending || !hasReadyStandby(self)) return reasons;
      pending = false;
      return { ...reasons, swap: true };
    },
    powerUp(self) {
      pending = false;
      sound.powerUp(self);
    },
  };
};

/** Start-up, switchover, and what keeps a controller from being standby. */
export const SECOND_ROLE_FAULTS: readonly M580SourcedFault[] = [
  {
    name: 'firmware-flag-permits-logic-mismatch',
    says: 'FW_MISMATCH_ALLOWED also keeps a standby whose logic differs.',
    kind: 'plain',
    source: 'T_M_ECPU_HSBY DDT: LOGIC_MISMATCH_ALLOWED',
    shownBy: ['power-on:both', 'allow:firmware', 'modify:code'],
    controller: overlooks('logic', (self) => self.firmwareAllowed),
  },
  {
    name: 'joins-only-with-a-drop',
    says: 'A controller that starts while neither sees a drop waits, and does not become standby.',
    kind: 'state',
    source: 'Hot Standby State Assignments',
    shownBy: ['ring:no-drops', 'power-on:A', 'power-on:B'],
    controller: refusesStandby('drops', (self) => self.phase !== 'standby' && self.dropsLost),
  },
  {
    name: 'halt-unnoticed-without-ring-link',
    says: 'While the ring link is down, the standby does not take over from a halted primary.',
    kind: 'state',
    source: 'Switchover Causes',
    shownBy: ['power-on:both', 'ring:split', 'halt:A'],
    controller: staysStandby((self) => self.partner?.phase === 'halt' && !self.hearsRing),
  },
  {
    name: 'standby-waits-during-permitted-change',
    says: 'The standby waits for 1 s after each online change, although the logic mismatch is allowed.',
    kind: 'transient',
    source: 'T_M_ECPU_HSBY DDT: LOGIC_MISMATCH_ALLOWED',
    shownBy: ['power-on:both', 'allow:logic', 'modify:code'],
    controller: triggered(
      forMsAfter(
        1000,
        (before, now) => now.phase === 'standby' && before.counterpart !== now.counterpart && mismatchOf(now).logic,
      ),
      (isActive) => refusesStandby('logic', isActive),
    ),
  },
  {
    name: 'gives-up-on-broken-link',
    says: 'After 5 min in Wait without the Hot Standby link, a controller no longer rejoins until it is restarted.',
    kind: 'late',
    source: 'Hot Standby Controller State Transitions During Operations: Wait to Standby',
    shownBy: ['power-on:both', 'link:down', 'hold:12min', 'link:up'],
    controller: triggered(
      latchedAfterMsOf(300_000, (self) => self.phase === 'wait' && !self.hearsLink),
      (isActive) => refusesStandby('link', isActive),
    ),
  },
  {
    name: 'link-time-out-not-rearmed',
    says: 'From the second break of the Hot Standby link on, the standby waits at once, and not after 3 s.',
    kind: 'repeated',
    source: 'Data Transmitted Each MAST Cycle',
    shownBy: ['power-on:both', 'link:blip', 'link:blip'],
    controller: triggered(
      fromNth(2, (before, now) => now.phase === 'standby' && before.hearsLink && !now.hearsLink),
      (isActive) => refusesStandby('link', (self) => isActive() && !self.hearsLink),
    ),
  },
  {
    name: 'refused-swap-executed-later',
    says: 'CMD_SWAP on a primary without a standby reads as reset, but is executed once a standby joins.',
    kind: 'repeated',
    source: 'T_M_ECPU_HSBY DDT: CMD_SWAP',
    shownBy: ['power-on:A', 'swap:A', 'power-on:B'],
    controller: keepsRefusedSwap,
  },
];
