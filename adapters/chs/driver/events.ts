/** How the driver commands, confirms and remembers each event. */
import type { EventName } from '../../../models/chs/events';
import type { OwnFacts } from '../../../models/chs/fields';
import type { Value } from '../../../models/contract';
import { EventRows, type EventTable, type ParsedEvent } from '../../../models/vocabulary/event-name';
import type { CommandBit } from './map';

/** How the pair stands before an event. `role` and `keyCounts` are of the controller that the event names. */
export interface Before {
  readonly roles: readonly OwnFacts['role'][];
  readonly role: OwnFacts['role'];
  /** Its keyswitch is not overridden. */
  readonly keyCounts: boolean;
}

interface Handling {
  /** The command bit that it sets or clears. `run` is the run bit that goes with the controller's slide switch. */
  readonly bit?: readonly [bit: CommandBit | 'run', on: boolean];
  /** The area that it writes drawn values to. With neither this nor a bit, the event is a fixture's work. */
  readonly writes?: 'scratch' | 'reverse';
  /** Both controllers could come to have one address, if they take two in turn. */
  readonly mayJoinAddresses?: true;
  /** The controllers that it names start, and are given the time to. */
  readonly starts?: true;
  /** What confirms a fixture's work, if not any change in the registers. */
  readonly confirm?: 'answers' | 'silence';
  /** Whether the registers are sure to show it. Without this, they never are. */
  readonly shows?: (before: Before) => boolean;
  /** What it leaves set, by the names of `Model.setting`, with `X` for its controller. Undefined: no longer known. */
  readonly leaves?: (argument: string) => Readonly<Record<string, Value | undefined>>;
}

const inService = ({ role }: Before): boolean => role === 'primary' || role === 'standby';
const hasStandby = ({ roles }: Before): boolean => roles.includes('standby');

const SILENCES: Handling = { confirm: 'silence', shows: ({ role }) => role !== 'off' };
const REMOVE: Handling = { shows: inService, leaves: (part) => ({ 'X.fault': part }) };
const KEY: Handling = { leaves: (position) => ({ 'X.key': position }) };
const LINK: Handling = { shows: hasStandby, leaves: (link) => ({ link }) };
const DOWNLOAD: Handling = { starts: true, leaves: () => ({ programs: undefined }) };

type Split = 'remove' | 'key' | 'link' | 'override' | 'allow' | 'forbid' | `port-${1 | 2 | 3}` | 'write';

const HANDLING: EventTable<EventName, Split, Handling> = {
  'power-on': { starts: true, confirm: 'answers', shows: () => true, leaves: () => ({ 'X.power': 'on' }) },
  'power-off': { ...SILENCES, leaves: () => ({ 'X.power': 'off' }) },
  restart: { starts: true },
  'remove:cpu': { ...REMOVE, ...SILENCES },
  'remove:rio-head': REMOVE,
  'remove:module': REMOVE,
  error: { shows: inService, leaves: () => ({ 'X.fault': 'interface' }) },
  repair: { ...SILENCES, leaves: () => ({ 'X.fault': 'none', 'X.power': 'off' }) },
  switch: { mayJoinAddresses: true, leaves: (position) => ({ 'X.switch': position }) },
  'key:run': { ...KEY, shows: ({ keyCounts, role }) => keyCounts && role === 'offline' },
  'key:offline': { ...KEY, shows: (before) => before.keyCounts && inService(before) },
  'key:xfer': KEY,

  'link:up': {
    ...LINK,
    shows: ({ roles }) => roles.includes('standby') || (roles.includes('primary') && roles.includes('offline')),
  },
  'link:down': LINK,
  'link:a-deaf': LINK,
  'link:b-deaf': LINK,
  'link:uncrossed': LINK,

  'override:on': { bit: ['override', true] },
  'override:off': { bit: ['override', false] },
  online: { bit: ['run', true] },
  offline: { bit: ['run', false] },
  'allow:logic': { bit: ['mismatchAllowed', true] },
  'forbid:logic': { bit: ['mismatchAllowed', false] },
  'allow:firmware': { bit: ['execUpgrade', true] },
  'forbid:firmware': { bit: ['execUpgrade', false] },
  'port-1:fixed': { bit: ['port1Fixed', true], mayJoinAddresses: true },
  'port-1:swapped': { bit: ['port1Fixed', false] },
  'port-2:fixed': { bit: ['port2Fixed', true], mayJoinAddresses: true },
  'port-2:swapped': { bit: ['port2Fixed', false] },
  'port-3:fixed': { bit: ['port3Fixed', true], mayJoinAddresses: true },
  'port-3:swapped': { bit: ['port3Fixed', false] },

  modify: { shows: hasStandby, leaves: () => ({ programs: undefined }) },
  download: DOWNLOAD,
  'download-other': DOWNLOAD,
  firmware: { starts: true, leaves: () => ({ programs: undefined, execs: undefined }) },
  update: { leaves: () => ({ programs: undefined, 'X.key': 'run' }) },
  'update-offline': { leaves: () => ({ programs: undefined, 'X.key': 'offline' }) },
  'write:state-ram': { writes: 'scratch' },
  'write:reverse': { writes: 'reverse' },
  transfer: {},
};

export type Event = ParsedEvent<EventName> & Handling;

export const EVENTS = new EventRows<EventName, Split, Handling>(HANDLING, {});
