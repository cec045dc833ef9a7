import { int, real } from './at';

export type Key = number | string;

/** Numbers the keys of states in the order of their arrival. A `Map` would box every key above 2^31. */
export class KeyIndex {
  size = 0;
  /** Open addressing. A slot holds its id plus one, so that 0 is empty. */
  private ids = new Int32Array(1024);
  private keys = new Float64Array(1024);
  private readonly texts = new Map<string, number>();

  /** The id of the key, or -1. */
  find(key: Key): number {
    return typeof key === 'string' ? (this.texts.get(key) ?? -1) : int(this.ids, this.slotOf(key)) - 1;
  }

  /** Gives the next id to a key that has none. */
  add(key: Key): number {
    if (typeof key === 'string') this.texts.set(key, this.size);
    else {
      if (this.size * 2 >= this.ids.length) this.grow();
      this.put(key, this.size + 1);
    }
    return this.size++;
  }

  private put(key: number, content: number): void {
    const slot = this.slotOf(key);
    this.ids[slot] = content;
    this.keys[slot] = key;
  }

  private slotOf(key: number): number {
    const { ids, keys } = this;
    const mask = ids.length - 1;
    let hash = Math.imul((key | 0) ^ Math.imul((key / 2 ** 32) | 0, 0x9e3779b1), 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 15), 0xc2b2ae35);
    let slot = (hash ^ (hash >>> 16)) & mask;
    while (int(ids, slot) !== 0 && real(keys, slot) !== key) slot = (slot + 1) & mask;
    return slot;
  }

  private grow(): void {
    const { ids, keys } = this;
    let length = ids.length * 2;
    while (length <= this.size * 2) length *= 2;
    this.ids = new Int32Array(length);
    this.keys = new Float64Array(length);
    ids.forEach((content, slot) => {
      if (content !== 0) this.put(real(keys, slot), content);
    });
  }
}
