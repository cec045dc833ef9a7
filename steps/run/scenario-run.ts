import type { Mismatch, TraceStep } from '../../engine/result';
import type { Requirement } from '../../models/contract';
import { messageOf, withLeftChanged } from '../../models/vocabulary/errors';
import { FaultyScenario } from '../vocabulary/faulty-scenario';
import { refuseLostSteps, type WrittenStep } from '../vocabulary/instruction';
import { readScript, type Script } from '../vocabulary/script';
import type { Executor } from './executor';
import { ScenarioStop, type Status } from './scenario-stop';

export interface WrittenScenario {
  readonly file: string;
  /** Of the scenario, or of its row in an outline. */
  readonly line: number;
  readonly feature: string;
  readonly name: string;
  /** Without the `@`. */
  readonly tags: readonly string[];
  readonly steps: readonly WrittenStep[];
  /** Lines of the descriptions above it that begin with something like a step's keyword, without that word. */
  readonly stepLikeProse: readonly string[];
}

export interface ScenarioResult extends WrittenScenario {
  readonly family: string;
  /** The requirements among its tags. */
  readonly requirements: readonly Requirement[];
  readonly status: Status;
  readonly reason: string;
  /** The step at which it ended early, counted from 0. */
  readonly endedAt?: number;
  readonly mismatches: readonly Mismatch[];
  /** The events that lead from the model's initial state to where the trace begins. */
  readonly from: readonly string[];
  readonly trace: readonly TraceStep[];
}

/** The file and the line of the step at which the scenario ended early, or else of the scenario. */
export function spotOf({ file, line, steps, endedAt }: ScenarioResult): string {
  return `${file}:${steps[endedAt ?? -1]?.line ?? line}`;
}

/** One scenario, as Cucumber takes it step by step. */
export class ScenarioRun {
  private script?: Script;
  private done = 0;
  private stop?: ScenarioStop;
  private endedAt?: number;

  constructor(
    private readonly written: WrittenScenario,
    private readonly executor: Executor,
    private readonly waivers: Readonly<Record<string, string>> = {},
  ) {}

  /** Reads the whole scenario, and only then brings the pair to its start. */
  begin(): Promise<ScenarioStop | undefined> {
    return this.attempt(async () => {
      refuseLostSteps(this.executor.model, this.written.stepLikeProse);
      this.script = readScript(this.executor.model, this.written.steps);
      await this.executor.begin(this.script);
    });
  }

  next(): Promise<ScenarioStop | undefined> {
    return this.attempt(async () => {
      const act = this.script?.acts[this.done];
      if (act?.kind === 'event') await this.executor.apply(act.event);
      if (act?.kind === 'check') this.executor.check(act.condition, act.before);
      if (act?.kind === 'assumption') this.executor.assume(act.condition);
      this.done++;
    });
  }

  /** A scenario has passed only if each of its steps was performed, whatever Cucumber makes of it. */
  get result(): ScenarioResult {
    const { model, from, trace } = this.executor;
    const tags = this.written.tags.map((tag) => tag.toLowerCase());
    const requirements = tags.flatMap((tag) => model.rules.find(({ id }) => id.toLowerCase() === tag) ?? []);
    const unfinished = this.done < this.written.steps.length;
    const stop =
      this.stop ??
      (unfinished ? new ScenarioStop('faulty', 'It has an undefined step, or an ambiguous step.') : undefined);
    const waiver =
      stop?.status === 'not run' ? requirements.find(({ id }) => Object.hasOwn(this.waivers, id)) : undefined;
    return {
      ...this.written,
      family: model.family,
      requirements,
      status: waiver ? 'waived' : (stop?.status ?? 'passed'),
      reason: waiver ? `${waiver.id} is waived: ${this.waivers[waiver.id]}` : (stop?.message ?? ''),
      endedAt: this.stop ? this.endedAt : unfinished ? this.done : undefined,
      mismatches: stop?.mismatches ?? [],
      from: this.script ? from : [],
      trace: this.script ? trace : [],
    };
  }

  private async attempt(work: () => Promise<void>): Promise<ScenarioStop | undefined> {
    try {
      await work();
    } catch (error) {
      this.endedAt = error instanceof FaultyScenario ? error.step : this.done;
      const status = error instanceof FaultyScenario ? 'faulty' : 'inconclusive';
      this.stop =
        error instanceof ScenarioStop ? error : new ScenarioStop(status, messageOf(withLeftChanged(error, [])));
    }
    return this.stop;
  }
}
