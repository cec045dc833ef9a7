import { real } from './at';

export type Key = number | string;

/** Numbers the keys of states in the order of their arrival. A `Map` would box every key above 2^31. */
export class KeyIndex {
  size = 0;
  /** Open addressing. A slot is an id plus one, so that 0 is empty, and then its key: one read of memory gets both. */
  private slots = new Float64Array(2048);
  private readonly texts = new Map<string, number>();

  /** The id of the key, or -1. */
  find(key: Key): number {
    return typeof key === 'string' ? (this.texts.get(key) ?? -1) : (real(this.slots, this.slotOf(key)) | 0) - 1;
  }

  /** Gives the next id to a key that has none. */
  add(key: Key): number {
    if (typeof key === 'string') this.texts.set(key, this.size);
    else {
      if (this.size * 4 >= this.slots.length) this.grow();
      this.put(key, this.size + 1);
    }
    return this.size++;
  }

  private put(key: number, content: number): void {
    const slot = this.slotOf(key);
    this.slots[slot] = content;
    this.slots[slot + 1] = key;
  }

  private slotOf(key: number): number {
    const { slots } = this;
    const mask = slots.length - 2;
    let hash = Math.imul((key | 0) ^ Math.imul((key / 0x1_0000_0000) | 0, 0x9e3779b1), 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 15), 0xc2b2ae35);
    let slot = (hash ^ (hash >>> 16)) & mask;
    while (real(slots, slot) !== 0 && real(slots, slot + 1) !== key) slot = (slot + 2) & mask;
    return slot;
  }

  private grow(): void {
    const { slots } = this;
    let length = slots.length * 2;
    while (length <= this.size * 4) length *= 2;
    this.slots = new Float64Array(length);
    for (let slot = 0; slot < slots.length; slot += 2) {
      if (real(slots, slot) !== 0) this.put(real(slots, slot + 1), real(slots, slot));
    }
  }
}
