import type { ChsFacts } from '../../../models/chs/fields';
import type { Side } from '../../../models/contract';
import { SIDES } from '../../../models/vocabulary/sides';
import type { Configuration } from '../../../reference/chs/configuration';
import type { Controller } from '../../../reference/chs/controller';
import type { Family } from '../../../reference/chs/families';
import type { Program } from '../../../reference/chs/link';
import type { Pair } from '../../../reference/chs/pair';
import { NON_TRANSFER, type Role } from '../../../reference/chs/registers';
import { freshness, heapCells, transferredCells, writeDrawn, type Cell, type Draw } from './draws';

/** A procedure of several steps yields wherever a person would wait for the pair to come to rest. */
export type Procedure = Generator<void, void, void>;

/** What an event may use of the bench. */
export interface BenchAccess {
  readonly family: Family;
  readonly pair: Pair;
  readonly draw: Draw;
  readonly watchers: (() => void)[];
  readonly working: Controller[];
  newPair(configuration: Configuration): Pair;
  withRole(role: Role): Controller | undefined;
  partnerOf(controller: Controller): Controller;
  nextNumber(): number;
}

/** Stops a controller, loads it from a PC and starts it. */
export function* load(bench: BenchAccess, side: Side, program: Program, exec = bench.pair[side].exec): Procedure {
  const controller = bench.pair[side];
  controller.stop();
  yield;
  controller.exec = exec;
  controller.program = { ...program, load: bench.nextNumber() };
  controller.start();
}

export function* restartBoth({ pair }: BenchAccess): Procedure {
  for (const side of SIDES) pair[side].stop();
  yield;
  for (const side of SIDES) pair[side].start();
}

export function* update(bench: BenchAccess, side: Side, key: 'run' | 'offline', seen: ChsFacts): Procedure {
  const unit = bench.pair[side];
  const primary = bench.partnerOf(unit);
  // The LED must flash from the request to the end of the copy, so the first look that finds otherwise stands.
  const lookAtStandbyLed = (): void => {
    if ((seen['update.standbyLed'] ?? 'flashing') !== 'flashing') return;
    seen['update.standbyLed'] = unit.firmware.leds(unit).STANDBY;
  };
  seen['update.interrupted'] = false;
  bench.watchers.push(() => {
    if (primary.role !== 'primary' || !primary.polling) seen['update.interrupted'] = true;
    if (unit.update.copying) lookAtStandbyLed();
  });
  unit.rack.key = 'offline';
  yield;
  Object.assign(unit.rack, { buttonDown: true, key: 'xfer' });
  yield;
  seen['update.comAct'] = unit.firmware.leds(unit).COM_ACT;
  unit.rack.key = key;
  yield;
  lookAtStandbyLed();
  unit.rack.buttonDown = false;
}

export function* writeStateRam(bench: BenchAccess, seen: ChsFacts): Procedure {
  const { draw, pair } = bench;
  const primary = pair.A.role === 'primary' ? pair.A : pair.B;
  const { first, length } = primary.configuration.nonTransfer;
  const areas: ['transferred' | 'nontransfer' | 'heap', Cell[]][] = [
    ['transferred', transferredCells(draw, primary)],
    ['nontransfer', [{ table: '4x', reference: first + length - 1 }]],
    ['heap', heapCells(draw, primary)],
  ];
  const written = areas
    .filter(([, cells]) => cells.length > 0)
    .map(([area, cells]) => ({ area, values: writeDrawn(draw, primary, bench.partnerOf(primary), cells) }));
  yield;
  for (const { area, values } of written) {
    for (const side of SIDES) seen[`${side}.${area}`] = freshness(pair[side], values);
  }
}

export function* writeReverse(bench: BenchAccess, seen: ChsFacts): Procedure {
  const standby = bench.pair.A.role === 'standby' ? bench.pair.A : bench.pair.B;
  const primary = bench.partnerOf(standby);
  const { first } = standby.configuration.nonTransfer;
  const cells = NON_TRANSFER.reverse.map((at): Cell => ({ table: '4x', reference: first + at }));
  const written = writeDrawn(bench.draw, standby, primary, cells);
  yield;
  seen['reverse.arrived'] = freshness(primary, written) === 'fresh';
}
