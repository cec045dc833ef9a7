import { underTopic, type Rule } from '../../rules/rule';
import { arises, DOUBT } from '../doubts';
import { guide, TRANSITIONS } from '../source';
import type { StepContext } from '../step-context';
import { always, nothing, type Command } from './commands';

const MODE = guide('Switchover Effect on Safety-related Operating Mode');

const justHalted = (it: StepContext): boolean => it.self.halted !== 'none' && it.was.self.halted === 'none';
const isNewInMaintenance = (it: StepContext): boolean =>
  it.self.role === 'primary' && it.self.maintenance && it.was.self.role !== 'primary';

export const SAFETY_COMMANDS = underTopic<Command>('Safety', [
  {
    id: 'M580-SAF-02',
    on: ['init-safe'],
    title: 'INIT_SAFE clears a halt of the SAFE task',
    source: guide('Recovery of the Formerly Primary Controller'),
    says: 'After INIT_SAFE, a controller whose SAFE task was halted can be stopped and run again.',
    when: always,
    effect: (it) => it.initialise('init'),
  },
]);

export const SAFETY = underTopic<Rule<StepContext>>('Safety', [
  {
    id: 'M580-SAF-03',
    title: 'A part of the primary halts beside a sound standby',
    source: TRANSITIONS,
    says: 'A primary with its process tasks or its SAFE task halted hands over to a standby whose tasks all run.',
    when: (it) => it.are('primary', 'standby') && it.self.halted !== 'none' && it.partner.halted === 'none',
    effect: (it) => it.mirror.takeControl(),
  },
  {
    id: 'M580-SAF-04',
    title: 'A part of the primary halts beside a standby that is partly halted too',
    source: guide('Non-Switchover Causes'),
    says: 'A partly halted primary keeps control if not all tasks of the standby run.',
    when: (it) => it.are('primary', 'standby') && justHalted(it),
    effect: nothing,
  },
  {
    id: 'M580-SAF-05',
    title: 'A part of a primary without a standby halts',
    source: guide('Non-Switchover Causes'),
    says: 'A partly halted primary that has no standby stays primary or reports Halt.',
    when: (it) => it.self.role === 'primary' && it.partner.role !== 'standby' && justHalted(it),
    effect: (it) => void (it.self.role = it.reading('partial-halt-primary', ['primary', 'halt'])),
  },
  {
    id: 'M580-SAF-06',
    title: 'A partly halted controller stands beside the primary',
    source: TRANSITIONS,
    says: 'A partly halted controller that is not primary is standby, waits or reports Halt.',
    when: (it) =>
      it.self.halted !== 'none' &&
      (it.mayFollow ? arises(it, DOUBT.partialHalt) : it.self.role === 'wait' && justHalted(it)),
    effect: (it) => {
      const reading = it.mayFollow
        ? it.reading('partial-halt-role', ['standby', 'wait', 'halt'])
        : it.reading('partial-halt-role', ['wait', 'halt']);
      if (reading === 'wait') it.hold();
      else if (reading === 'halt') it.self.role = 'halt';
    },
  },
  {
    id: 'M580-SAF-07',
    title: 'A switchover forces safety mode',
    source: MODE,
    says: 'A standby in maintenance mode goes to safety mode when it becomes primary.',
    concernsNoRole: true,
    when: (it) => isNewInMaintenance(it) && it.was.self.role === 'standby',
    effect: ({ self }) => void (self.maintenance = false),
    shows: (it) => it.own({ mode: 'safety' }),
  },
  {
    id: 'M580-SAF-08',
    title: 'A controller in maintenance mode becomes primary without a switchover',
    source: MODE,
    says: 'A controller that becomes primary from Stop or Wait keeps maintenance mode or goes to safety mode.',
    concernsNoRole: true,
    when: isNewInMaintenance,
    effect: (it) =>
      void (it.self.maintenance = it.reading('mode-at-takeover', ['maintenance', 'safety']) === 'maintenance'),
  },
]);
