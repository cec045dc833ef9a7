import type { Application, Words } from './application';
import { CHART_COUNT } from './application';

/** The values of an application's variables, in the order in which it declares them. Never changed in place. */
export type Values = readonly Words[];

export const DROP_COUNT = 2;
export const INITIAL_STEP = 0;

const INITIAL_STEPS: Words = new Array<number>(CHART_COUNT).fill(INITIAL_STEP);

/** One controller's data. */
export class Memory {
  /** %MW. Located, and so both exchanged and retained. */
  readonly words: Uint16Array;
  /** The first section's variables: retained, and not exchanged. */
  readonly own = new Uint16Array(256);
  readonly unretained = new Uint16Array(16);
  values: Values = [];
  /** The program counts its scans at both ends of the exchanged data, so a torn copy shows. */
  headCount = 0;
  tailCount = 0;
  /** The active step of each SFC chart. */
  steps = INITIAL_STEPS;
  /** The I/O image: a coil that the program holds on, an output word, and for each drop a sensor and that word wired back. */
  coil = false;
  output = 0;
  sensors: Words = new Array<number>(DROP_COUNT).fill(0);
  echoes: Words = new Array<number>(DROP_COUNT).fill(0);
  /** The time of day less the virtual time: its own, and the primary's as last received. */
  clockOffset = 0;
  primaryClockOffset = 0;

  constructor(wordCount: number) {
    this.words = new Uint16Array(wordCount);
  }

  coldStart(application: Application | undefined): void {
    this.words.fill(0);
    this.own.fill(0);
    this.unretained.fill(0);
    this.values = application?.variables.map(({ initial }) => initial) ?? [];
    this.headCount = this.tailCount = this.output = 0;
    this.steps = INITIAL_STEPS;
    this.coil = false;
  }

  warmStart(application: Application | undefined): void {
    const before = this.values;
    this.unretained.fill(0);
    this.values = application?.variables.map(({ initial, retained }, at) => (retained && before[at]) || initial) ?? [];
  }
}
