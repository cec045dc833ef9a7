import type { Side } from '../../../models/contract';
import { SIDES } from '../../../models/vocabulary/sides';
import type { Controller } from '../../../reference/chs/controller';
import type { Family } from '../../../reference/chs/families';
import { COMMAND } from '../../../reference/chs/registers';
import { type Seen } from './observation';
import { load, restartBoth, update, writeReverse, writeStateRam, type BenchAccess, type Procedure } from './procedures';
import { QUANTUM_TRIALS, runTrial, S911_TRIALS } from './trials';

export interface Action {
  /** Why it cannot be done to the pair as it is. */
  refusal?(bench: BenchAccess): string | undefined;
  perform(bench: BenchAccess, seen: Seen): Procedure | undefined;
}

type Entry = readonly [event: string, action: Action];

/** An action that takes no time. */
function atOnce(act: (bench: BenchAccess, seen: Seen) => unknown, refusal?: Action['refusal']): Action {
  return { refusal, perform: (bench, seen) => void act(bench, seen) };
}

function needsPrimary(bench: BenchAccess): string | undefined {
  return bench.withRole('primary') ? undefined : 'there is no primary';
}

function needsStandby(bench: BenchAccess): string | undefined {
  return needsPrimary(bench) ?? (bench.withRole('standby') ? undefined : 'there is no standby');
}

function needsPower(...sides: Side[]): Action['refusal'] {
  return ({ pair }) => sides.flatMap((side) => (pair[side].rack.powered ? [] : `controller ${side} is off`))[0];
}

function needsNoPower(...sides: Side[]): Action['refusal'] {
  return ({ pair }) => sides.flatMap((side) => (pair[side].rack.powered ? `controller ${side} has power` : []))[0];
}

function needsPrimaryPartner(side: Side): Action['refusal'] {
  return (bench) =>
    needsPower(side)?.(bench) ??
    (bench.partnerOf(bench.pair[side]).role === 'primary' ? undefined : `the partner of ${side} is not primary`);
}

function powerOn(controller: Controller): void {
  controller.rack.powered = true;
  controller.start();
}

function powerOff(controller: Controller): void {
  controller.rack.powered = false;
  controller.losePower();
}

function commandBit(set: string, clear: string, maskOf: (bench: BenchAccess) => number): Entry[] {
  const change = (on: boolean): Action =>
    atOnce((bench) => {
      const mask = maskOf(bench);
      for (const each of bench.working) each.command = on ? each.command | mask : each.command & ~mask;
    });
  return [
    [set, change(true)],
    [clear, change(false)],
  ];
}

function modify(bench: BenchAccess): void {
  const primary = bench.withRole('primary');
  if (primary) primary.program = { ...primary.program, logic: bench.nextNumber() };
}

function rackEvents(side: Side): Entry[] {
  const turnKey = (key: 'run' | 'offline'): Entry => [
    `key-${side}:${key}`,
    atOnce(({ pair }) => (pair[side].rack.key = key)),
  ];
  const repair = ({ pair }: BenchAccess): void => {
    powerOff(pair[side]);
    Object.assign(pair[side].rack, { missing: undefined, interfaceError: false });
  };
  const download: Action = {
    refusal: needsPrimaryPartner(side),
    perform: (bench) => load(bench, side, bench.partnerOf(bench.pair[side]).program),
  };
  return [
    [`power-on:${side}`, atOnce(({ pair }) => powerOn(pair[side]), needsNoPower(side))],
    [`power-off:${side}`, atOnce(({ pair }) => powerOff(pair[side]), needsPower(side))],
    ...(['cpu', 'rio-head', 'module'] as const).map((part): Entry => [
      `remove-${side}:${part}`,
      atOnce(({ pair }) => (pair[side].rack.missing = part), needsPower(side)),
    ]),
    [`error:${side}`, atOnce(({ pair }) => (pair[side].rack.interfaceError = true), needsPower(side))],
    [`repair:${side}`, atOnce(repair)],
    turnKey('run'),
    turnKey('offline'),
    ...commandBit(`online:${side}`, `offline:${side}`, ({ pair }) => COMMAND.run[pair[side].rack.slideSwitch]),
    [`download:${side}`, download],
  ];
}

function quantumRackEvents(side: Side): Entry[] {
  const slide = (letter: Side): Entry => [
    `switch-${side}:${letter.toLowerCase()}`,
    atOnce(({ pair }) => (pair[side].rack.slideSwitch = letter), needsNoPower(side)),
  ];
  const refusal = needsPrimaryPartner(side);
  const otherProject: Action['perform'] = (bench) =>
    load(bench, side, { ...bench.partnerOf(bench.pair[side]).program, project: bench.nextNumber() });
  const otherExec: Action['perform'] = (bench) =>
    load(bench, side, bench.pair[side].program, 1 - bench.pair[side].exec);
  return [
    ...SIDES.map(slide),
    [`key-${side}:xfer`, atOnce(({ pair }) => (pair[side].rack.key = 'xfer'))],
    [`download-other:${side}`, { refusal, perform: otherProject }],
    [`firmware:${side}`, { refusal: needsPower(side), perform: otherExec }],
    [`update:${side}`, { refusal, perform: (bench, seen) => update(bench, side, 'run', seen) }],
    [`update-offline:${side}`, { refusal, perform: (bench, seen) => update(bench, side, 'offline', seen) }],
  ];
}

function links(...states: BenchAccess['pair']['link'][]): Entry[] {
  return states.map((link) => [`link:${link}`, atOnce(({ pair }) => (pair.link = link))]);
}

/** A trial runs on a second pair with the same firmware, which leaves nothing to put back. */
function trials(configurations: typeof QUANTUM_TRIALS): Entry[] {
  return Object.entries(configurations).map(([name, configuration]) => [
    `transfer:${name}`,
    atOnce((bench, seen) => {
      runTrial(bench.newPair(configuration), bench.pair.A.role === 'primary' ? 'A' : 'B', bench.draw, seen);
    }, needsStandby),
  ]);
}

const SHARED: Entry[] = [
  ...SIDES.flatMap(rackEvents),
  ['power-on:both', atOnce(({ pair }) => [pair.A, pair.B].forEach(powerOn), needsNoPower('A', 'B'))],
  ...links('up', 'down'),
  ...commandBit('override:on', 'override:off', () => COMMAND.override),
  ...commandBit('allow:logic', 'forbid:logic', () => COMMAND.mismatchAllowed),
  ...COMMAND.portFixed.flatMap((mask, at) => commandBit(`port-${at + 1}:fixed`, `port-${at + 1}:swapped`, () => mask)),
  ['modify:code', atOnce(modify, needsPrimary)],
  ['write:state-ram', { refusal: needsPrimary, perform: writeStateRam }],
  ['write:reverse', { refusal: needsStandby, perform: writeReverse }],
];

const CHS: Entry[] = [
  ...SHARED,
  ...SIDES.flatMap(quantumRackEvents),
  ['restart:both', { refusal: needsPower('A', 'B'), perform: restartBoth }],
  ...links('a-deaf', 'b-deaf', 'uncrossed'),
  ...commandBit('allow:firmware', 'forbid:firmware', () => COMMAND.execUpgrade),
];

/** What the harness does for each event of docs/reference/older-families.md. */
export const ACTIONS: Readonly<Record<Family, ReadonlyMap<string, Action>>> = {
  quantum: new Map([...CHS, ...trials(QUANTUM_TRIALS)]),
  'quantum-iec': new Map([
    ...CHS,
    ['modify:section', atOnce(modify, needsPrimary)],
    ['modify:dfb', atOnce(modify, needsPrimary)],
  ]),
  '984': new Map([...SHARED, ...trials(S911_TRIALS)]),
};
