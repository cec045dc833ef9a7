/** The four reference types, in the order in which they lie in state RAM and travel to the standby. */
export const TABLES = ['0x', '1x', '3x', '4x'] as const;

export type Table = (typeof TABLES)[number];

/** How many references of each type. */
export type Counts = Readonly<Record<Table, number>>;

/** The width of one reference. Discretes are packed sixteen to a word. */
const BITS: Counts = { '0x': 1, '1x': 1, '3x': 16, '4x': 16 };

export function wordsFor(table: Table, references: number): number {
  return Math.ceil((references * BITS[table]) / 16);
}

export function nextMultipleOf16(count: number): number {
  return Math.ceil(count / 16) * 16;
}

/** Where each table begins in state RAM, and where the whole ends. The IEC heap follows the 3x registers. */
export interface Layout {
  readonly counts: Counts;
  readonly start: Readonly<Record<Table | 'heap', number>>;
  readonly heapWords: number;
  readonly words: number;
}

export function layOut(counts: Counts, heapWords: number): Layout {
  const inputs = wordsFor('0x', counts['0x']);
  const inputRegisters = nextMultipleOf16(inputs + wordsFor('1x', counts['1x']));
  const heap = inputRegisters + counts['3x'];
  const holding = nextMultipleOf16(heap + heapWords);
  const start = { '0x': 0, '1x': inputs, '3x': inputRegisters, heap, '4x': holding };
  return { counts, start, heapWords, words: holding + counts['4x'] };
}

/** One controller's state RAM. References count from 1, as in 400001. */
export class StateRam {
  readonly words: Uint16Array;

  constructor(readonly layout: Layout) {
    this.words = new Uint16Array(layout.words);
  }

  /** How many references of this type can be addressed. The heap is mapped to 3x registers. */
  size(table: Table): number {
    return this.layout.counts[table] + (table === '3x' ? this.layout.heapWords : 0);
  }

  read(table: Table, reference: number): number {
    const { at, shift, mask } = this.locate(table, reference);
    return ((this.words[at] ?? 0) & mask) >> shift;
  }

  write(table: Table, reference: number, value: number): void {
    const { at, shift, mask } = this.locate(table, reference);
    this.words[at] = ((this.words[at] ?? 0) & ~mask) | ((value << shift) & mask);
  }

  /** The word that holds a reference, and its bits in that word. */
  private locate(table: Table, reference: number): { at: number; shift: number; mask: number } {
    const bit = (reference - 1) * BITS[table];
    const shift = bit % 16;
    return { at: this.layout.start[table] + (bit >> 4), shift, mask: ((1 << BITS[table]) - 1) << shift };
  }
}
