import { holdsBits } from '../../modbus/address';
import type { Signal } from '../../rig/file/rig';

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
