import { underTopic } from '../../rules/rule';
import { CHS, IEC, S911, type SharedCheck } from '../family';
import { ofPair } from '../fields';
import { lesson } from '../source';
import { DEFAULT_COMMAND } from '../state';
import type { StepContext } from '../step-context';

const OVERVIEW = { source: lesson('Overview of CHS Hot Standby'), source984: lesson('Overview of HSBY Hot Standby') };
const KEYSWITCH = lesson('Function Keyswitch Positions');

/** No primary that was running before can have given self its command register. */
function startedChanged(it: StepContext): boolean {
  return it.started && it.self.role === 'primary' && it.was.self.command !== DEFAULT_COMMAND;
}

export const AT_SWITCHOVER = underTopic<SharedCheck<StepContext>>('Switchover', [
  {
    id: 'CHS-SWO-07',
    title: 'A switchover takes at most one scan',
    ...OVERVIEW,
    says: 'The standby has control within one scan of the primary giving it up.',
    when: (it) => it.tookOver,
    shows: () => ofPair({ 'switchover.scans': { min: 0, max: 1 } }),
  },
  {
    id: 'CHS-SWO-08',
    title: 'The data survives a switchover',
    ...OVERVIEW,
    says: "The new primary holds the values of the old primary's transfer area.",
    when: (it) => it.tookOver,
    shows: () => ofPair({ 'switchover.valuesKept': true }),
  },
  {
    id: 'IEC-SWO-01',
    title: 'A switchover is bumpless',
    only: IEC,
    source: lesson('Case #1: Normal recommended operation'),
    says: 'No remote output leaves its value at a switchover.',
    when: (it) => it.tookOver,
    shows: () => ofPair({ 'outputs.bumped': false }),
  },
]);

export const AT_START = underTopic<SharedCheck<StepContext>>('Status and command registers', [
  {
    id: 'CHS-REG-10',
    title: 'A restart brings back the configured command value',
    only: CHS,
    source: lesson('How to Configure a Quantum Hot Standby System using Modsoft'),
    says: 'When the system starts again, the values of the configuration extension replace whatever was written to the command register.',
    when: startedChanged,
    shows: (it) => it.own({ command: DEFAULT_COMMAND }),
  },
  {
    id: 'HSBY-REG-01',
    title: 'The command register sets the parameters at start-up',
    only: S911,
    source: lesson('Command Register In HSBY Block'),
    says: 'A 984 starts with the value that its command register held before.',
    when: startedChanged,
    shows: (it) => it.own({ command: it.was.self.command }),
  },
]);

export const AT_UPDATE = underTopic<SharedCheck<StepContext>>('Programs and execs', [
  {
    id: 'CHS-UPD-03',
    title: 'An update does not disturb the primary',
    only: CHS,
    source: KEYSWITCH,
    says: 'The primary goes on scanning in its role while it copies its program to its partner.',
    when: (it) => it.did('update'),
    shows: () => ofPair({ 'update.interrupted': false }),
  },
  {
    id: 'CHS-UPD-04',
    title: 'The LEDs follow an update',
    only: CHS,
    source: KEYSWITCH,
    says: 'On the unit being updated, Com Act goes dark with the key at Xfer, and Standby flashes during the copy.',
    when: (it) => it.did('update'),
    shows: () => ofPair({ 'update.comAct': 'off', 'update.standbyLed': 'flashing' }),
  },
  {
    id: 'CHS-UPD-05',
    title: 'After an update to Off Line, Standby and Com Act are dark',
    only: CHS,
    source: lesson('Requesting Update'),
    says: 'A unit that was updated with its key ending at Off Line has neither Standby nor Com Act lit.',
    when: (it) => it.did('update') && it.self.key === 'offline',
    shows: (it) => it.own({ 'led.STANDBY': 'off', 'led.COM_ACT': 'off' }),
  },
]);
