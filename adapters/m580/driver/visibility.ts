/** Which fields a map can show, and in which states. */
import type { Side } from '../../../models/contract';
import type { FieldName, M580Facts } from '../../../models/m580/fields';
import type { Project } from '../../../models/vocabulary/project';
import { partnerOf, SIDES } from '../../../models/vocabulary/sides';
import { DDT_FIELDS } from './fields';
import type { SignalMap, SignalName } from './map';
import { showsOwnWords, type OwnWords } from './own-words';
import { isRunning, sideIn } from './pair-state';

export interface Visibility {
  readonly map: SignalMap;
  readonly loopback: boolean;
  readonly main: boolean;
  readonly mainPlusOne: boolean;
  /** Whether a fixture speaks the protocol, and so can report what only the programming tool sees. */
  readonly bench: boolean;
  readonly ownWords: OwnWords;
  readonly project?: Project;
}

const NEVER: readonly (readonly [RegExp, string])[] = [
  [/^[AB]\.led\./, 'an LED cannot be read over Modbus'],
  [/^devices\b/, 'the outputs of distributed equipment are not wired back'],
  [/^outputs\.holdUpErrorMs$/, 'no controller is left to read the wired-back output when it falls back'],
  [/^lostDrop\./, 'the shim does not know the I/O of the drop that is cut off'],
  [/^switchover\.detectionMs$/, 'the shim looks once a scan, which is too coarse for 15 ms'],
  [/^switchover\.chartsReset$/, "the shim does not know the application's SFC charts"],
  [/\.spareBytes$/, 'only the programming tool knows the size of the variables that were changed'],
  [/^ccotf\.active$/, 'only the programming tool sees the I/O configuration'],
  [/^[AB]\.runsSafeLogic$/, 'the shim has no section in the SAFE task'],
  [/^restart\.unretained$/, 'the shim has no variable without Retain, an attribute that only the BMEH586040 has'],
];

/** Why no state lets the default map show this field. */
export function unseenOverModbus(field: string): string | undefined {
  return NEVER.find(([pattern]) => pattern.test(field))?.[1];
}

const STAMPS: readonly SignalName[] = ['clock', 'period', 'lastFedAt', 'lastStandbyAt', 'leftStandbyAt'];
const LOOP: readonly SignalName[] = ['beat', 'loop'];
const TRIAL: readonly SignalName[] = ['command', 'data', 'exchangedValues'];

/** The signals behind each field that is not itself a signal. */
const NEEDS: Readonly<Record<string, readonly SignalName[]>> = {
  role: [],
  address: ['LOCAL_HSBY_STS.PLC_A'],
  online: ['PLCA_ONLINE', 'PLCB_ONLINE'],
  mode: ['mode'],
  sections: ['ranLastSection'],
  drivesOutputs: [...LOOP, 'standbyDrivesLoop'],
  takeovers: ['takeovers', 'startedAt'],
  waits: ['waits', 'startedAt'],
  restarts: ['startedAt'],
  roleChanges: [],
  overlaps: [],
  exchanged: TRIAL,
  unexchanged: [...TRIAL, 'unexchangedValues'],
  REGISTER: ['command', 'data', 'remoteRegister'],
  main: ['LOCAL_HSBY_STS.PLC_A'],
  mainPlusOne: ['LOCAL_HSBY_STS.PLC_A'],
  outputs: LOOP,
  DATA_DISCARDED: ['DATA_DISCARDED'],
  DATA_NOT_UPDATED: ['DATA_NOT_UPDATED'],
  'modifications.left': ['APP_BUILDCHANGE_DIFF', 'MAX_APP_BUILDCHANGE_DIFF'],
  'outputs.bumped': [...LOOP, 'bumps', 'startedAt'],
  'switchover.scansBehind': [...LOOP, 'inheritedBeat', 'inheritedLoop'],
  'switchover.torn': ['tears', 'startedAt'],
  'switchover.clockCarriedOn': ['clock', 'leftStandbyAt'],
  'switchover.countersCarriedOn': ['count', 'inheritedCount'],
  'switchover.valuesKept': TRIAL,
  'link.timeoutMs': [...STAMPS, 'waits', 'linkBreaks', 'startedAt'],
  'sdCard.presentWhileOut': ['cardRemovals', 'startedAt'],
  'exchange.scansBehind': ['command', 'lag', 'remoteRegister'],
  'overrun.fell': ['mastFalls', 'fastFalls', 'startedAt'],
  'restart.retained': TRIAL,
  'modify.accepted': ['APP_BUILDCHANGE_DIFF'],
  'zeroLimit.role': [],
} satisfies Partial<Record<FieldName, readonly SignalName[]>>;

function lacking(name: string, { map, loopback, bench, ...floating }: Visibility): string | undefined {
  const needs = NEEDS[name] ?? DDT_FIELDS.filter((signal) => signal === name);
  if (!(name in NEEDS) && needs.length === 0) return 'the register map has no such signal';
  const missing = needs.find((signal) => !map[signal]);
  if (missing) return `the map leaves out ${missing}`;
  if (needs.includes('loop') && !loopback) return 'no output is wired back to an input';
  if (name === 'zeroLimit.role' && !bench) return 'only a fixture that speaks the protocol can report it';
  const isAddress = name === 'main' || name === 'mainPlusOne';
  return isAddress && !floating[name] ? `the rig file gives no "${name}" address` : undefined;
}

const SHOWS_PRIMARY = "the standby shows the primary's words, and none of its own";

/** The fields of the pair that are read on the standby, or take its words before the step. */
const OF_THE_STANDBY: readonly string[] = [
  'mainPlusOne',
  'DATA_DISCARDED',
  'DATA_NOT_UPDATED',
  'exchange.scansBehind',
  'link.timeoutMs',
  'overlaps',
] satisfies FieldName[];

function hidden(
  side: Side,
  name: string,
  state: M580Facts,
  { map, ownWords, project }: Visibility,
): string | undefined {
  const role = state[`${side}.role`];
  if (name === 'waits' && !ownWords.wait)
    return 'a controller that runs no section in Wait cannot count how often it is there';
  if (showsOwnWords(state, side, ownWords) || role === undefined) return undefined;
  if (name === 'role' && (role === 'off' || role === 'error')) return undefined;
  if (name === 'role' && role === 'no-conf') return 'a controller with no configuration is as silent as one in error';
  const partner = partnerOf(side);
  const isInformed =
    map.REMOTE_STS_VALID && showsOwnWords(state, partner, ownWords) && state[`${partner}.REMOTE_STS_VALID`] === true;
  const image = (name === 'role' ? 'REMOTE_HSBY_STS.MAST_TASK_STATE' : name.replace('LOCAL_', 'REMOTE_')) as SignalName;
  const isRelayed = (name === 'role' || name.startsWith('LOCAL_HSBY_STS.')) && isInformed && map[image];
  // The primary's words move in a standby alone.
  const isFed =
    name === 'role' && role === 'standby' && map.scans && !ownWords.standby && showsOwnWords(state, partner, ownWords);
  if (isRelayed || isFed) return undefined;
  const isUnseen =
    isRunning(role) && [role].flat().some((each) => (each === 'standby' || each === 'wait') && !ownWords[each]);
  if (!isUnseen) return 'a controller that is not running executes no shim, so its words are stale';
  if (name === 'sections' && role === 'wait' && isInformed && project?.standbyRuns === 'none') return undefined;
  const cure =
    name === 'sections' && !project?.standbyRuns
      ? '. If it runs no section, add "standbyRuns: none" under "project"'
      : '';
  return (role === 'wait' ? 'a waiting controller runs no shim' : SHOWS_PRIMARY) + cure;
}

function hiddenOnPair(field: string, state: M580Facts, { ownWords }: Visibility): string | undefined {
  if (!ownWords.standby && OF_THE_STANDBY.includes(field)) return SHOWS_PRIMARY;
  if (field === 'restart.retained' && !SIDES.some((side) => showsOwnWords(state, side, ownWords)))
    return 'the controller does not run after the restart, so no shim shows its variables';
  const primaries = SIDES.filter((side) => state[`${side}.role`] === 'primary');
  if (field === 'main' && primaries.length === 2) return 'two holders of one address answer as one';
  if (field !== 'outputs' && !field.endsWith('.drivesOutputs')) return undefined;
  const primary = sideIn('primary', state);
  const reads =
    primary && showsOwnWords(state, primary, ownWords) && state[`${primary}.LOCAL_HSBY_STS.EIO_ERROR`] === false;
  const whole = primary && state[`${primary}.LOCAL_HSBY_STS.HSBY_SUPPLEMENTARY_LINK_ERROR`] === false;
  return reads && whole
    ? undefined
    : 'only a primary that reaches the whole ring is sure to read the wired-back output';
}

export function blindTo(field: string, state: M580Facts, visibility: Visibility): string | undefined {
  const side = SIDES.find((each) => field.startsWith(`${each}.`));
  const name = side ? field.slice(2) : field;
  return (
    unseenOverModbus(field) ??
    lacking(name, visibility) ??
    (side && hidden(side, name, state, visibility)) ??
    hiddenOnPair(field, state, visibility)
  );
}
