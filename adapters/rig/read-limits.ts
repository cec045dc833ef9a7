/** Why a device that answers does not let its map be read. */
import { type Address, formatAddress } from '../modbus/address';
import type { Reader } from '../modbus/reader';

export interface Span extends Pick<Address, 'table' | 'offset'> {
  readonly count: number;
}

/** The greatest number that passes, given that `passing` does and `failing` does not. */
async function lastPassing(passing: number, failing: number, passes: (n: number) => Promise<boolean>): Promise<number> {
  if (failing - passing <= 1) return passing;
  const middle = Math.floor((passing + failing) / 2);
  return (await passes(middle)) ? lastPassing(middle, failing, passes) : lastPassing(passing, middle, passes);
}

/** The rest of a sentence on the controller, if its memory ends too early or its path takes only short reads. */
export async function readLimit(
  reader: Reader,
  spans: readonly Span[],
  notation: 'iec' | 'modicon',
): Promise<string | undefined> {
  for (const { table, offset, count } of spans) {
    const reads = async (at: number, words = 1): Promise<boolean> =>
      (await reader.read(table, at, words)).kind === 'ok';
    const name = (at: number): string => formatAddress({ table, offset: at }, notation);
    const last = offset + count - 1;
    const end = await reader.read(table, last, 1, { retries: 0 });
    if (end.kind === 'exception' && (await reads(0))) {
      const ends = name(await lastPassing(0, last, reads));
      return `refuses the mapped registers: its memory ends at ${ends}, and the map needs ${name(last)}. Give the application more words, or move the map down.`;
    }
    if (end.kind !== 'ok') return undefined;
    if (await reads(offset, count)) continue;
    if (!(await reads(offset))) return undefined;
    const most = await lastPassing(1, count, (words) => reads(offset, words));
    return `is on a path that takes only short reads: at most ${most} words, and the ${count} from ${name(offset)} must be read at once. Raise the limit of the gateway, or use another path.`;
  }
  return undefined;
}
