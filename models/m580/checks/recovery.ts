import { underTopic, type Check } from '../../rules/rule';
import type { CheckedFacts } from '../../vocabulary/fields';
import { DDT, guide } from '../source';
import { linksAreSound } from '../state';
import type { StepContext } from '../step-context';
import { primaryAndStandby, wasSound } from './non-causes';

const RECOVERY_TABLE = guide('Recovery of the Formerly Primary Controller');

const isUndisturbed = ({ pair, fitness, conflict }: StepContext): boolean =>
  linksAreSound(pair) && fitness === 'fit' && !conflict;

/** Self was online beside a primary, and nothing about the pair keeps it from being standby. */
const mayComeBack = (it: StepContext): boolean =>
  it.was.partner.role === 'primary' &&
  it.was.self.online &&
  it.was.self.loaded &&
  it.self.loaded &&
  it.partner.halted === 'none' &&
  isUndisturbed(it);

const comesBack = (it: StepContext): boolean => mayComeBack(it) && it.self.online;

const standbyAgain = (it: StepContext): CheckedFacts => primaryAndStandby(it.mirror);

export const RECOVERY = underTopic<Check<StepContext>>('Recovery', [
  {
    id: 'M580-REC-01',
    title: 'A stopped controller is run again',
    source: RECOVERY_TABLE,
    says: 'After a stop, an initialised halt or a download, RUN makes the controller standby, and control does not move back.',
    when: (it) => it.did('run') && comesBack(it),
    shows: standbyAgain,
  },
  {
    id: 'M580-REC-02',
    title: 'A controller in error is reset',
    source: RECOVERY_TABLE,
    says: 'After an error, RESET makes the controller standby or leaves it in Stop, and control does not move back.',
    // RESET may bring back a configured "offline", which a controller in Stop does not show and which changes nothing there.
    when: (it) => it.did('reset') && mayComeBack(it) && (it.self.online || it.self.role === 'stop'),
    shows: (it) =>
      it.self.role === 'stop' ? { ...it.own({ role: 'stop' }), ...it.partners({ role: 'primary' }) } : standbyAgain(it),
  },
  {
    id: 'M580-REC-03',
    title: 'Power returns',
    source: RECOVERY_TABLE,
    says: 'A controller that is powered up again and enters RUN becomes standby, and control does not move back.',
    when: (it) => it.did('power-on') && it.self.role !== 'stop' && comesBack(it),
    shows: standbyAgain,
  },
  {
    id: 'M580-REC-04',
    title: 'The drops return',
    source: RECOVERY_TABLE,
    says: 'A controller that recovers its drops is standby, and control does not move back.',
    when: (it) => !it.was.seesDrop && it.was.mayFollow && comesBack(it),
    shows: standbyAgain,
  },
  {
    id: 'M580-REC-05',
    title: 'The former primary is standby after a swap',
    source: RECOVERY_TABLE,
    says: 'After a swap, the former primary becomes standby by itself if the preconditions hold.',
    when: (it) => it.event.verb === 'swap' && wasSound(it) && isUndisturbed(it),
    shows: standbyAgain,
  },
  {
    id: 'M580-REC-06',
    title: 'A controller is set online again',
    source: guide('Configuring the Controller Online State'),
    says: 'A waiting controller that is set online becomes standby, and control does not move back.',
    when: (it) => it.did('online') && it.was.are('wait', 'primary') && isUndisturbed(it),
    shows: standbyAgain,
  },
  {
    id: 'M580-REC-07',
    title: 'CMD_RUN_REMOTE resets itself',
    source: DDT,
    says: 'The system resets CMD_RUN_REMOTE when the partner is standby or waits.',
    // A primary that no path tells of its partner has no valid REMOTE_HSBY_STS, and cannot know that it runs.
    when: (it) =>
      it.did('run-remote') && it.mirror.started && it.knows && it.self.role === 'primary' && it.partner.role !== 'stop',
    shows: (it) => it.own({ CMD_RUN_REMOTE: false }),
  },
]);
