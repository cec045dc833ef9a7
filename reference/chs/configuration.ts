import { COMMAND } from './registers';
import { type Counts, TABLES } from './state-ram';
import { everyScanArea, type NonTransferArea, type TransferOption } from './transfer-area';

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

function inSixteens(counts: Counts): boolean {
  return TABLES.every((table) => counts[table] % 16 === 0);
}

function isValidOption(option: TransferOption): boolean {
  if (option.kind === 'user-defined') return inSixteens(option.everyScan);
  if (option.kind !== 'additional') return true;
  const { everyScan, additional } = option;
  return inSixteens(everyScan) && inSixteens(additional) && TABLES.some((table) => additional[table] > 0);
}

/** A controller does not start with a configuration that breaks one of the lesson's limits. */
export function isValid({ counts, transfer, nonTransfer, commandRegister, cpuBits }: Configuration): boolean {
  const everyScan = everyScanArea(transfer, counts)['4x'];
  const last = nonTransfer.first + nonTransfer.length - 1;
  return (
    isValidOption(transfer) &&
    nonTransfer.length >= 4 &&
    nonTransfer.length <= LONGEST_NON_TRANSFER_AREA[cpuBits] &&
    Math.max(last, commandRegister) <= everyScan &&
    (commandRegister < nonTransfer.first || commandRegister > last)
  );
}
