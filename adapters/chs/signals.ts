import { holdsBits } from '../modbus/address';
import type { Reader } from '../modbus/reader';
import type { Trouble } from '../modbus/reply';
import type { Signal } from '../rig-file/rig';

export type Values<Name extends string> = Partial<Record<Name, number>>;

export type Reading<Name extends string> = { readonly kind: 'ok'; readonly values: Values<Name> } | Trouble;

const MOST_IN_A_REQUEST = 64;

export function hex(word = 0): string {
  return `0x${word.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** The bits of its register that a signal takes. */
export function maskOf({ table, bit, bits = 1 }: Signal): number {
  if (holdsBits(table)) return 1;
  return bit === undefined ? 0xffff : (2 ** bits - 1) << bit;
}

export function valueIn(word: number, signal: Signal): number {
  return ((word & maskOf(signal)) >> (signal.bit ?? 0)) ^ Number(signal.invert ?? false);
}

/** The word with this one-bit signal changed, and every other bit as it was. */
export function withBit(word: number, signal: Signal, on: boolean): number {
  return on === (signal.invert ?? false) ? word & ~maskOf(signal) : word | maskOf(signal);
}

/** Signals that lie close together are read in one request, so that they belong to one scan. */
export async function readSignals<Name extends string>(
  reader: Reader,
  signals: Partial<Record<Name, Signal>>,
  retries?: number,
): Promise<Reading<Name>> {
  const values: Values<Name> = {};
  let left = (Object.entries(signals) as [Name, Signal][]).sort(([, a], [, b]) => a.offset - b.offset);
  for (let first = left[0]; first; first = left[0]) {
    const { table, offset } = first[1];
    const block = left.filter(([, each]) => each.table === table && each.offset < offset + MOST_IN_A_REQUEST);
    const count = Math.max(...block.map(([, each]) => each.offset)) - offset + 1;
    const reply = await reader.read(table, offset, count, { retries });
    if (reply.kind !== 'ok') return reply;
    for (const [name, signal] of block) values[name] = valueIn(reply.value[signal.offset - offset] ?? 0, signal);
    left = left.filter((entry) => !block.includes(entry));
  }
  return { kind: 'ok', values };
}
