/** A binary min-heap of integers, for the searches. */
export class Heap {
  private readonly priorities: number[] = [];
  private readonly items: number[] = [];

  get size(): number {
    return this.items.length;
  }

  /** The priority of the item that `pop` would return. */
  get least(): number {
    return this.priorities[0] ?? Infinity;
  }

  push(priority: number, item: number): void {
    const { priorities, items } = this;
    let place = items.length;
    while (place > 0) {
      const above = (place - 1) >> 1;
      if ((priorities[above] as number) <= priority) break;
      priorities[place] = priorities[above] as number;
      items[place] = items[above] as number;
      place = above;
    }
    priorities[place] = priority;
    items[place] = item;
  }

  pop(): number {
    const { priorities, items } = this;
    const [first, item, priority] = [items[0], items.pop(), priorities.pop()];
    if (first === undefined || item === undefined || priority === undefined) throw new RangeError('The heap is empty.');
    if (items.length === 0) return first;
    let place = 0;
    for (let below = 1; below < items.length; below = place * 2 + 1) {
      if (below + 1 < items.length && (priorities[below + 1] as number) < (priorities[below] as number)) below++;
      if ((priorities[below] as number) >= priority) break;
      priorities[place] = priorities[below] as number;
      items[place] = items[below] as number;
      place = below;
    }
    priorities[place] = priority;
    items[place] = item;
    return first;
  }
}
