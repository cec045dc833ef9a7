import type { Operator } from '../../engine/contracts/operator';
import type { Plant, VariableInfo } from '../../engine/contracts/plant';
import type { Readings, RunResult, TraceStep } from '../../engine/result';
import type { Facts, Model, Side } from '../../models/contract';
import type { Branch } from '../vocabulary/branches';
import type { Condition } from '../vocabulary/phrases';
import type { Script } from '../vocabulary/script';
import type { ScenarioStop } from './scenario-stop';

/** A dry run. Nothing is read or written, and no code of the user's is run. */
export interface Rehearsal {
  readonly plant?: Pick<Plant, 'variables' | 'cannotTimeClient'>;
  onWrite(says: string): void;
}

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
    readonly choices?: Pick<RunResult, 'choices' | 'declined'>;
    readonly settingChecks?: RunResult['settingChecks'];
    readonly unconfirmed?: readonly string[];
    /** Steps that had to be tried again, and why the run cannot pass though they then went well. */
    readonly troubles?: RunResult['troubles'];
    readonly incomplete?: string;
  };
  /** What was last seen. The model, which goes down every branch, has no such thing. */
  readonly seen?: Facts;
  /** The requirements that the judge has verified in the scenario in hand. */
  readonly verified?: ReadonlySet<string>;
  readonly operator?: Operator;
  readonly plant?: Plant;
  readonly rehearsal?: Rehearsal;
  readonly signal?: AbortSignal;
  /** Writes a variable on the primary, and has `close` put it back. */
  setVariable?(variable: VariableInfo, bits: number): Promise<{ side: Side } | { reason: string }>;
  /** Brings the pair to the scenario's starting state. `onFailure` hears of a misfit at once, long before it is thrown. */
  begin(script: Script, onFailure?: (stop: ScenarioStop) => void): Promise<void>;
  /** Asks the operator for the fields of a condition that only a person can see. */
  consult?(condition: Condition): Promise<void>;
  apply(event: string): Promise<void>;
  /** `allowed` holds the states that the model allows here, if the pair started where the Givens say. */
  check(condition: Condition, allowed: readonly Branch[]): void;
  assume(condition: Condition): void;
  /** Puts the pair back and releases it. Returns one sentence for each thing that it had to leave changed. */
  close(): Promise<readonly string[]>;
}
