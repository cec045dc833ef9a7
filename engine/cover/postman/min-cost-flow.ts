import { int, real } from '../../collections/at';
import { Heap } from '../../collections/heap';

/** Arcs without capacities. Costs are whole numbers from 0, so that sums compare exactly. */
export interface Arcs {
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly cost: Float64Array;
}

/** Lists the items 0, 1, 2… by their group: those of group g are `items[first[g]]` up to `items[first[g + 1]]`. */
export function grouped(groupOf: Int32Array, groups: number): { first: Int32Array; items: Int32Array } {
  const first = new Int32Array(groups + 1);
  for (let item = 0; item < groupOf.length; item++) {
    const after = int(groupOf, item) + 1;
    first[after] = int(first, after) + 1;
  }
  for (let group = 0; group < groups; group++) first[group + 1] = int(first, group + 1) + int(first, group);
  const next = first.slice();
  const items = new Int32Array(groupOf.length);
  for (let item = 0; item < groupOf.length; item++) {
    const group = int(groupOf, item);
    items[int(next, group)] = item;
    next[group] = int(next, group) + 1;
  }
  return { first, items };
}

/**
 * Minimum-cost flow by the primal-dual method: Dijkstra's search sets the potentials, and Dinic's blocking flows
 * then fill every cheapest path at once. A half-arc 2a runs along arc a, and 2a + 1 takes its flow back.
 */
class Solver {
  readonly flow: Int32Array;
  private readonly head: Int32Array;
  private readonly first: Int32Array;
  private readonly halves: Int32Array;
  /** The head and the cost of each of `halves`, so that a search reads them in a row. */
  private readonly heads: Int32Array;
  private readonly costs: Float64Array;
  private readonly potential: Float64Array;
  private readonly level: Int32Array;
  /** The half-arcs that lie on cheapest paths, in the manner of `first`, `halves` and `heads`. */
  private readonly firstTight: Int32Array;
  private readonly tight: Int32Array;
  private readonly tightHeads: Int32Array;
  private readonly queue: Int32Array;

  constructor(
    arcs: Arcs,
    private readonly supply: Int32Array,
  ) {
    const tail = new Int32Array(arcs.from.length * 2);
    this.head = new Int32Array(tail.length);
    for (let arc = 0; arc < arcs.from.length; arc++) {
      tail[2 * arc] = this.head[2 * arc + 1] = int(arcs.from, arc);
      tail[2 * arc + 1] = this.head[2 * arc] = int(arcs.to, arc);
    }
    ({ first: this.first, items: this.halves } = grouped(tail, supply.length));
    this.heads = new Int32Array(tail.length);
    this.costs = new Float64Array(tail.length);
    for (let place = 0; place < tail.length; place++) {
      const half = int(this.halves, place);
      this.heads[place] = int(this.head, half);
      this.costs[place] = real(arcs.cost, half >> 1) * (half & 1 ? -1 : 1);
    }
    this.flow = new Int32Array(arcs.from.length);
    this.potential = new Float64Array(supply.length);
    this.level = new Int32Array(supply.length);
    this.firstTight = new Int32Array(supply.length + 1);
    this.tight = tail;
    this.tightHeads = new Int32Array(tail.length);
    this.queue = new Int32Array(supply.length);
  }

  /** A search from the supplies opens a path to each demand, and one from the demands a path from each supply. */
  solve(): void {
    for (let way = 1; this.shiftPotentials(way); way = -way) {
      this.listTightArcs();
      while (this.layer()) this.block();
    }
  }

  private isOpen(half: number): boolean {
    return (half & 1) === 0 || int(this.flow, half >> 1) > 0;
  }

  /** Searches from the supplies if `way` is 1, and back from the demands if it is -1. False if they do not meet. */
  private shiftPotentials(way: number): boolean {
    const { supply, first, halves, heads, costs, potential } = this;
    const distance = new Float64Array(supply.length).fill(Infinity);
    const heap = new Heap();
    /** Nodes at the distance that is being searched. Most are reached at no cost, and so need no heap. */
    const near: number[] = [];
    let unmet = 0;
    for (let node = 0; node < supply.length; node++) {
      if (way * int(supply, node) < 0) unmet++;
      if (way * int(supply, node) <= 0) continue;
      distance[node] = 0;
      near.push(node);
    }
    const [goals, turn] = [unmet, way < 0 ? 1 : 0];
    let sofar = 0;
    while (unmet > 0 && (near.length > 0 || heap.size > 0)) {
      if (near.length === 0) sofar = heap.least;
      const node = near.pop() ?? heap.pop();
      if (sofar > real(distance, node)) continue;
      if (way * int(supply, node) < 0) unmet--;
      const own = real(potential, node);
      for (let place = int(first, node), end = int(first, node + 1); place < end; place++) {
        const next = int(heads, place);
        const slack = real(costs, place) + own - real(potential, next);
        const half = int(halves, place) ^ turn;
        // Only an arc without slack can have flow to take back.
        if (half & 1 && slack !== 0) continue;
        const total = sofar + way * slack;
        if (total >= real(distance, next) || !this.isOpen(half)) continue;
        distance[next] = total;
        if (slack === 0) near.push(next);
        else heap.push(total, next);
      }
    }
    for (let node = 0; node < supply.length; node++) {
      potential[node] = real(potential, node) + way * Math.min(real(distance, node), sofar);
    }
    return unmet < goals;
  }

  private listTightArcs(): void {
    const { first, halves, heads, costs, potential, firstTight, tight, tightHeads } = this;
    let count = 0;
    for (let node = 0; node < potential.length; node++) {
      const own = real(potential, node);
      for (let place = int(first, node), end = int(first, node + 1); place < end; place++) {
        if (real(costs, place) + own !== real(potential, int(heads, place))) continue;
        tightHeads[count] = int(heads, place);
        tight[count++] = int(halves, place);
      }
      firstTight[node + 1] = count;
    }
  }

  /** Numbers the nodes by the fewest tight arcs to a demand. False if no supply is among them. */
  private layer(): boolean {
    const { supply, level, firstTight, tight, tightHeads, queue } = this;
    let [queued, unmet] = [0, 0];
    for (let node = 0; node < supply.length; node++) {
      level[node] = int(supply, node) < 0 ? 0 : -1;
      if (int(supply, node) < 0) queue[queued++] = node;
      else if (int(supply, node) > 0) unmet++;
    }
    const supplies = unmet;
    for (let done = 0; done < queued && unmet > 0; done++) {
      const node = int(queue, done);
      for (let place = int(firstTight, node), end = int(firstTight, node + 1); place < end; place++) {
        const earlier = int(tightHeads, place);
        if (int(level, earlier) >= 0 || !this.isOpen(int(tight, place) ^ 1)) continue;
        level[earlier] = int(level, node) + 1;
        queue[queued++] = earlier;
        if (int(supply, earlier) > 0) unmet--;
      }
    }
    return unmet < supplies;
  }

  /** Sends each supply down the levels, until no such path is left. */
  private block(): void {
    const { supply, level, firstTight, tight, tightHeads, head } = this;
    const cursor = firstTight.slice();
    const path: number[] = [];
    for (let source = 0; source < supply.length; source++) {
      for (let node = source; int(supply, source) > 0 && int(level, source) > 0;) {
        if (int(supply, node) < 0) {
          this.send(source, node, path);
          node = source;
          path.length = 0;
          continue;
        }
        const below = int(level, node) - 1;
        const end = int(firstTight, node + 1);
        let place = below < 0 ? end : int(cursor, node);
        while (place < end && (int(level, int(tightHeads, place)) !== below || !this.isOpen(int(tight, place))))
          place++;
        cursor[node] = place;
        if (place < end) {
          path.push(int(tight, place));
          node = int(tightHeads, place);
        } else {
          level[node] = -1;
          const back = path.pop();
          if (back !== undefined) node = int(head, back ^ 1);
        }
      }
    }
  }

  private send(source: number, sink: number, path: readonly number[]): void {
    const { supply, flow } = this;
    let amount = Math.min(int(supply, source), -int(supply, sink));
    for (const half of path) if (half & 1) amount = Math.min(amount, int(flow, half >> 1));
    for (const half of path) flow[half >> 1] = int(flow, half >> 1) + (half & 1 ? -amount : amount);
    supply[source] = int(supply, source) - amount;
    supply[sink] = int(supply, sink) + amount;
  }
}

/**
 * The cheapest flow, by arc, that carries the supplies to the demands (negative supplies). They must sum to zero.
 * If some cannot be carried, `supply` is left holding them, and the flow need not be the cheapest.
 */
export function cheapestFlow(arcs: Arcs, supply: Int32Array): Int32Array {
  const solver = new Solver(arcs, supply);
  solver.solve();
  return solver.flow;
}
