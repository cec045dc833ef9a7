import type { EventInfo, Hazard, Side } from '../contract';
import { SIDES } from '../vocabulary/sides';
import { CHANGES, POSITIONS, type Change, type Link } from './state';

type Entry = readonly [says: string, seconds: number, hazard?: Hazard];

/** Events that name a controller: `X` stands for it. */
const ON_A_CONTROLLER = {
  'power-on': ['controller X is powered on', 60],
  'power-off': ['controller X is powered off', 10],
  stop: ['controller X is stopped', 10],
  run: ['controller X is set to RUN', 10],
  halt: ['controller X halts', 20],
  init: ['controller X is initialised', 20],
  error: ['controller X has an unrecoverable error', 60],
  reset: ['controller X is reset', 60],
  swap: ['a swap is commanded on controller X', 10],
  'stop-remote': ['controller X commands its partner to stop', 10],
  'run-remote': ['controller X commands its partner to run', 10],
  offline: ['controller X is set offline', 10],
  online: ['controller X is set online', 10],
  backup: ['the backup of controller X is saved', 20],
  'transfer-app': ['an application transfer is commanded on controller X', 60, 'load'],
  'run-after-transfer': ['run after transfer is set on controller X', 5],
  compare: ['controller X compares the initial values', 10],
  download: ['the current application is downloaded to controller X', 120, 'load'],
  'download-rebuilt': ['an offline rebuild is downloaded to controller X', 180, 'load'],
  'download-other': ['another project is downloaded to controller X', 120, 'load'],
  firmware: ['other firmware is loaded into controller X', 600, 'load'],
} as const satisfies Record<string, Entry>;

const ON_A_SAFETY_CONTROLLER = {
  'halt-process': ['the process tasks of controller X halt', 20],
  'halt-safe': ['the SAFE task of controller X halts', 20],
  'init-safe': ['the SAFE task of controller X is initialised', 20],
  maintenance: ['controller X is put into maintenance mode', 15],
  'safety-mode': ['controller X is put into safety mode', 15],
} as const satisfies Record<string, Entry>;

const LINK_SAYS: Record<Link, string> = {
  up: 'the Hot Standby link is restored',
  down: 'the Hot Standby link breaks',
  'a-deaf': 'the Hot Standby link is broken towards controller A only',
  'b-deaf': 'the Hot Standby link is broken towards controller B only',
};

const RING_SAYS = {
  intact: 'the ring is restored',
  'one-break': 'the ring is left with one break',
  'a-no-drops': 'only controller A is cut off from the drops',
  'b-no-drops': 'only controller B is cut off from the drops',
  'no-drops': 'both controllers are cut off from the drops',
  split: 'two ring breaks split the drops between the controllers',
  'a-isolated': 'two ring breaks isolate controller A',
  'b-isolated': 'two ring breaks isolate controller B',
  dead: 'the whole ring fails',
};

const CHANGE_SAYS: Record<Change, string> = {
  code: 'the code of the primary is changed online',
  'add-data': 'variables are added to the primary online',
  'delete-data': 'variables are deleted from the primary online',
  sfc: 'an SFC section of the primary is changed online',
  ccotf: 'the configuration of the primary is changed on the fly',
  'initial-value': 'an initial value is changed on the primary online',
  safe: 'the SAFE logic of the primary is changed online',
};

/** Events on the pair, by verb and then by what follows the colon. */
const ON_THE_PAIR = {
  disturb: {
    'modbus-break': ['a Modbus connection to the primary breaks', 15],
    'broadcast-storm': ['a peer floods the network with broadcasts', 20, 'broadcast-storm'],
    'noc-stop': ['a communication module of the primary stops', 60],
    'sd-removed': ['the SD card of the primary is taken out and put back', 30],
    'some-drops-lost': ['the primary loses some of its drops for a while', 30],
  },
  allow: { logic: ['a logic mismatch is allowed', 10], firmware: ['a firmware mismatch is allowed', 10] },
  forbid: { logic: ['a logic mismatch is forbidden', 10], firmware: ['a firmware mismatch is forbidden', 10] },
  trial: { 'zero-limit': ['a logic mismatch is tried with the number of modifications at 0', 600, 'load'] },
  write: {
    variables: ['new values are written to the variables of the primary', 5],
    registers: ['new values are written to the REGISTER words', 5],
  },
  overrun: {
    mast: ['the MAST task overruns', 10],
    fast: ['the FAST task overruns', 10],
    safe: ['the SAFE task overruns', 10],
  },
  restart: {
    warm: ['the primary makes a warm start', 70, 'no-primary'],
    cold: ['the primary makes a cold start', 70, 'no-primary'],
  },
} as const satisfies Record<string, Record<string, Entry>>;

export type Verb =
  | keyof typeof ON_A_CONTROLLER
  | keyof typeof ON_A_SAFETY_CONTROLLER
  | keyof typeof ON_THE_PAIR
  | 'power-on-both'
  | 'switch'
  | 'link'
  | 'blip'
  | 'ring'
  | 'modify';

export interface Event extends EventInfo {
  readonly verb: Verb;
  /** The controller that it names. An event that names none acts on the primary, or on neither. */
  readonly side: Side | undefined;
  readonly argument: string;
}

function event(name: string, verb: string, side: Side | undefined, [says, cost, hazard]: Entry): Event {
  return { name, says, cost, hazard, verb: verb as Verb, side, argument: name.slice(name.indexOf(':') + 1) };
}

function onEachSide(table: Record<string, Entry>): Event[] {
  return Object.entries(table).flatMap(([verb, [says, cost, hazard]]) =>
    SIDES.map((side) => event(`${verb}:${side}`, verb, side, [says.replace('X', side), cost, hazard])),
  );
}

function onThePair(verb: string, table: Record<string, Entry>): Event[] {
  return Object.entries(table).map(([argument, entry]) => event(`${verb}:${argument}`, verb, undefined, entry));
}

export const SAFETY_EVENTS: readonly Event[] = [
  event('power-on:both', 'power-on-both', undefined, ['both controllers are powered on together', 60]),
  ...onEachSide(ON_A_CONTROLLER),
  ...SIDES.flatMap((side) =>
    POSITIONS.map((to) => {
      const says = `the switch of controller ${side} is turned to ${to === 'clear' ? 'Clear' : to.toUpperCase()}`;
      return event(`switch-${side}:${to}`, 'switch', side, [says, 60, to === 'clear' ? 'load' : undefined]);
    }),
  ),
  ...Object.entries(LINK_SAYS).map(([name, says]) => event(`link:${name}`, 'link', undefined, [says, 20])),
  event('link:blip', 'blip', undefined, ['the Hot Standby link breaks for 2.5 s', 15]),
  ...Object.entries(RING_SAYS).map(([name, says]) => event(`ring:${name}`, 'ring', undefined, [says, 30])),
  ...CHANGES.map((kind) => event(`modify:${kind}`, 'modify', undefined, [CHANGE_SAYS[kind], 90, 'load'])),
  event('modify:to-limit', 'modify', undefined, ['the primary is changed online as often as is allowed', 600, 'load']),
  ...Object.entries(ON_THE_PAIR).flatMap(([verb, table]) => onThePair(verb, table)),
  ...onEachSide(ON_A_SAFETY_CONTROLLER),
];

export const EVENTS: readonly Event[] = SAFETY_EVENTS.filter(
  ({ verb, argument }) => !(verb in ON_A_SAFETY_CONTROLLER) && argument !== 'safe',
);
