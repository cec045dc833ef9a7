import { COMMAND } from './registers';
import { type Counts, TABLES } from './state-ram';
import type { NonTransferArea, TransferOption } from './transfer-area';

/** What is loaded into both controllers of a pair. */
export interface Configuration {
  readonly counts: Counts;
  readonly heapWords: number;
  readonly transfer: TransferOption;
  readonly nonTransfer: NonTransferArea;
  readonly commandRegister: number;
  /** The command register as it is loaded. A configuration extension brings this value back at every start. */
  readonly command: number;
  readonly cpuBits: 16 | 24;
}

/** The values on the lesson's screens. */
export const LADDER_CONFIGURATION: Configuration = {
  counts: { '0x': 1536, '1x': 512, '3x': 48, '4x': 1872 },
  heapWords: 0,
  transfer: { kind: '12k-only' },
  nonTransfer: { first: 10, length: 4 },
  commandRegister: 5,
  command: COMMAND.run.A | COMMAND.run.B,
  cpuBits: 24,
};

export const IEC_CONFIGURATION: Configuration = {
  ...LADDER_CONFIGURATION,
  heapWords: 55_000,
  transfer: { kind: 'all' },
};

const LONGEST_NON_TRANSFER_AREA = { 16: 255, 24: 8000 };

/** A controller does not start with these two mistakes. The lesson has more limits, which no event can break. */
export function isValid({ transfer, nonTransfer, cpuBits }: Configuration): boolean {
  if (transfer.kind === 'additional' && !TABLES.some((table) => transfer.additional[table] > 0)) return false;
  return nonTransfer.length <= LONGEST_NON_TRANSFER_AREA[cpuBits];
}
