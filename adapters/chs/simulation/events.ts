import type { EventPattern } from '../../../models/chs/events';
import type { ChsFacts } from '../../../models/chs/fields';
import type { Side } from '../../../models/contract';
import { expand, parseEvent } from '../../../models/vocabulary/event-name';
import { recordOf } from '../../../models/vocabulary/records';
import type { Configuration } from '../../../reference/chs/configuration';
import type { Controller } from '../../../reference/chs/controller';
import type { Family } from '../../../reference/chs/families';
import { COMMAND } from '../../../reference/chs/registers';
import { load, restartBoth, update, writeReverse, writeStateRam, type BenchAccess, type Procedure } from './procedures';
import { QUANTUM_TRIALS, runTrial, S911_TRIALS } from './trials';

/** What an action works with. `side` is the first controller that the event names, and `unit` is that controller. */
interface Target {
  readonly bench: BenchAccess;
  readonly sides: readonly Side[];
  readonly side: Side;
  readonly unit: Controller;
}

interface Action {
  /** The families that have it. Omitted: all three. */
  readonly only?: readonly Family[];
  /** Why it cannot be done to the pair as it is. */
  refusal?(target: Target): string | undefined;
  perform(target: Target, seen: ChsFacts): Procedure | undefined;
}

/** An action that takes no time. */
function atOnce(act: (target: Target, seen: ChsFacts) => unknown, refusal?: Action['refusal']): Action {
  return { refusal, perform: (target, seen) => void act(target, seen) };
}

function needsPrimary({ bench }: Target): string | undefined {
  return bench.withRole('primary') ? undefined : 'there is no primary';
}

function needsStandby(target: Target): string | undefined {
  return needsPrimary(target) ?? (target.bench.withRole('standby') ? undefined : 'there is no standby');
}

function needsPower({ bench, sides }: Target): string | undefined {
  const off = sides.find((side) => !bench.pair[side].rack.powered);
  return off && `controller ${off} is off`;
}

function needsNoPower({ bench, sides }: Target): string | undefined {
  const on = sides.find((side) => bench.pair[side].rack.powered);
  return on && `controller ${on} has power`;
}

function needsPrimaryPartner(target: Target): string | undefined {
  const { bench, side, unit } = target;
  return (
    needsPower(target) ??
    (bench.partnerOf(unit).role === 'primary' ? undefined : `the partner of ${side} is not primary`)
  );
}

function powerOn({ bench, sides }: Target): void {
  for (const side of sides) {
    bench.pair[side].rack.powered = true;
    bench.pair[side].start();
  }
}

function powerOff({ unit }: Target): void {
  unit.rack.powered = false;
  unit.losePower();
}

function repair(target: Target): void {
  powerOff(target);
  Object.assign(target.unit.rack, { missing: undefined, interfaceError: false });
}

function modify({ bench }: Target): void {
  const primary = bench.withRole('primary');
  if (primary) primary.program = { ...primary.program, logic: bench.nextNumber() };
}

function setRack(change: Partial<Controller['rack']>, refusal?: Action['refusal']): Action {
  return atOnce(({ unit }) => Object.assign(unit.rack, change), refusal);
}

function setLink(link: BenchAccess['pair']['link']): Action {
  return atOnce(({ bench }) => (bench.pair.link = link));
}

/** `run` is the run bit that goes with the controller's slide switch. */
function setBit(bit: number | 'run', on: boolean): Action {
  return atOnce(({ bench, unit }) => {
    const mask = bit === 'run' ? COMMAND.run[unit.rack.slideSwitch] : bit;
    for (const each of bench.working) each.command = on ? each.command | mask : each.command & ~mask;
  });
}

/** A trial runs on a second pair with the same firmware, which leaves nothing to put back. */
function trials<Name extends string>(
  family: Family,
  all: Record<Name, Configuration>,
): Record<`transfer:${Name}`, Action> {
  return recordOf(Object.keys(all) as Name[], (name) => {
    const run = ({ bench }: Target, seen: ChsFacts): void =>
      runTrial(bench.newPair(all[name]), bench.pair.A.role === 'primary' ? 'A' : 'B', bench.draw, seen);
    return [`transfer:${name}`, { ...atOnce(run, needsStandby), only: [family] }];
  });
}

const CHS = { only: ['quantum', 'quantum-iec'] } as const;
const IEC = { only: ['quantum-iec'] } as const;
const BESIDE_PRIMARY = { ...CHS, refusal: needsPrimaryPartner };
const [PORT_1 = 0, PORT_2 = 0, PORT_3 = 0] = COMMAND.portFixed;

/** What the harness does for each event. `@` stands for each controller. */
const TABLE: Readonly<Record<EventPattern, Action>> = {
  'power-on:@': atOnce(powerOn, needsNoPower),
  'power-on:both': atOnce(powerOn, needsNoPower),
  'power-off:@': atOnce(powerOff, needsPower),
  'restart:both': { ...CHS, refusal: needsPower, perform: ({ bench }) => restartBoth(bench) },
  'remove-@:cpu': setRack({ missing: 'cpu' }, needsPower),
  'remove-@:rio-head': setRack({ missing: 'rio-head' }, needsPower),
  'remove-@:module': setRack({ missing: 'module' }, needsPower),
  'error:@': setRack({ interfaceError: true }, needsPower),
  'repair:@': atOnce(repair),
  'switch-@:a': { ...CHS, ...setRack({ slideSwitch: 'A' }, needsNoPower) },
  'switch-@:b': { ...CHS, ...setRack({ slideSwitch: 'B' }, needsNoPower) },
  'key-@:run': setRack({ key: 'run' }),
  'key-@:offline': setRack({ key: 'offline' }),
  'key-@:xfer': { ...CHS, ...setRack({ key: 'xfer' }) },
  ...recordOf(['up', 'down'] as const, (link) => [`link:${link}`, setLink(link)]),
  ...recordOf(['a-deaf', 'b-deaf', 'uncrossed'] as const, (link) => [`link:${link}`, { ...CHS, ...setLink(link) }]),
  'override:on': setBit(COMMAND.override, true),
  'override:off': setBit(COMMAND.override, false),
  'online:@': setBit('run', true),
  'offline:@': setBit('run', false),
  'allow:logic': setBit(COMMAND.mismatchAllowed, true),
  'forbid:logic': setBit(COMMAND.mismatchAllowed, false),
  'allow:firmware': { ...CHS, ...setBit(COMMAND.execUpgrade, true) },
  'forbid:firmware': { ...CHS, ...setBit(COMMAND.execUpgrade, false) },
  'port-1:fixed': setBit(PORT_1, true),
  'port-1:swapped': setBit(PORT_1, false),
  'port-2:fixed': setBit(PORT_2, true),
  'port-2:swapped': setBit(PORT_2, false),
  'port-3:fixed': setBit(PORT_3, true),
  'port-3:swapped': setBit(PORT_3, false),
  'modify:code': atOnce(modify, needsPrimary),
  'modify:section': { ...IEC, ...atOnce(modify, needsPrimary) },
  'modify:dfb': { ...IEC, ...atOnce(modify, needsPrimary) },
  'download:@': {
    refusal: needsPrimaryPartner,
    perform: ({ bench, side, unit }) => load(bench, side, bench.partnerOf(unit).program),
  },
  'download-other:@': {
    ...BESIDE_PRIMARY,
    perform: ({ bench, side, unit }) =>
      load(bench, side, { ...bench.partnerOf(unit).program, project: bench.nextNumber() }),
  },
  'firmware:@': {
    ...CHS,
    refusal: needsPower,
    perform: ({ bench, side, unit }) => load(bench, side, unit.program, 1 - unit.exec),
  },
  'update:@': { ...BESIDE_PRIMARY, perform: ({ bench, side }, seen) => update(bench, side, 'run', seen) },
  'update-offline:@': { ...BESIDE_PRIMARY, perform: ({ bench, side }, seen) => update(bench, side, 'offline', seen) },
  'write:state-ram': { refusal: needsPrimary, perform: ({ bench }, seen) => writeStateRam(bench, seen) },
  'write:reverse': { refusal: needsStandby, perform: ({ bench }, seen) => writeReverse(bench, seen) },
  ...trials('quantum', QUANTUM_TRIALS),
  ...trials('984', S911_TRIALS),
};

const ACTIONS = new Map(expand(TABLE).map(([name, action]) => [name, { action, sides: parseEvent(name).sides }]));

/** Undefined if the bench's family has no such event. */
export function actionOn(bench: BenchAccess, event: string): { action: Action; target: Target } | undefined {
  const found = ACTIONS.get(event);
  if (!found || found.action.only?.includes(bench.family) === false) return undefined;
  const { action, sides } = found;
  const [side = 'A'] = sides;
  return { action, target: { bench, sides, side, unit: bench.pair[side] } };
}
