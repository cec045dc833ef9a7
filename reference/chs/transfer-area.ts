import { type Counts, type Layout, nextMultipleOf16, type Table, TABLES, wordsFor } from './state-ram';

/** The four choices of the configuration extension. The CHS and HSBY blocks have the first alone. */
export type TransferOption =
  | { readonly kind: '12k-only' }
  | { readonly kind: 'user-defined'; readonly everyScan: Counts }
  | { readonly kind: 'additional'; readonly everyScan: Counts; readonly additional: Counts; readonly scans: number }
  | { readonly kind: 'all' };

/** The 4x registers that stay on their controller. `first` counts from 1. */
export interface NonTransferArea {
  readonly first: number;
  readonly length: number;
}

/** Words of state RAM, `from` included and `to` not. */
export interface Run {
  readonly from: number;
  readonly to: number;
}

/** What the primary sends on each scan of a cycle that then begins again. */
export type Schedule = readonly (readonly Run[])[];

const DEFAULT_DISCRETES = 8192;
const DEFAULT_3X = 1000;
const DEFAULT_4X = 9000;
const LEAST_CHUNK_WORDS = 512;

/** Each register type may use what the other leaves of its allotment. */
export function defaultArea(configured: Counts): Counts {
  const spare3x = Math.max(0, DEFAULT_3X - configured['3x']);
  const spare4x = Math.max(0, DEFAULT_4X - configured['4x']);
  return {
    '0x': Math.min(configured['0x'], DEFAULT_DISCRETES),
    '1x': Math.min(configured['1x'], DEFAULT_DISCRETES),
    '3x': Math.min(configured['3x'], DEFAULT_3X + spare4x),
    '4x': Math.min(configured['4x'], nextMultipleOf16(DEFAULT_4X + spare3x)),
  };
}

export function everyScanArea(option: TransferOption, configured: Counts): Counts {
  if (option.kind === '12k-only') return defaultArea(configured);
  return option.kind === 'all' ? configured : option.everyScan;
}

/** Each type's additional data begins where its every-scan data ends, and goes in equal chunks of 512 words or more. */
function chunks(layout: Layout, everyScan: Counts, additional: Counts, scans: number): Run[][] {
  const cycle: Run[][] = [];
  for (const table of TABLES) {
    const start = layout.start[table] + wordsFor(table, everyScan[table]);
    const words = wordsFor(table, additional[table]);
    const size = Math.max(LEAST_CHUNK_WORDS, Math.ceil(words / scans));
    const end = start + words;
    for (let scan = 0, from = start; from < end; scan++, from += size) {
      (cycle[scan] ??= []).push({ from, to: Math.min(end, from + size) });
    }
  }
  return cycle;
}

/** The non-transfer area must lie within the 4x registers that travel on every scan. */
export function scheduleOf(layout: Layout, option: TransferOption, nonTransfer: NonTransferArea): Schedule {
  const area = everyScanArea(option, layout.counts);
  const { start, heapWords } = layout;
  const runOf = (table: Table): Run => ({ from: start[table], to: start[table] + wordsFor(table, area[table]) });
  const gap = start['4x'] + nonTransfer.first - 1;
  const regular = [
    runOf('0x'),
    runOf('1x'),
    runOf('3x'),
    { from: start.heap, to: start.heap + heapWords },
    { from: start['4x'], to: gap },
    { from: gap + nonTransfer.length, to: start['4x'] + area['4x'] },
  ];
  if (option.kind !== 'additional') return [regular];
  return chunks(layout, area, option.additional, option.scans).map((extra) => [...regular, ...extra]);
}
