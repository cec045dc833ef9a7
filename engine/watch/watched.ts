import type { Facts, Model, Side } from '../../models/contract';
import { SIDES } from '../../models/vocabulary/sides';
import type { Readings, RunResult } from '../result';

/** One poll of both controllers, which are never read at the same instant. */
export interface Poll {
  /** Read from live words. */
  readonly facts: Facts;
  /** Concluded from silence or from stale words. A pulled cable looks the same, so these alone flag nothing. */
  readonly inferred: Facts;
  readonly contact: Readonly<Record<Side, 'live' | 'stale' | 'silent' | 'unsure'>>;
  /** Milliseconds that each live controller has run, from any origin, if it counts its scans. */
  readonly clock: Readonly<Partial<Record<Side, number>>>;
}

/** A pair that can be looked at and nothing more. */
export interface Watched {
  readonly name: string;
  readonly kind: RunResult['system']['kind'];
  /** How many times faster than the wall clock it runs. */
  readonly speed: number;
  read(): Promise<Poll>;
  /** What happened between two polls, by the pair's own counters. */
  measure(from: Poll, to: Poll): Facts;
  /** Whether it is wired and mapped as its description says. */
  probe(): Promise<readonly { readonly level: string; readonly says: string }[]>;
}

export type LogEntry = NonNullable<RunResult['log']>[number];

export interface WallClock {
  /** Milliseconds since 1970. It never goes back. */
  now(): number;
  pause(ms: number, signal?: AbortSignal): Promise<void>;
}

export interface WatchTimes {
  /** Device milliseconds for which a pair must stand still to be judged. */
  readonly holdMs: number;
  /** Device milliseconds for which a misfit must last to be flagged. */
  readonly settleMs: number;
  /** Device milliseconds that a controller is given to start, before anything is flagged. */
  readonly startMs: number;
}

export interface WatchOptions<S = unknown> extends WatchTimes {
  readonly model: Model<S>;
  readonly pair: Watched;
  readonly pinned?: Readings;
  /** Wall-clock milliseconds between polls. */
  readonly pollMs: number;
  /** Omitted: until `signal`. */
  readonly forMs?: number;
  readonly signal?: AbortSignal;
  readonly clock?: WallClock;
  onLog?(entry: LogEntry): void;
}

/** A poll with the wall-clock times between which it was made. */
export interface Look {
  readonly poll: Poll;
  readonly from: number;
  readonly to: number;
}

export function allOf({ facts, inferred }: Poll): Facts {
  return { ...inferred, ...facts };
}

export function isInSight({ contact }: Poll): boolean {
  return SIDES.some((side) => contact[side] === 'live');
}
