/** How the driver commands, confirms and remembers each event. */
import type { EventName } from '../../../models/m580/events';
import { EventRows, type EventTable, type ParsedEvent } from '../../../models/vocabulary/event-name';
import type { COMMAND } from '../shim/protocol';
import type { PlantCommand, SignalName } from './map';

/** Why a controller executes no shim. */
export type Rest = 'stop' | 'halt' | 'error' | 'no-conf' | 'partly-halted';

interface Handling {
  /** The shim's command. Without one, the event is a fixture's work. */
  readonly command?: keyof typeof COMMAND;
  /** A plant's own command bit has no acknowledgement: it is confirmed when the partner leaves one of these roles. */
  readonly plantBit?: { readonly signal: PlantCommand; readonly partner: readonly string[] };
  /** Values are written beforehand, to see whether they survive. */
  readonly maySwitchOver?: true;
  /** A controller starts, and is given the time to. */
  readonly starts?: true;
  /** What confirms it. The first five are seen of the controller that it names; a counter moves on either. */
  readonly confirm:
    | 'answers'
    | 'silence'
    | 'stops'
    | 'runs'
    | 'safe-halt'
    | 'restart'
    | 'error-bits'
    | 'any-change'
    | 'nothing'
    | { readonly counter: SignalName };
  /** A sound pair may look the same afterwards. That goes without saying for `any-change` and `nothing`. */
  readonly mayNotShow?: true;
  /** It can be confirmed only while the role of its controller can be seen. */
  readonly needsRole?: true;
  /** The names of the setting that it may change. `X` stands for the controller that it names. */
  readonly unsettles?: readonly string[];
  /** Why its controller executes no shim afterwards. */
  readonly rest?: Rest;
  /** It ends its controller's rest: any, or any but `no-conf`. */
  readonly endsRest?: 'any' | 'if-configured';
  /** A controller that an event halted is still halted after it. */
  readonly keepsHalt?: true;
}

const FLAGS = ['LOGIC_MISMATCH_ALLOWED', 'FW_MISMATCH_ALLOWED'];
const APPLICATIONS = ['applications', 'backups'];

const CHANGE = { confirm: 'any-change' } as const;
const LINK = { confirm: 'error-bits', unsettles: ['link'] } as const;
const INIT = { ...CHANGE, needsRole: true, endsRest: 'if-configured' } as const;
const DOWNLOAD = { ...CHANGE, maySwitchOver: true, needsRole: true, endsRest: 'any' } as const;
const ONLINE_FLAG = { ...CHANGE, needsRole: true, unsettles: ['X.online'], keepsHalt: true } as const;

type Split = 'link' | 'disturb' | 'allow' | 'forbid' | 'write' | 'overrun';

// prettier-ignore
const HANDLING: EventTable<EventName, Split, Handling> = {
  'power-on': { starts: true, confirm: 'answers', unsettles: ['X.power'], endsRest: 'if-configured' },
  'power-off': { maySwitchOver: true, confirm: 'silence', unsettles: ['X.power'], endsRest: 'if-configured' },
  stop: { maySwitchOver: true, confirm: 'stops', rest: 'stop' },
  run: { confirm: 'runs', endsRest: 'if-configured' },
  halt: { maySwitchOver: true, confirm: 'stops', rest: 'halt' },
  init: INIT,
  error: { maySwitchOver: true, confirm: 'silence', rest: 'error' },
  reset: { starts: true, confirm: 'answers', endsRest: 'if-configured' },
  restart: { starts: true, confirm: 'restart' },
  swap: { ...CHANGE, command: 'swap', maySwitchOver: true, plantBit: { signal: 'write.CMD_SWAP', partner: ['standby'] } },
  'stop-remote': {
    ...CHANGE, command: 'stopRemote', maySwitchOver: true,
    plantBit: { signal: 'write.CMD_STOP_REMOTE', partner: ['standby', 'wait'] },
  },
  'run-remote': { ...CHANGE, command: 'runRemote', plantBit: { signal: 'write.CMD_RUN_REMOTE', partner: ['stop'] } },
  offline: { ...ONLINE_FLAG, command: 'offline', maySwitchOver: true },
  online: { ...ONLINE_FLAG, command: 'online' },
  switch: { confirm: 'nothing', unsettles: APPLICATIONS, keepsHalt: true },

  'link:up': LINK,
  'link:down': LINK,
  'link:a-deaf': LINK,
  'link:b-deaf': LINK,
  'link:blip': { confirm: { counter: 'linkBreaks' } },
  ring: { maySwitchOver: true, confirm: 'error-bits', unsettles: ['ring'] },
  'disturb:modbus-break': { confirm: 'nothing' },
  'disturb:broadcast-storm': { confirm: 'nothing' },
  'disturb:noc-stop': { confirm: 'nothing' },
  'disturb:sd-removed': { confirm: { counter: 'cardRemovals' } },
  'disturb:some-drops-lost': { confirm: 'nothing' },

  'allow:logic': { ...CHANGE, command: 'allowLogic', unsettles: FLAGS },
  'forbid:logic': { ...CHANGE, command: 'forbidLogic', unsettles: FLAGS },
  'allow:firmware': { ...CHANGE, command: 'allowFirmware', unsettles: FLAGS },
  'forbid:firmware': { ...CHANGE, command: 'forbidFirmware', unsettles: FLAGS },
  modify: { ...CHANGE, unsettles: APPLICATIONS },
  trial: { starts: true, confirm: 'nothing' },
  backup: { ...CHANGE, command: 'backup', unsettles: ['backups'] },
  'transfer-app': { ...CHANGE, command: 'transfer', unsettles: ['backups'] },
  'run-after-transfer': { ...CHANGE, command: 'runAfterTransfer', unsettles: ['X.CMD_RUN_AFTER_TRANSFER'] },
  compare: { ...CHANGE, command: 'compare' },
  download: { ...DOWNLOAD, unsettles: ['backups'] },
  'download-rebuilt': { ...DOWNLOAD, unsettles: APPLICATIONS },
  'download-other': { ...DOWNLOAD, unsettles: APPLICATIONS },
  firmware: { maySwitchOver: true, starts: true, confirm: 'restart', unsettles: ['firmware'], endsRest: 'if-configured' },

  'write:variables': { ...CHANGE, command: 'storeValues' },
  'write:registers': { ...CHANGE, command: 'storeRegister' },
  'overrun:mast': { confirm: { counter: 'mastFalls' } },
  'overrun:fast': { confirm: { counter: 'fastFalls' } },
  'overrun:safe': { confirm: { counter: 'safeFalls' } },

  'halt-process': { maySwitchOver: true, confirm: 'stops', mayNotShow: true, rest: 'partly-halted' },
  'halt-safe': { maySwitchOver: true, confirm: 'safe-halt', mayNotShow: true },
  'init-safe': INIT,
  maintenance: CHANGE,
  'safety-mode': CHANGE,
};

export type Event = ParsedEvent<EventName> & Handling;

export const EVENTS = new EventRows<EventName, Split, Handling>(HANDLING, CHANGE);
