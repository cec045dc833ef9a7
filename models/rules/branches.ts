import type { Reading } from '../contract';

/** Makes the choices of one pass through a step, and notes where another pass could have chosen otherwise. */
export class Branch {
  readonly readings: Reading[] = [];
  private made = 0;

  constructor(
    private readonly script: readonly number[],
    private readonly untried: (readonly number[])[],
  ) {}

  /** Takes one of the readings of an open point. */
  reading<Name extends string>(point: string, names: readonly [Name, ...Name[]]): Name {
    const reading = names[this.pick(names.length)] ?? names[0];
    this.readings.push({ point, reading });
    return reading;
  }

  /** Takes one of two ways that no reading tells apart, such as either of two controllers with one designation. */
  either(): boolean {
    return this.pick(2) === 0;
  }

  private pick(count: number): number {
    const position = this.made++;
    const scripted = this.script[position];
    if (scripted !== undefined) return scripted;
    const taken = Array.from({ length: position }, (_, index) => this.script[index] ?? 0);
    for (let other = count - 1; other > 0; other--) this.untried.push([...taken, other]);
    return 0;
  }
}

const FIRST: readonly number[] = [];

/**
 * Runs a step once for every combination of the choices that it makes. The step starts afresh each time, so its
 * effects can be plain assignments, and the usual step, which has no choice, runs once.
 */
export function everyBranch<T>(step: (branch: Branch) => T): T[] {
  const untried: (readonly number[])[] = [];
  const results = [step(new Branch(FIRST, untried))];
  for (let script = untried.pop(); script; script = untried.pop()) results.push(step(new Branch(script, untried)));
  return results;
}
