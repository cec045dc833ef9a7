import { mismatchOf, type Self } from '../../../../reference/m580';
import { reportsStatus, type Defect } from '../fault';
import type { M580SourcedFault } from './blind-fault';
import { forMsAfter, triggered } from './triggers';

const REGISTER_DWORDS = 32;

function acknowledgesWithoutStoring(when: (self: Self) => boolean): Defect {
  return (sound) => ({
    storeFrame(memory, frame, self) {
      if (!when(self)) sound.storeFrame(memory, frame, self);
    },
  });
}

export const SECOND_DATA_FAULTS: readonly M580SourcedFault[] = [
  {
    name: 'register-length-taken-as-words',
    says: 'Only the first 32 of the 64 words of REGISTER reach the partner.',
    kind: 'plain',
    source: 'Identifying Exchanged Data',
    shownBy: ['power-on:both', 'write:registers'],
    controller: reportsStatus('REMOTE_HSBY_STS', ({ REGISTER }) => ({
      REGISTER: REGISTER.map((word, at) => (at < REGISTER_DWORDS ? word : 0)),
    })),
  },
  {
    name: 'no-data-across-firmware-versions',
    says: 'A standby with an allowed firmware mismatch acknowledges the data, but does not store it.',
    kind: 'state',
    source: 'Preconditions for Data Exchange: Primary and Standby Controllers',
    shownBy: ['power-on:both', 'allow:logic', 'allow:firmware', 'firmware:B', 'write:variables'],
    controller: acknowledgesWithoutStoring((self) => mismatchOf(self).firmware),
  },
  {
    name: 'data-pauses-when-ring-link-fails',
    says: 'For 1.5 s after the ring link fails, the standby acknowledges the data, but does not store it.',
    kind: 'transient',
    source: 'Preconditions for Data Exchange: Primary and Standby Controllers',
    shownBy: ['power-on:both', 'ring:split'],
    controller: triggered(
      forMsAfter(1500, (before, now) => now.phase === 'standby' && before.hearsRing && !now.hearsRing),
      acknowledgesWithoutStoring,
    ),
  },
];
