import { underTopic } from '../../rules/rule';
import { IEC, LADDER, QUANTUM, S911, type SharedCheck } from '../family';
import { lesson } from '../source';
import type { View } from '../view';

const SEGMENTS = {
  source: lesson('Ladder Logic in a Hot Standby System'),
  source984: lesson('How to Configure a 984 Hot Standby System: Ladder Logic in a Hot Standby System'),
};

export const LOGIC = underTopic<SharedCheck<View>>('Logic and remote I/O', [
  {
    id: 'CHS-LOG-01',
    title: 'The primary alone operates the remote I/O',
    source: lesson('Overview of CHS Hot Standby'),
    source984: lesson('Overview of HSBY Hot Standby'),
    says: 'The remote I/O takes its outputs from the primary, and from no other controller.',
    when: ({ self }) => self.role !== 'off',
    shows: (it) => it.own({ drivesOutputs: it.self.role === 'primary' }),
  },
  {
    id: 'CHS-LOG-02',
    title: 'The primary solves all of its logic',
    ...SEGMENTS,
    says: 'The primary solves the whole program.',
    when: ({ self }) => self.role === 'primary',
    shows: (it) => it.own({ solves: 'all' }),
  },
  {
    id: 'CHS-LOG-03',
    title: 'The standby solves segment 1 only',
    only: LADDER,
    ...SEGMENTS,
    says: 'The standby solves segment 1 and no other.',
    when: ({ self }) => self.role === 'standby',
    shows: (it) => it.own({ solves: 'segment-1' }),
  },
  {
    id: 'IEC-LOG-01',
    title: 'The standby solves nothing',
    only: IEC,
    source: lesson('Case #1: Normal recommended operation'),
    says: 'Beside a primary, the other controller solves no logic, whether it is standby or offline.',
    when: ({ self, partner }) => self.role !== 'off' && partner.role === 'primary',
    shows: (it) => it.own({ solves: 'none' }),
  },
  {
    id: 'CHS-LOG-04',
    title: 'The block shows a running pair',
    only: LADDER,
    source: SEGMENTS.source,
    source984: lesson('HSBY Function Block'),
    says: "On a primary and its standby, the block's top output is on and its middle output is off.",
    when: (it) => it.paired,
    shows: (it) => it.own({ 'block.running': true, 'block.fault': false }),
  },
  {
    id: 'CHS-LOG-05',
    title: 'The CHS block shows an interface error',
    only: QUANTUM,
    source: SEGMENTS.source,
    says: "The CHS block's middle output is on during an interface error.",
    when: ({ self }) => self.fault === 'interface',
    shows: (it) => it.own({ 'block.fault': true }),
  },
  {
    id: 'HSBY-LOG-01',
    title: 'The HSBY block shows a mainframe fault',
    only: S911,
    source: lesson('HSBY Function Block'),
    says: "The HSBY block's middle output is on while the controller cannot reach its S911.",
    when: ({ self }) => self.fault === 'interface' || self.fault === 'module',
    shows: (it) => it.own({ 'block.fault': true }),
  },
]);
