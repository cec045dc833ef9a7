import { hasConflict, isConfigured, type Leds, type Self } from '../../../reference/m580';
import { dropsMissing, fault, reports, reportsStatus, type Defect, type Fault } from './fault';

function lights(wrong: (leds: Leds, self: Self) => Partial<Leds>): Defect {
  return (sound) => ({
    leds(self) {
      const leds = sound.leds(self);
      return { ...leds, ...wrong(leds, self) };
    },
  });
}

const LOCAL = 'LOCAL_HSBY_STS';
const REMOTE = 'REMOTE_HSBY_STS';

export const STATUS_FAULTS: readonly Fault[] = [
  fault(
    'link-errors-exchanged',
    'HSBY_LINK_ERROR and HSBY_SUPPLEMENTARY_LINK_ERROR have changed places.',
    reportsStatus(LOCAL, (status) => ({
      HSBY_LINK_ERROR: status.HSBY_SUPPLEMENTARY_LINK_ERROR,
      HSBY_SUPPLEMENTARY_LINK_ERROR: status.HSBY_LINK_ERROR,
    })),
  ),
  fault(
    'remote-valid-needs-both-links',
    'REMOTE_STS_VALID falls when one link does.',
    reports((_, self) => ({ REMOTE_STS_VALID: self.hearsLink && self.hearsRing })),
  ),
  fault(
    'remote-valid-sticks',
    'REMOTE_STS_VALID stays set once the partner has been heard.',
    reports((_, self) => ({ REMOTE_STS_VALID: self.lastHeard !== undefined })),
  ),
  fault(
    'wait-reported-as-standby',
    'A waiting controller also sets RUN_STANDBY.',
    reportsStatus(LOCAL, (status) => ({ RUN_STANDBY: status.RUN_STANDBY || status.WAIT })),
  ),
  fault(
    'remote-stop-not-shown',
    'The STOP bit of the remote status is never set.',
    reportsStatus(REMOTE, () => ({ STOP: false })),
  ),
  fault(
    'remote-eio-error-is-own-on-b',
    "B shows its own EIO_ERROR as the partner's.",
    reportsStatus(REMOTE, (_, self) => ({ EIO_ERROR: self.dropsLost })),
    'B',
  ),
  fault(
    'eio-error-on-some-drops',
    'EIO_ERROR is set when a single drop is lost.',
    reportsStatus(LOCAL, (_, self) => ({ EIO_ERROR: dropsMissing(self) > 0 })),
  ),
  fault(
    'designation-follows-role',
    'PLC_A is set on the primary, whatever its switch says.',
    reportsStatus(LOCAL, (status) => (status.RUN_PRIMARY ? { PLC_A: true, PLC_B: false } : {})),
  ),
  fault(
    'halt-reported-as-stop',
    'MAST_TASK_STATE says Stop for a halted task.',
    reportsStatus(LOCAL, (_, self) => (self.process === 'halt' ? { MAST_TASK_STATE: 1 } : {})),
  ),
  fault(
    'sd-card-always-present',
    'SD_CARD_PRESENT stays set while the card is out.',
    reportsStatus(LOCAL, () => ({ SD_CARD_PRESENT: true })),
  ),
  fault('swap-bit-sticks', 'CMD_SWAP still reads 1 after the swap.', (sound) => {
    let written = false;
    return {
      writeBit(self, bit, value) {
        if (bit === 'CMD_SWAP') written = value;
        sound.writeBit(self, bit, value);
      },
      ddt: (self) => ({ ...sound.ddt(self), CMD_SWAP: written }),
    };
  }),
  fault('main-address-stays-on-a', 'The main address does not move to B.', (sound) => ({
    answersAt: (self, address) =>
      address === 'main' ? self.designation === 'A' && isConfigured(self.phase) : sound.answersAt(self, address),
  })),
  fault('waiting-holds-main-address', 'A waiting controller answers at the main address.', (sound) => ({
    answersAt: (self, address) => (address === 'main' && self.phase === 'wait') || sound.answersAt(self, address),
  })),
  fault('main-plus-one-unheld', 'The standby does not answer at the main address + 1.', (sound) => ({
    answersAt: (self, address) => address !== 'main+1' && sound.answersAt(self, address),
  })),
  fault('fixed-address-follows-role', 'Address A moves with the primary role.', (sound) => ({
    answersAt(self, address) {
      const paired = self.phase === 'primary' || self.phase === 'standby';
      return sound.answersAt(paired ? { ...self, designation: self.phase === 'primary' ? 'A' : 'B' } : self, address);
    },
  })),
];

export const LED_FAULTS: readonly Fault[] = [
  fault(
    'standby-led-dark-on-b',
    'The STBY LED of B never lights.',
    lights(() => ({ STBY: 'off' })),
    'B',
  ),
  fault(
    'waiting-partner-not-signalled',
    "The primary's STBY LED does not flash while its partner waits.",
    lights((_, self) => (self.phase === 'primary' ? { STBY: 'off' } : {})),
  ),
  fault(
    'remote-run-led-on-in-stop',
    'REMOTE RUN is steady while the partner is stopped.',
    lights(({ REMOTE_RUN }) => (REMOTE_RUN === 'flashing' ? { REMOTE_RUN: 'on' } : {})),
  ),
  fault(
    'conflict-not-signalled',
    'The A or B LED is steady although both controllers have that designation.',
    lights((_, self) => (hasConflict(self) ? { [self.designation]: 'on' } : {})),
  ),
  fault(
    'link-led-follows-ring',
    'The link LED is steady while only the ring link is up.',
    lights((_, self) => (self.hearsRing ? { LINK: 'on' } : {})),
  ),
];
