import { int } from './at';

/** A growing list of 32-bit integers, outside the garbage collector's heap. */
export class IntList {
  length = 0;
  private items = new Int32Array(256);

  push(value: number): void {
    if (this.length === this.items.length) {
      // Pages that are never written take no memory, so growing by much costs only addresses, and saves copying.
      const larger = new Int32Array(this.length * (this.length < 2 ** 22 ? 8 : 2));
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = value;
  }

  get(index: number): number {
    return int(this.items, index);
  }

  set(index: number, value: number): void {
    this.items[index] = value;
  }

  /** A view, not a copy. */
  toArray(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}
