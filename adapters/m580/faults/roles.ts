import type { Self } from '../../../reference/m580';
import {
  dropsMissing,
  fault,
  handsOver,
  hasReadyStandby,
  overlooks,
  refusesStandby,
  staysPrimary,
  staysStandby,
  type Defect,
  type Fault,
} from './fault';

/** Loses a swap command if the last thing that disturbed this primary was the one given. */
function losesSwapAfter(disturbed: (self: Self) => boolean): Defect {
  return (sound) => {
    let shaken = false;
    return {
      whyStepDown(self) {
        const reasons = sound.whyStepDown(self);
        const calm = hasReadyStandby(self) && self.hearsRing && self.sdCard && dropsMissing(self) === 0;
        if (disturbed(self)) shaken = true;
        else if (!calm || self.trouble !== undefined) shaken = false;
        return shaken ? { ...reasons, swap: false } : reasons;
      },
      writeBit: (self, bit, value) => sound.writeBit(self, bit, value && !(shaken && bit === 'CMD_SWAP')),
      powerUp(self) {
        shaken = false;
        sound.powerUp(self);
      },
    };
  };
}

/** A controller that has handed over on its own command takes no second one until it has left Standby. */
const secondSwapIgnored: Defect = (sound) => {
  let handedOver = false;
  return {
    writeBit(self, bit, value) {
      if (bit === 'CMD_SWAP' && handedOver && self.phase === 'standby') return;
      handedOver = bit === 'CMD_SWAP' && self.phase === 'primary' && self.partner?.phase === 'standby';
      sound.writeBit(self, bit, value);
    },
    standbyTakesOver(self) {
      const takesOver = sound.standbyTakesOver(self);
      handedOver &&= !takesOver && self.hearsLink && self.hearsRing && self.reachesDrop;
      return takesOver;
    },
    elect(self) {
      handedOver = false;
      return sound.elect(self);
    },
  };
};

const takesOverOnce: Defect = (sound) => {
  let takeovers = 0;
  return {
    standbyTakesOver: (self) => sound.standbyTakesOver(self) && takeovers === 0,
    takeOver(memory, self) {
      takeovers++;
      sound.takeOver(memory, self);
    },
  };
};

export const ROLE_FAULTS: readonly Fault[] = [
  fault(
    'stop-missed',
    'The standby does not take over from a stopped primary.',
    staysStandby((self) => self.partner?.phase === 'stop'),
  ),
  fault(
    'halt-missed',
    'The standby does not take over from a halted primary.',
    staysStandby((self) => self.partner?.phase === 'halt'),
  ),
  fault(
    'silence-missed-on-b',
    'B does not take over from a primary that falls silent.',
    staysStandby((self) => self.partner === undefined),
    'B',
  ),
  fault('drop-loss-missed', 'A primary that loses every drop keeps control.', staysPrimary('drops')),
  fault(
    'isolation-missed-on-b',
    'B keeps control when two ring breaks isolate it.',
    staysPrimary('drops', (self) => !self.hearsRing),
    'B',
  ),
  fault('second-takeover-missed', 'A standby takes over the first time, and never again.', takesOverOnce),
  fault(
    'link-loss-takes-over',
    'The standby takes over when the Hot Standby link breaks, though the ring is up.',
    (sound) => ({
      standbyTakesOver: (self) => sound.standbyTakesOver(self) || !self.hearsLink,
    }),
  ),
  fault(
    'link-loss-keeps-standby',
    'The standby stays one after the Hot Standby link has timed out.',
    overlooks('link', (self) => self.phase === 'standby'),
  ),
  fault(
    'ring-loss-ends-standby',
    'The standby waits when the ring link alone breaks.',
    refusesStandby('link', (self) => !self.hearsRing),
  ),
  fault(
    'some-drops-switch-over',
    'The loss of one drop causes a switchover.',
    handsOver((self) => dropsMissing(self) === 1 && self.hearsRing && self.designation === 'A'),
  ),
  fault(
    'no-drops-switch-over',
    'A hands over when both controllers lose every drop.',
    handsOver((self) => self.dropsLost),
    'A',
  ),
  fault(
    'sd-removal-switches-over',
    'Taking out the SD card causes a switchover.',
    handsOver((self) => !self.sdCard),
  ),
  fault(
    'storm-switches-over',
    'A broadcast storm causes a switchover.',
    handsOver((self) => self.trouble === 'broadcast-storm'),
  ),
  fault(
    'noc-stop-switches-over',
    'A stopped communication module causes a switchover.',
    handsOver((self) => self.trouble === 'noc-stop'),
  ),
  fault(
    'modbus-break-switches-over-on-b',
    'A broken Modbus connection makes B hand over.',
    handsOver((self) => self.trouble === 'modbus-break'),
    'B',
  ),
  fault(
    'control-moves-back',
    'B hands control back as soon as A is standby again.',
    handsOver((self) => self.partner?.reachesDrop === true),
    'B',
  ),
  fault(
    'two-primaries-stay',
    'Two primaries both keep control when a path between them returns.',
    staysPrimary('twoPrimaries'),
  ),
  fault(
    'ring-does-not-heal',
    'Two primaries both keep control when only the ring link returns.',
    staysPrimary('twoPrimaries', (self) => !self.hearsLink),
  ),
  fault('standby-swap-ignored', 'CMD_SWAP does nothing on the standby.', (sound) => ({
    writeBit: (self, bit, value) =>
      sound.writeBit(self, bit, value && !(self.phase === 'standby' && bit === 'CMD_SWAP')),
  })),
  fault(
    'second-swap-ignored',
    'Straight after a swap that it commanded, a controller ignores another CMD_SWAP.',
    secondSwapIgnored,
  ),
  fault(
    'swap-lost-after-storm',
    'A swap straight after a broadcast storm is lost.',
    losesSwapAfter((self) => self.trouble === 'broadcast-storm'),
  ),
  fault('swap-without-standby', 'CMD_SWAP makes a primary wait although it has no standby.', (sound) => {
    let asked = false;
    return {
      writeBit(self, bit, value) {
        asked = bit === 'CMD_SWAP' && value && self.phase === 'primary' && self.partner?.phase !== 'standby';
        sound.writeBit(self, bit, value);
      },
      whyStepDown(self) {
        const reasons = asked ? { swap: true } : sound.whyStepDown(self);
        asked = false;
        return reasons;
      },
    };
  }),
  fault(
    'offline-standby-stays',
    'A standby that is set offline stays standby.',
    overlooks('offline', (self) => self.phase === 'standby'),
  ),
  fault('offline-primary-stays', 'A primary that is set offline keeps control.', staysPrimary('offline')),
  fault('offline-takes-over', 'An offline controller takes over when the primary falls silent.', (sound) => ({
    waitTakesOver: (self) =>
      sound.waitTakesOver(self) || (!self.online && self.lastHeard?.phase === 'primary' && !self.partner),
    whyStepDown: (self) => sound.whyStepDown(self.partner === undefined ? { ...self, online: true } : self),
  })),
  fault('stop-remote-ignored', 'CMD_STOP_REMOTE from the primary does nothing.', (sound) => ({
    remoteOrder: (partner) => sound.remoteOrder({ ...partner, stopRemote: false }),
  })),
  fault(
    'run-remote-ignored-on-b',
    'B does not obey CMD_RUN_REMOTE.',
    (sound) => ({ remoteOrder: (partner) => sound.remoteOrder({ ...partner, runRemote: false }) }),
    'B',
  ),
  fault(
    'run-remote-from-any',
    'CMD_RUN_REMOTE is obeyed although it comes from a controller that is not primary.',
    (sound) => ({
      remoteOrder: (partner) => (partner.runRemote ? 'run' : sound.remoteOrder(partner)),
    }),
  ),
];
