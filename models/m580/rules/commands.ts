import { underTopic, type Rule } from '../../rules/rule';
import { COMMANDS as COMMAND_TABLE, DDT, guide, TRANSITIONS } from '../source';
import { hasKeptSwap, isRunning, type Pair } from '../state';
import type { StepContext } from '../step-context';
import { comesToHear } from '../view';

/** A rule for one kind of event. Self is the controller that it is issued on, and the first that applies decides. */
export interface Command extends Rule<StepContext> {
  readonly on: readonly StepContext['event']['verb'][];
}

export const always = (): boolean => true;
export const nothing = (): void => undefined;

const isRedundant = (it: StepContext): boolean => it.are('primary', 'standby') || it.are('standby', 'primary');

export function dropKeptSwap({ A, B }: Pair): void {
  A.swapKept = B.swapKept = false;
}

function swap(it: StepContext): void {
  const standby = it.self.role === 'standby' ? it : it.mirror;
  standby.takeControl();
  dropKeptSwap(it.pair);
  if (!standby.known) standby.mirror.hold();
}

function stopPartner(it: StepContext): void {
  if (it.reachesPartner()) it.partner.role = 'stop';
}

const SWAP_OVER_ONE_WAY = {
  id: 'M580-CMD-05',
  title: 'A swap is commanded while the primary is deaf',
  source: DDT,
  says: 'Over a one-way link a swap is executed, ignored, or kept until the primary hears the standby, and exactly one controller is primary afterwards.',
};

/** Self is the primary, and has just come to hear the standby on one of the links. */
function resumeSwap(it: StepContext): void {
  if (it.linkUp) return swap(it);
  // A standby that has gone deaf in turn is standby for 3 s more. The ring link may carry the command, or not.
  const reading = it.hears
    ? it.reading('swap-over-one-way', ['executed', 'ignored'])
    : it.reading('swap-over-one-way', ['executed', 'kept']);
  if (reading === 'executed') swap(it);
}

/** The later part of M580-CMD-05. A step drops a kept swap once there is no standby, as the guide resets the bit then. */
export const KEPT_SWAP = underTopic<Rule<StepContext>>('Commands', [
  {
    ...SWAP_OVER_ONE_WAY,
    when: (it) => hasKeptSwap(it.pair) && it.are('primary', 'standby') && comesToHear(it.was, it),
    effect: resumeSwap,
  },
]);

export const COMMANDS = underTopic<Command>('Commands', [
  {
    id: 'M580-CMD-01',
    on: ['stop'],
    title: 'STOP stops a controller in any role',
    source: TRANSITIONS,
    says: 'A primary, standby or waiting controller that is given STOP goes to Stop.',
    when: always,
    effect: ({ self }) => void (self.role = 'stop'),
  },
  {
    id: 'M580-CMD-02',
    on: ['init'],
    title: 'INIT leads from Halt to Stop',
    source: guide('Recovery of the Formerly Primary Controller'),
    says: 'A halted controller that is initialised is in Stop.',
    when: always,
    effect: (it) => it.initialise('init'),
  },
  {
    id: 'M580-CMD-03',
    on: ['swap'],
    title: 'A swap commanded on the primary exchanges the roles',
    source: DDT,
    says: 'CMD_SWAP on the primary makes the standby primary.',
    when: (it) => it.are('primary', 'standby') && it.linkUp,
    effect: swap,
  },
  {
    id: 'M580-CMD-04',
    on: ['swap'],
    title: 'A swap commanded on the standby exchanges the roles',
    source: DDT,
    says: 'CMD_SWAP on the standby makes it primary.',
    when: (it) => it.are('standby', 'primary') && it.linkUp,
    effect: swap,
  },
  {
    ...SWAP_OVER_ONE_WAY,
    on: ['swap'],
    when: isRedundant,
    effect: (it) => {
      const reading = it.self.swapKept
        ? it.reading('swap-over-one-way', ['kept'])
        : it.reading('swap-over-one-way', ['executed', 'ignored', 'kept']);
      if (reading === 'executed') swap(it);
      else it.self.swapKept = reading === 'kept';
    },
  },
  {
    id: 'M580-CMD-06',
    on: ['swap'],
    title: 'A swap without a standby is ignored',
    source: DDT,
    says: 'CMD_SWAP changes no role while there is no standby.',
    when: always,
    effect: nothing,
  },
  {
    id: 'M580-CMD-07',
    on: ['stop-remote'],
    title: 'The primary stops its partner',
    source: COMMAND_TABLE,
    says: 'CMD_STOP_REMOTE on the primary stops a running partner that it reaches.',
    when: (it) => it.self.role === 'primary' && isRunning(it.partner) && it.known,
    effect: stopPartner,
  },
  {
    id: 'M580-CMD-08',
    on: ['stop-remote'],
    title: 'A controller that is not primary commands its partner to stop',
    source: DDT,
    says: 'CMD_STOP_REMOTE on a controller that is not primary stops the partner, or is ignored.',
    when: (it) => isRunning(it.partner) && it.known,
    effect: (it) => {
      if (it.reading('stop-remote-from-other', ['executed', 'ignored']) === 'executed') stopPartner(it);
    },
  },
  {
    id: 'M580-CMD-09',
    on: ['run-remote'],
    title: 'The primary starts its stopped partner',
    source: COMMAND_TABLE,
    says: 'CMD_RUN_REMOTE on the primary puts a stopped partner that it reaches into RUN.',
    when: (it) => it.are('primary', 'stop') && it.known,
    effect: (it) => {
      if (it.reachesPartner()) it.mirror.start();
    },
  },
  {
    id: 'M580-CMD-10',
    on: ['run-remote'],
    title: 'Only the primary can start its partner',
    source: COMMAND_TABLE,
    says: 'CMD_RUN_REMOTE on a controller that is not primary leaves a stopped partner in Stop.',
    when: ({ self, partner }) => self.role !== 'primary' && partner.role === 'stop',
    effect: nothing,
  },
]);
