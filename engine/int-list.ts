import { int } from './at';

/** A growing list of 32-bit integers, outside the garbage collector's heap. */
export class IntList {
  length = 0;
  private items = new Int32Array(256);

  push(value: number): void {
    if (this.length === this.items.length) {
      const larger = new Int32Array(this.length * 2);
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

  toArray(): Int32Array {
    return this.items.slice(0, this.length);
  }
}
