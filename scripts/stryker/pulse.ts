const CALLS = 0;
const INSIDE = 1;

/** Runs code of a mutant. Only the time spent in such a call can make it count as hung. */
export type Watched = <T>(act: () => T) => T;

/** Shared between two threads: the killer's marks its calls into a mutant, and the supervisor's looks at them. */
export type Pulse = Int32Array;

export const newPulse = (): Pulse => new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));

export function enter(pulse: Pulse): void {
  Atomics.add(pulse, CALLS, 1);
  Atomics.store(pulse, INSIDE, 1);
}

export function leave(pulse: Pulse): void {
  Atomics.store(pulse, INSIDE, 0);
}

/** The number of the call that is under way. Undefined while the harness works: it loads and plans for seconds. */
export function callOf(pulse: Pulse): number | undefined {
  return Atomics.load(pulse, INSIDE) === 1 ? Atomics.load(pulse, CALLS) : undefined;
}
