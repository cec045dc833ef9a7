/** All that the live page shows. Times are milliseconds since 1970, and any text may be a user's. */
import type { Facts, OpenPoint, Reading, Requirement, Side } from '../../models/contract';
import type { Project } from '../../models/vocabulary/project';
import type { Mismatch, RunResult, Verdict } from '../result';
import type { TestHeading } from './operator';
import type { TestStatus } from './record';

export interface ShownPair extends Pick<RunResult['system'], 'name' | 'kind'> {
  readonly family: string;
  readonly project?: Project;
  /** The bench's own names, by the keys of `cables` in the rig file. */
  readonly cableNames?: Readonly<Partial<Record<string, string>>>;
}

/** The latest look at the pair. */
export interface Sight {
  readonly at: number;
  /** Only what was seen. */
  readonly facts: Facts;
  /** What silence or stale words suggest. */
  readonly inferred?: Facts;
  readonly contact?: Readonly<Record<Side, string>>;
}

/** What is known of the bench other than through the controllers. */
export interface BenchState {
  /** The cables that are out and the breakers that are off. */
  readonly pulled: readonly string[];
  /** Every other cable is known to be in, as it is of a simulated pair alone. */
  readonly isComplete: boolean;
  readonly setting?: Facts;
}

/** It lasts until the next begins. A role that is missing was not seen. */
export interface ShownPeriod {
  readonly from: number;
  readonly roles: Readonly<Partial<Record<Side, string>>>;
}

export interface ShownLine {
  readonly number: number;
  readonly at: number;
  readonly kind: 'event' | 'role' | 'info' | 'warning' | 'flag';
  readonly text: string;
  readonly status?: TestStatus;
  readonly reason?: string;
}

/** An event that a page may ask for. */
export interface Control {
  readonly event: string;
  readonly says: string;
  /** Why it is impossible now. */
  readonly refusal?: string;
}

export interface AllowedRoles {
  readonly roles: Readonly<Record<Side, string>>;
  readonly readings: readonly Reading[];
  /** The pair has shown this, or cannot be told from having done so. */
  readonly isTaken?: boolean;
}

/** What the manuals allow after one event, and whether the pair kept to it. */
export interface Explanation {
  readonly event: string;
  readonly says: string;
  readonly outcomes: readonly AllowedRoles[];
  readonly rules: readonly Requirement[];
  readonly openPoints: readonly OpenPoint[];
  /** Why there are no outcomes. */
  readonly unknown?: string;
  /** Once the pair has settled. Empty if it did what is allowed. */
  readonly mismatches?: readonly Mismatch[];
}

export interface ShownPrompt {
  readonly number: number;
  readonly kind: 'action' | 'question' | 'wait';
  readonly test?: TestHeading;
  readonly text: string;
  readonly field?: string;
  readonly expected?: string;
  readonly cables: readonly { readonly cable: string; readonly name: string; readonly move: 'pull' | 'plug' }[];
  readonly choices: readonly { readonly choice: string; readonly means: string }[];
}

/** A scenario, or a step of a run. */
export interface ShownResult {
  readonly number: number;
  readonly title: string;
  readonly status: TestStatus;
  readonly reason?: string;
}

export interface ShownProgress {
  readonly done: number;
  readonly total: number;
  /** What is in hand. */
  readonly doing?: string;
  /** A run has had no step in hand for a while, and waits for nobody. */
  readonly isPlanning?: boolean;
  readonly counts: Readonly<Partial<Record<TestStatus, number>>>;
  /** The latest, and the latest that failed or were inconclusive, oldest first. */
  readonly results: readonly ShownResult[];
}

export interface WatchFigures {
  /** The part of the time, from 0 to 1. */
  readonly redundancy: number;
  readonly switchovers: number;
  readonly warnings: number;
  readonly flags: number;
}

export interface Ending {
  readonly verdict?: Verdict;
  readonly text: string;
  readonly leftChanged?: readonly string[];
}

/** What only some commands have. */
export interface PanelParts {
  readonly bench?: BenchState;
  readonly controls?: readonly Control[];
  readonly explanation?: Explanation;
  readonly progress?: ShownProgress;
  readonly prompt?: ShownPrompt;
  /** Remarks and pauses are taken. */
  readonly hasOperator?: boolean;
  readonly figures?: WatchFigures;
}

export interface PanelState extends PanelParts {
  readonly command: 'serve' | 'run' | 'features' | 'watch';
  readonly startedAt: number;
  readonly now: number;
  /** Undefined until the pair has been opened. */
  readonly pair?: ShownPair;
  readonly sight?: Sight;
  /** Both oldest first. */
  readonly periods: readonly ShownPeriod[];
  readonly lines: readonly ShownLine[];
  readonly ending?: Ending;
}
