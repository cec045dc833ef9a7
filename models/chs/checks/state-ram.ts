import { underTopic } from '../../rules/rule';
import type { CheckedFacts } from '../../vocabulary/fields';
import { IEC, LADDER, QUANTUM, S911, type SharedCheck } from '../family';
import { ofPair, type ChsFacts } from '../fields';
import { lesson } from '../source';
import type { StepContext } from '../step-context';
import { NOTHING, wholeArea, type TransferOption } from '../transfer-area';
import type { Trial } from '../trials';

const NONTRANSFER = {
  source: lesson('Defining the Nontransfer Area'),
  source984: lesson('HSBY Function Block: Defining the Nontransfer Area'),
};
const OPTIONS = { only: QUANTUM, source: lesson('Defining the Transfer Area of State RAM') };

const receivesWrite = (it: StepContext): boolean => it.did('write-state-ram') && it.partner.role === 'primary';

function trialOf({ event, self }: StepContext): Trial | undefined {
  return event.verb === 'trial' && self.role === 'standby' ? event.trial : undefined;
}

/** Self is the standby in a trial that can start. */
function tries(it: StepContext, option?: TransferOption): boolean {
  const trial = trialOf(it);
  return trial !== undefined && trial.additional !== NOTHING && (option ?? trial.option) === trial.option;
}

/** Exactly the configured area arrives, and in time. */
function arrival(it: StepContext): CheckedFacts {
  const trial = trialOf(it);
  if (!trial) return {};
  const area = wholeArea(trial.configured, trial);
  const spread = trial.option === 'user-defined-additional';
  return ofPair({
    'transfer.started': true,
    'transfer.0x': area['0x'],
    'transfer.1x': area['1x'],
    'transfer.3x': area['3x'],
    'transfer.4x': area['4x'],

    'transfer.gaps': 0,
    ...(spread && ({ 'transfer.baseScans': 1 } satisfies ChsFacts)),
    'transfer.scans': spread ? { min: 1, max: trial.scans ?? 1 } : 1,
  });
}

export const STATE_RAM = underTopic<SharedCheck<StepContext>>('State RAM transfer', [
  {
    id: 'CHS-RAM-01',
    title: 'The transfer area reaches the standby',
    source: lesson('State RAM Transfer'),
    source984: lesson('HSBY Function Block: State RAM Transfer'),
    says: "Values written to the primary's transfer area stay there, and all of them reach the standby.",
    when: (it) => receivesWrite(it) && it.self.role === 'standby',
    shows: () => ofPair({ 'A.transferred': 'fresh', 'B.transferred': 'fresh' }),
  },
  {
    id: 'CHS-RAM-02',
    title: 'The non-transfer area stays on the primary',
    ...NONTRANSFER,
    says: 'The fourth register of the non-transfer area does not reach the other controller.',
    when: receivesWrite,
    shows: (it) => ({ ...it.own({ nontransfer: 'stale' }), ...it.partners({ nontransfer: 'fresh' }) }),
  },
  {
    id: 'CHS-RAM-03',
    title: 'The reverse-transfer registers reach the primary',
    source: lesson('The Reverse Transfer Registers'),
    source984: lesson('Status Register In HSBY Block: The Reverse Transfer Registers'),
    says: 'The first two registers of the non-transfer area are copied from the standby to the primary.',
    when: (it) => it.did('write-reverse') && it.self.role === 'standby',
    shows: () => ofPair({ 'reverse.arrived': true }),
  },
  {
    id: 'CHS-RAM-04',
    title: 'State RAM travels over the link alone',
    source: lesson('State RAM Transfer'),
    source984: lesson('HSBY Function Block: State RAM Transfer'),
    says: 'A controller that receives nothing on the link gets no state RAM.',
    when: (it) => receivesWrite(it) && it.deaf,
    shows: (it) => it.own({ transferred: 'stale' }),
  },
  {
    id: 'CHS-RAM-05',
    title: 'The default area is 12K',
    only: QUANTUM,
    source: lesson('The Default Transfer Area'),
    says: 'By default each scan carries up to 8,192 coils, 8,192 inputs and 10,000 registers, allotted 1,000 to 3x and 9,000 to 4x, with the 4x count rounded up to a multiple of 16.',
    when: (it) => tries(it, '12k-only'),
    shows: arrival,
  },
  {
    id: 'CHS-RAM-06',
    title: 'User-defined counts bound the area',
    ...OPTIONS,
    says: 'With user-defined counts, each scan carries exactly that many references of each type from the first, and the additional fields are ignored.',
    when: (it) => tries(it, 'user-defined'),
    shows: arrival,
  },
  {
    id: 'CHS-RAM-07',
    title: 'Additional data is spread over scans',
    ...OPTIONS,
    says: 'Additional data follows on from the every-scan counts and arrives within the configured number of scans, without delaying them.',
    when: (it) => tries(it, 'user-defined-additional'),
    shows: arrival,
  },
  {
    id: 'CHS-RAM-08',
    title: 'The additional option needs additional data',
    ...OPTIONS,
    says: 'A controller that has the additional option with every additional count at 0 does not start.',
    when: (it) => trialOf(it)?.additional === NOTHING,
    shows: () => ofPair({ 'transfer.started': false }),
  },
  {
    id: 'CHS-RAM-09',
    title: 'All state RAM can travel on every scan',
    ...OPTIONS,
    says: 'With the option for all state RAM, each scan carries every configured reference, and the count fields are ignored.',
    when: (it) => tries(it, 'all'),
    shows: arrival,
  },
  {
    id: 'CHS-RAM-10',
    title: 'A longer non-transfer area is left out whole',
    only: LADDER,
    ...NONTRANSFER,
    says: 'No register of the non-transfer area, from its fourth to its last, reaches the standby.',
    when: (it) => tries(it),
    shows: () => ofPair({ 'transfer.leaked': 0 }),
  },
  {
    id: 'HSBY-RAM-01',
    title: 'The longest non-transfer area works',
    only: S911,
    source: lesson('HSBY Function Block'),
    says: 'With 255 non-transfer registers on a 16-bit controller, or 8,000 on a 24-bit one, the pair starts and each scan carries the rest of state RAM.',
    when: (it) => tries(it),
    shows: arrival,
  },
  {
    id: 'IEC-RAM-01',
    title: 'The heap travels with the state RAM',
    only: IEC,
    source: lesson('Quantum IEC Hot Standby Definitions'),
    says: "Values written to the primary's unlocated variables reach the standby.",
    when: (it) => receivesWrite(it) && it.self.role === 'standby',
    shows: () => ofPair({ 'A.heap': 'fresh', 'B.heap': 'fresh' }),
  },
  {
    id: 'IEC-RAM-02',
    title: 'An offline controller gets no state RAM',
    only: IEC,
    source: lesson('Case #1b: Standby taken off-line by user'),
    says: 'The state table is not transferred to an offline controller.',
    when: (it) => receivesWrite(it) && it.self.role === 'offline',
    shows: (it) => it.own({ transferred: 'stale' }),
  },
  {
    id: 'IEC-RAM-03',
    title: 'An offline controller gets no heap',
    only: IEC,
    source: lesson('Case #1b: Standby taken off-line by user'),
    says: 'The heap is not transferred to an offline controller.',
    when: (it) => receivesWrite(it) && it.self.role === 'offline',
    shows: (it) => it.own({ heap: 'stale' }),
  },
]);
