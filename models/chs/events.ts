import type { EventInfo, Hazard, Side } from '../contract';
import { SIDES } from '../vocabulary/sides';
import { belongsTo, CHS, IEC, type Family, type Shared } from './family';
import { BIT, type Fault, type Key, type Link } from './state';
import { TRIALS, type Trial } from './trials';

/** What an event does. Several names may share a verb. */
export type Action =
  | { readonly verb: 'power-on' | 'power-off' | 'restart' | 'repair' | 'modify' | 'firmware' }
  | { readonly verb: 'write-state-ram' | 'write-reverse' }
  | { readonly verb: 'fail'; readonly fault: Fault }
  | { readonly verb: 'switch'; readonly designation: Side }
  | { readonly verb: 'key' | 'update'; readonly key: Key }
  | { readonly verb: 'link'; readonly link: Link }
  /** Without a bit, it is the run bit of the controller that the event names. */
  | { readonly verb: 'command'; readonly bit?: number; readonly set: boolean }
  | { readonly verb: 'download'; readonly foreign: boolean }
  | { readonly verb: 'trial'; readonly trial: Trial };

export type Verb = Action['verb'];

/** `side` is the controller that it names, if any. */
export type Event = EventInfo & Action & { readonly side: Side | undefined };

/** In a name and its phrase, `@` stands for each controller. */
type Entry = readonly [name: string, says: string, seconds: number, action: Action & Shared & { hazard?: Hazard }];

function commandBit(set: [string, string], clear: [string, string], bit: number, shared: Shared = {}): Entry[] {
  return [
    [...set, 5, { verb: 'command', bit, set: true, ...shared }],
    [...clear, 5, { verb: 'command', bit, set: false, ...shared }],
  ];
}

function oneStrand(link: Link, side: Side): Entry {
  const says = `the Hot Standby link is broken towards controller ${side} only`;
  return [`link:${link}`, says, 20, { verb: 'link', link, only: CHS }];
}

const LOADS = { hazard: 'load' } as const;

// prettier-ignore
const ENTRIES: readonly Entry[] = [
  ['power-on:@', 'controller @ is powered on', 30, { verb: 'power-on' }],
  ['power-on:both', 'both controllers are powered on together', 30, { verb: 'power-on' }],
  ['power-off:@', 'controller @ is powered off', 10, { verb: 'power-off' }],
  ['restart:both', 'both controllers are stopped and restarted', 40, { verb: 'restart', only: CHS, hazard: 'no-primary' }],
  ['remove-@:cpu', 'the CPU of controller @ is removed', 40, { verb: 'fail', fault: 'cpu' }],
  ['remove-@:rio-head', 'the remote I/O head of controller @ is removed', 40, { verb: 'fail', fault: 'rio-head' }],
  ['remove-@:module', 'the Hot Standby module of controller @ is removed', 40, { verb: 'fail', fault: 'module' }],
  ['error:@', 'controller @ has an interface error', 60, { verb: 'fail', fault: 'interface' }],
  ['repair:@', 'controller @ is powered off and repaired', 60, { verb: 'repair' }],
  ['switch-@:a', 'the switch of controller @ is turned to A', 20, { verb: 'switch', designation: 'A', only: CHS }],
  ['switch-@:b', 'the switch of controller @ is turned to B', 20, { verb: 'switch', designation: 'B', only: CHS }],
  ['key-@:run', 'the key of controller @ is turned to Run', 15, { verb: 'key', key: 'run' }],
  ['key-@:offline', 'the key of controller @ is turned to Off Line', 15, { verb: 'key', key: 'offline' }],
  ['key-@:xfer', 'the key of controller @ is turned to Xfer', 15, { verb: 'key', key: 'xfer', only: CHS }],
  ['link:up', 'the Hot Standby link is restored', 20, { verb: 'link', link: 'up' }],
  ['link:down', 'the Hot Standby link breaks', 20, { verb: 'link', link: 'down' }],
  oneStrand('a-deaf', 'A'),
  oneStrand('b-deaf', 'B'),
  ['link:uncrossed', 'the fibre is connected uncrossed', 40, { verb: 'link', link: 'uncrossed', only: CHS }],
  ...commandBit(['override:on', 'the keyswitches are overridden'], ['override:off', 'the override is lifted'], BIT.override),
  ['offline:@', 'controller @ is set offline', 5, { verb: 'command', set: false }],
  ['online:@', 'controller @ is set online', 5, { verb: 'command', set: true }],
  ...commandBit(['allow:logic', 'a logic mismatch is allowed'], ['forbid:logic', 'a logic mismatch is forbidden'], BIT.logic),
  ...commandBit(
    ['allow:firmware', 'a firmware mismatch is allowed'], ['forbid:firmware', 'a firmware mismatch is forbidden'],
    BIT.exec, { only: CHS },
  ),
  ...[BIT.fixedPort1, BIT.fixedPort2, BIT.fixedPort3].flatMap((bit, index) => commandBit(
    [`port-${index + 1}:fixed`, `address swapping is turned off for port ${index + 1}`],
    [`port-${index + 1}:swapped`, `address swapping is turned on for port ${index + 1}`],
    bit,
  )),
  ['modify:code', 'the code of the primary is changed online', 90, { verb: 'modify', ...LOADS }],
  ['modify:section', 'a section is added to the primary online', 90, { verb: 'modify', only: IEC, ...LOADS }],
  ['modify:dfb', 'a DFB is added to the primary online', 90, { verb: 'modify', only: IEC, ...LOADS }],
  ['download:@', 'the current application is downloaded to controller @', 180, { verb: 'download', foreign: false, ...LOADS }],
  ['download-other:@', 'another project is downloaded to controller @', 180, { verb: 'download', foreign: true, only: CHS, ...LOADS }],
  ['firmware:@', 'other firmware is loaded into controller @', 600, { verb: 'firmware', only: CHS, ...LOADS }],
  ['update:@', 'controller @ is updated with the button, ending in Run', 60, { verb: 'update', key: 'run', only: CHS, ...LOADS }],
  ['update-offline:@', 'controller @ is updated with the button, ending in Off Line', 60, { verb: 'update', key: 'offline', only: CHS, ...LOADS }],
  ['write:state-ram', 'new values are written to the state RAM of the primary', 5, { verb: 'write-state-ram' }],
  ['write:reverse', 'new values are written to the reverse-transfer registers of the standby', 5, { verb: 'write-reverse' }],
  ...Object.entries(TRIALS).map(([name, trial]): Entry =>
    [`transfer:${name}`, `state RAM is transferred ${trial.says}`, 900, { verb: 'trial', trial, only: trial.only, ...LOADS }]),
];

export function eventsOf(family: Family): Event[] {
  return ENTRIES.filter(([, , , action]) => belongsTo(family, action)).flatMap(([name, says, cost, action]) =>
    (name.includes('@') ? SIDES : [undefined]).map((side) => ({
      ...action,
      name: name.replace('@', side ?? ''),
      says: says.replace('@', side ?? ''),
      cost,
      side,
    })),
  );
}
