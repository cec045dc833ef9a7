import type { Controller } from '../../../reference/chs/controller';
import { TABLES, type Table } from '../../../reference/chs/state-ram';

/** A whole number from 0 up to, but not including, `bound`. */
export type Draw = (bound: number) => number;

export function seededDraw(seed: number): Draw {
  let state = seed >>> 0;
  return (bound) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

export function isDiscrete(table: Table): boolean {
  return table === '0x' || table === '1x';
}

export interface Cell {
  readonly table: Table;
  readonly reference: number;
}

export interface Written extends Cell {
  readonly value: number;
}

/** Both ends of a range, where a wrong bound would show, a neighbour that may share a word, and one in between. */
function sample(draw: Draw, table: Table, first: number, last: number): Cell[] {
  return [first, first + 1, first + 2 + draw(last - first - 2), last].map((reference) => ({ table, reference }));
}

/** References of each type that the standby must get. The 4x ones lie above the hot standby registers. */
export function transferredCells(draw: Draw, { configuration }: Controller): Cell[] {
  const { counts, nonTransfer } = configuration;
  const first4x = nonTransfer.first + nonTransfer.length;
  return TABLES.flatMap((table) => sample(draw, table, table === '4x' ? first4x : 1, counts[table]));
}

export function heapCells(draw: Draw, { configuration: { counts, heapWords } }: Controller): Cell[] {
  return heapWords === 0 ? [] : sample(draw, '3x', counts['3x'] + 1, counts['3x'] + heapWords);
}

/** Gives each cell a value that `unlike` does not hold there. A register is never zero, the value of a fallback. */
export function writeDrawn(draw: Draw, target: Controller, unlike: Controller, cells: readonly Cell[]): Written[] {
  return cells.map(({ table, reference }) => {
    const held = unlike.ram.read(table, reference);
    const value = isDiscrete(table) ? 1 - held : 1 + ((held + draw(0xfffe)) % 0xffff);
    target.ram.write(table, reference, value);
    return { table, reference, value };
  });
}

export function freshness({ ram }: Controller, written: readonly Written[]): 'fresh' | 'stale' | 'torn' {
  const arrived = written.filter(({ table, reference, value }) => ram.read(table, reference) === value).length;
  if (arrived === written.length) return 'fresh';
  return arrived === 0 ? 'stale' : 'torn';
}
