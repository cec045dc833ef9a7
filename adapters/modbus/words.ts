/** Schneider controllers put the low word of a 32-bit value first; most others, the high word. */
export type WordOrder = 'low-first' | 'high-first';

/** The unsigned 32-bit value of two consecutive registers. */
export function joinWords(first: number, second: number, order: WordOrder): number {
  return order === 'low-first' ? second * 0x10000 + first : first * 0x10000 + second;
}

export function splitWords(value: number, order: WordOrder): [number, number] {
  const low = value & 0xffff;
  const high = value >>> 16;
  return order === 'low-first' ? [low, high] : [high, low];
}
