import type { Value } from '../../models/contract';
import { at } from '../collections/at';
import { Heap } from '../collections/heap';
import type { Key } from '../collections/key-index';

export interface Exit<S> {
  readonly event: string;
  readonly cost: number;
  /** Every allowed outcome. */
  readonly states: readonly S[];
}

export interface SearchSpace<S> {
  key(state: S): Key;
  /** The events that may be applied in a state. */
  exits(state: S): Exit<S>[];
  /** 0 at the destination. Elsewhere it only steers the search. */
  distance(state: S): number;
  /** The names of the setting that are not as at the destination, with their values. */
  departures(state: S): [string, Value][];
}

/** The next event on the way back, and the most that the whole way may cost. At the destination there is no event. */
export interface Way {
  readonly event?: string;
  readonly cost: number;
}

interface Pending {
  readonly from: Key;
  readonly event: string;
  readonly cost: number;
  readonly keys: readonly Key[];
}

/**
 * The states that a search may expand: at first, and at least once others have run out. A bench in trouble has dead
 * ends everywhere, and its searches must not keep Ctrl-C waiting.
 */
const LIMITS = { sound: { most: 4000, least: 100 }, troubled: { most: 1000, least: 4 } };
/** A search this long has tried every event that might put a name of the setting back. */
const THOROUGH = 30;

/**
 * Decides from which states the pair surely comes back, whichever allowed outcome each step has. It searches on
 * demand, so it serves a state space of any size. A search that runs out answers "no way", which is the safe side.
 */
export class SafeReturn<S> {
  private readonly ways = new Map<Key, Way>();
  private readonly exhausted = new Set<Key>();
  /** Values of the setting that no event was found to put back, as `name=value`. */
  private readonly stuck = new Set<string>();
  private allowance: number;

  constructor(
    private readonly space: SearchSpace<S>,
    private readonly bench: keyof typeof LIMITS,
  ) {
    this.allowance = LIMITS[bench].most;
  }

  from(state: S): Way | undefined {
    const key = this.space.key(state);
    if (!this.ways.has(key) && !this.exhausted.has(key) && !this.isStuck(state)) this.search(state, key);
    return this.ways.get(key);
  }

  private isStuck(state: S): boolean {
    return this.stuck.size > 0 && this.space.departures(state).some((each) => this.stuck.has(each.join('=')));
  }

  /** A rig that has one dead end has it in thousands of states, and each would cost a whole search. */
  private learnStuck(start: S, met: readonly S[]): void {
    let stuck = this.space.departures(start);
    for (const state of met) {
      if (stuck.length === 0) return;
      const names = this.space.departures(state).map(([name]) => name);
      stuck = stuck.filter(([name]) => names.includes(name));
    }
    for (const each of stuck) this.stuck.add(each.join('='));
  }

  private search(start: S, startKey: Key): void {
    const { space, ways, exhausted } = this;
    const found: { readonly state: S; readonly key: Key; readonly depth: number }[] = [];
    const waiting = new Map<Key, Pending[]>();
    const heap = new Heap();
    const met: S[] = [];
    const meet = (state: S, depth: number): Key => {
      const key = space.key(state);
      if (!waiting.has(key)) met.push(state);
      if (ways.has(key) || exhausted.has(key) || waiting.has(key)) return key;
      const distance = space.distance(state);
      if (distance === 0) ways.set(key, { cost: 0 });
      else {
        waiting.set(key, []);
        heap.push(distance + depth, found.push({ state, key, depth }) - 1);
      }
      return key;
    };
    meet(start, 0);
    let expanded = 0;
    while (heap.size > 0 && !ways.has(startKey) && expanded++ < this.allowance) {
      const { state, key, depth } = at(found, heap.pop());
      const exits = space.exits(state).map(({ event, cost, states }) => {
        return { from: key, event, cost, keys: states.map((next) => meet(next, depth + 1)) };
      });
      for (const exit of exits) for (const next of exit.keys) waiting.get(next)?.push(exit);
      this.settle(exits, waiting);
    }
    if (ways.has(startKey)) return;
    exhausted.add(startKey);
    if (heap.size === 0) for (const { key } of found) if (!ways.has(key)) exhausted.add(key);
    if (heap.size === 0) return;
    const known = this.stuck.size;
    if (expanded > THOROUGH) this.learnStuck(start, met);
    this.allowance = Math.max(LIMITS[this.bench].least, this.stuck.size > known ? THOROUGH + 1 : 0, this.allowance / 2);
  }

  /** Gives a way to each state that has an exit whose outcomes all have one, the cheapest first. */
  private settle(exits: readonly Pending[], waiting: ReadonlyMap<Key, readonly Pending[]>): void {
    const ready: Pending[] = [];
    const heap = new Heap();
    const offer = (exit: Pending): void => {
      const cost = exit.cost + Math.max(...exit.keys.map((key) => this.ways.get(key)?.cost ?? Infinity));
      if (cost < Infinity) heap.push(cost, ready.push(exit) - 1);
    };
    exits.forEach(offer);
    while (heap.size > 0) {
      const cost = heap.least;
      const { from, event } = at(ready, heap.pop());
      if (this.ways.has(from)) continue;
      this.ways.set(from, { event, cost });
      waiting.get(from)?.forEach(offer);
    }
  }
}
