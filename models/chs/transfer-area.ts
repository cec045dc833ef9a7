/** Which part of state RAM goes from the primary to the standby. The model and `hsby sizing` both use it. */

export const REFERENCE_TYPES = ['0x', '1x', '3x', '4x'] as const;

/** A number of references of each type, counted from the first. */
export type Counts = Readonly<Record<(typeof REFERENCE_TYPES)[number], number>>;

export type TransferOption = '12k-only' | 'user-defined' | 'user-defined-additional' | 'all';

export interface Transfer {
  readonly option: TransferOption;
  readonly everyScan?: Counts;
  readonly additional?: Counts;
  /** The scans over which the additional data is spread. */
  readonly scans?: number;
}

const DEFAULT_DISCRETES = 8192;
const DEFAULT_REGISTERS = 10_000;
const ALLOTTED_3X = 1000;
const ALLOTTED_4X = 9000;

export function counts(coils: number, inputs: number, inputRegisters: number, holdingRegisters: number): Counts {
  return { '0x': coils, '1x': inputs, '3x': inputRegisters, '4x': holdingRegisters };
}

export const NOTHING = counts(0, 0, 0, 0);

/** The 12K area: each type of register may use what the other leaves of its allotment. */
export function defaultArea(configured: Counts): Counts {
  const roomFor3x = DEFAULT_REGISTERS - Math.min(configured['4x'], ALLOTTED_4X);
  const roomFor4x = DEFAULT_REGISTERS - Math.min(configured['3x'], ALLOTTED_3X);
  return counts(
    Math.min(configured['0x'], DEFAULT_DISCRETES),
    Math.min(configured['1x'], DEFAULT_DISCRETES),
    Math.min(configured['3x'], roomFor3x),
    Math.min(configured['4x'], Math.ceil(roomFor4x / 16) * 16),
  );
}

export function everyScanArea(configured: Counts, { option, everyScan = NOTHING }: Transfer): Counts {
  if (option === 'all') return configured;
  return option === '12k-only' ? defaultArea(configured) : everyScan;
}

/** What travels at all: on every scan, or as additional data. */
export function wholeArea(configured: Counts, transfer: Transfer): Counts {
  const base = everyScanArea(configured, transfer);
  const more = (transfer.option === 'user-defined-additional' && transfer.additional) || NOTHING;
  return counts(base['0x'] + more['0x'], base['1x'] + more['1x'], base['3x'] + more['3x'], base['4x'] + more['4x']);
}
