import type { Value } from '../../models/contract';

/** How one field is put into words. Scenarios are read and written with the same sentences. */
export interface Sentence {
  /** `X.` stands for either controller. */
  readonly field: string;
  /** `…` stands for the value. */
  readonly says: string;
  /** The words for each value. Without them, the value is a number. */
  readonly words?: readonly (readonly [Value, string])[];
  /** What the number counts, in the singular. */
  readonly unit?: string;
  /** A count or a time cannot be negative, so its lower bound of 0 goes without saying. These are neither. */
  readonly number?: 'signed' | 'bits';
}

type Words = NonNullable<Sentence['words']>;

function worded(field: string, says: string, words: Readonly<Record<string, string>>): Sentence {
  return { field, says, words: Object.entries(words) };
}

function plain(field: string, says: string, ...values: string[]): Sentence {
  return { field, says, words: values.map((value) => [value, value]) };
}

function flag(field: string, says: string, ifTrue: string, ifFalse: string): Sentence {
  const words: Words = [
    [true, ifTrue],
    [false, ifFalse],
  ];
  return { field, says, words };
}

const HOLDERS = {
  A: 'controller A holds',
  B: 'controller B holds',
  none: 'no controller holds',
  both: 'both controllers hold',
};
const DRIVEN = { driven: 'driven', fallback: 'in fallback' };
const WRITTEN = { fresh: 'the new values', stale: 'the old values', torn: 'a mix of old and new values' };
const LIGHTS = ['on', 'off', 'flashing'];
const STATUS = 'the status register of controller X shows';
const PORTS = [1, 2, 3];

const OF_OUTPUTS: readonly Sentence[] = [
  flag('X.drivesOutputs', 'controller X … the outputs', 'drives', 'does not drive'),
  worded('outputs', 'the remote outputs are …', DRIVEN),
  worded('devices', 'the distributed equipment is …', DRIVEN),
  flag('outputs.bumped', 'the remote outputs …', 'bump', 'do not bump'),
  flag('devices.bumped', 'the outputs of the distributed equipment …', 'bump', 'do not bump'),
  {
    field: 'outputs.holdUpErrorMs',
    says: 'the remote outputs fall back at their hold-up time, with an error of …',
    number: 'signed',
  },
  {
    field: 'devices.holdUpErrorMs',
    says: 'the distributed equipment falls back at its hold-up time, with an error of …',
    number: 'signed',
  },
  worded('lostDrop.inputs', 'the inputs of a lost drop …', { zero: 'read zero', live: 'stay live' }),
  worded('lostDrop.outputs', 'the outputs of a lost drop are …', DRIVEN),
];

const OF_SWITCHOVERS: readonly Sentence[] = [
  { field: 'switchover.scans', says: 'the switchover takes …', unit: 'scan' },
  { field: 'switchover.detectionMs', says: 'the switchover takes …' },
  { field: 'link.timeoutMs', says: 'the standby goes to Wait after …' },
  { field: 'X.takeovers', says: 'controller X enters Primary …', unit: 'time' },
  { field: 'X.waits', says: 'controller X enters Wait …', unit: 'time' },
  flag('switchover.valuesKept', 'the new primary … the values written before the switchover', 'keeps', 'loses'),
  flag('switchover.clockCarriedOn', 'the new primary … the system time', 'keeps', 'loses'),
  flag('switchover.countersCarriedOn', 'the new primary … the application counters', 'keeps', 'loses'),
  flag('switchover.torn', 'the data of the new primary is from …', 'several scans', 'a single scan'),
  { field: 'switchover.scansBehind', says: 'the data of the new primary trails the outputs by …', unit: 'scan' },
  worded('switchover.chartsReset', 'the switchover resets …', {
    none: 'no SFC chart',
    modified: 'just the SFC charts that differ',
    other: 'other SFC charts',
  }),
];

const OF_ADDRESSES: readonly Sentence[] = [
  worded('main', '… the main address', HOLDERS),
  worded('mainPlusOne', '… the main address + 1', HOLDERS),
  plain('X.address', 'controller X answers at IP address …', 'A', 'B'),
  ...PORTS.map((port) =>
    worded(`X.port${port}`, `Modbus port ${port} of controller X answers at address …`, { n: 'n', 'n+128': 'n + 128' }),
  ),
  worded('X.modbusPlus', 'the Modbus Plus port of controller X answers at address …', { n: 'n', 'n+32': 'n + 32' }),
  ...PORTS.map((port) =>
    worded(`switchover.port${port}`, `Modbus port ${port} of the new primary … its address`, {
      kept: 'keeps',
      moved: 'changes',
    }),
  ),
  { field: 'switchover.ethernetMs', says: 'the Ethernet address moves in …' },
];

const OF_APPLICATIONS: readonly Sentence[] = [
  flag('X.online', 'the online flag of controller X is …', 'set', 'clear'),
  worded('X.sections', 'controller X runs … of the MAST task', {
    all: 'every section',
    first: 'the first section',
    none: 'no section',
  }),
  plain('X.mode', 'controller X is in … mode', 'safety', 'maintenance'),
  flag('X.runsSafeLogic', 'controller X … the SAFE logic', 'runs', 'does not run'),
  flag('modify.accepted', 'the online change is …', 'accepted', 'refused'),
  { field: 'modifications.left', says: 'the primary has … left', unit: 'online change', number: 'signed' },
  flag('ccotf.active', 'the CCOTF change … in effect on the primary', 'is', 'is not'),
  worded('zeroLimit.role', 'during the trial the partner is …', { wait: 'in Wait', standby: 'standby' }),
  flag('sdCard.presentWhileOut', 'SD_CARD_PRESENT is … while the card is out', 'set', 'clear'),
];

const OF_DATA: readonly Sentence[] = [
  worded('X.exchanged', 'the exchanged variables of controller X hold …', WRITTEN),
  worded('X.unexchanged', 'the variables of controller X without Exchange On STBY hold …', WRITTEN),
  { field: 'exchange.scansBehind', says: 'the data of the standby trails the primary by …', unit: 'scan' },
  worded('X.REGISTER', 'controller X … the REGISTER words of its partner', {
    fresh: 'receives',
    stale: 'does not receive',
  }),
  flag('overrun.fell', 'the synchronisation bit of that task …', 'falls', 'stays set'),
  plain('restart.retained', 'the retained variables are …', 'kept', 'reset'),
  plain('restart.unretained', 'the variables without Retain are …', 'kept', 'reset'),
  { field: 'DATA_DISCARDED', says: 'DATA_DISCARDED is …' },
  { field: 'DATA_NOT_UPDATED', says: 'DATA_NOT_UPDATED is …' },
  {
    field: 'discarded.spareBytes',
    says: 'DATA_DISCARDED exceeds the size of the variables that the standby lacks by …',
    unit: 'byte',
    number: 'signed',
  },
  {
    field: 'notUpdated.spareBytes',
    says: 'DATA_NOT_UPDATED exceeds the size of the variables that the primary lacks by …',
    unit: 'byte',
    number: 'signed',
  },
];

const OF_CHS_MODULES: readonly Sentence[] = [
  worded('X.status.other', `${STATUS} its partner as …`, {
    primary: 'primary',
    standby: 'standby',
    offline: 'offline',
    none: 'unknown',
  }),
  flag('X.status.mismatch', `${STATUS} … logic mismatch`, 'a', 'no'),
  plain('X.status.designation', `${STATUS} designation …`, 'A', 'B'),
  flag('X.status.interfaceFault', `${STATUS} … interface fault`, 'an', 'no'),
  flag('X.status.active', `${STATUS} hot standby as …`, 'active', 'inactive'),
  { field: 'X.command', says: 'the command register of controller X holds …', number: 'bits' },
  worded('X.solves', 'controller X solves …', { all: 'all logic', 'segment-1': 'segment 1 only', none: 'no logic' }),
  flag('X.block.running', 'the top output of the Hot Standby block of controller X is …', 'on', 'off'),
  flag('X.block.fault', 'the middle output of the Hot Standby block of controller X is …', 'on', 'off'),
  plain('update.comAct', 'the Com Act LED is … while the key is at Xfer', ...LIGHTS),
  plain('update.standbyLed', 'the Standby LED is … during the update', ...LIGHTS),
  flag('update.interrupted', 'the update … the primary', 'interrupts', 'does not interrupt'),
];

const OF_STATE_RAM: readonly Sentence[] = [
  worded('X.transferred', 'the transfer area of controller X holds …', WRITTEN),
  worded('X.nontransfer', 'the non-transfer area of controller X holds …', WRITTEN),
  worded('X.heap', 'the unlocated variables of controller X hold …', WRITTEN),
  flag('reverse.arrived', 'the reverse-transfer registers … the primary', 'reach', 'do not reach'),
  flag('transfer.started', 'the controllers … with this configuration', 'start', 'do not start'),
  { field: 'transfer.0x', says: 'the transfer covers …', unit: 'coil' },
  { field: 'transfer.1x', says: 'the transfer covers …', unit: 'discrete input' },
  { field: 'transfer.3x', says: 'the transfer covers …', unit: 'input register' },
  { field: 'transfer.4x', says: 'the transfer covers …', unit: 'holding register' },
  { field: 'transfer.gaps', says: 'the transfer skips …', unit: 'reference' },
  { field: 'transfer.leaked', says: 'the transfer includes … of the non-transfer area', unit: 'register' },
  { field: 'transfer.scans', says: 'the transfer takes …', unit: 'scan' },
  { field: 'transfer.baseScans', says: 'the transfer without its additional data takes …', unit: 'scan' },
];

/** These words are a public interface: add to them, but never change what one means. The first that fits is taken. */
export const SENTENCES: readonly Sentence[] = [
  ...OF_OUTPUTS,
  ...OF_SWITCHOVERS,
  ...OF_ADDRESSES,
  ...OF_APPLICATIONS,
  ...OF_DATA,
  ...OF_CHS_MODULES,
  ...OF_STATE_RAM,
];
