import type { Readings, RunResult, TraceStep } from '../../engine/result';
import type { Model } from '../../models/contract';
import type { Branch } from '../vocabulary/branches';
import type { Condition } from '../vocabulary/phrases';
import type { Script } from '../vocabulary/script';

/** What scenarios are performed on, one after another. Each method throws `ScenarioStop` if the scenario cannot go on. */
export interface Executor {
  readonly model: Model;
  /** The events that lead from the model's initial state to where the trace begins. */
  readonly from: readonly string[];
  /** The events of the scenario in hand. */
  readonly trace: readonly TraceStep[];
  /** Over all scenarios so far. */
  readonly totals: {
    readonly steps: number;
    readonly cost: number;
    readonly readings: Readings;
    readonly unconfirmed?: readonly string[];
    /** Steps that had to be tried again, and why the run cannot pass though they then went well. */
    readonly troubles?: RunResult['troubles'];
    readonly incomplete?: string;
  };
  /** Brings the pair to the scenario's starting state. */
  begin(script: Script): Promise<void>;
  apply(event: string): Promise<void>;
  /** `allowed` holds the states that the model allows here, if the pair started where the Givens say. */
  check(condition: Condition, allowed: readonly Branch[]): void;
  assume(condition: Condition): void;
  /** Puts the pair back and releases it. Returns one sentence for each thing that it had to leave changed. */
  close(): Promise<readonly string[]>;
}
