import type { Requirement } from '../../models/contract';
import { messageOf, withLeftChanged } from '../../models/vocabulary/errors';
import { performOwnStep, type OwnCode } from '../plant/own-step';
import { PlantSteps } from '../plant/plant-steps';
import { FaultyScenario } from '../vocabulary/faulty-scenario';
import { refuseLostSteps } from '../vocabulary/instruction';
import { type Script } from '../vocabulary/script';
import type { Executor } from './executor';
import type { ScenarioResult, StepLog, WrittenScenario } from './scenario';
import { ScenarioStop } from './scenario-stop';
import { scriptForProject } from './script-for-project';
import { IF_IT_ARISES, isOfProcedure, TEST_STATUS } from './test-result';

export type { ScenarioResult, WrittenScenario };

/** The file and the line of the step at which the scenario ended early, or else of the scenario. */
export function spotOf({ file, line, steps, endedAt }: ScenarioResult): string {
  return `${file}:${steps[endedAt ?? -1]?.line ?? line}`;
}

/** One scenario, as Cucumber takes it step by step. Each method says why it ends there, if it does. */
export interface Steps {
  begin(): Promise<ScenarioStop | undefined>;
  /** `own`: the code of a user's own step. */
  next(own?: OwnCode): Promise<ScenarioStop | undefined>;
  /** After the last step that was taken. `failure`: what Cucumber has against the scenario. */
  end?(failure?: string): Promise<void>;
  readonly result: ScenarioResult;
}

export class ScenarioRun implements Steps {
  private script?: Script;
  private done = 0;
  private stop?: ScenarioStop;
  private endedAt?: number;
  private readonly log: StepLog[] = [];
  /** The checks that the rig could not see, and that a waiver let the scenario go past. The reason, by step. */
  private readonly waivedSteps = new Map<number, string>();
  private startedAt?: number;
  private stepStartedAt = Date.now();
  private readonly plant: PlantSteps;

  constructor(
    private readonly written: WrittenScenario,
    private readonly executor: Executor,
    private readonly waivers: Readonly<Record<string, string>> = {},
    /** Is given the result as soon as the pair has failed. Finding the pair again may take minutes more. */
    private readonly onFailure?: (result: ScenarioResult) => void,
  ) {
    this.plant = new PlantSteps(executor);
  }

  /** Reads the whole scenario, and only then brings the pair to its start. */
  async begin(): Promise<ScenarioStop | undefined> {
    this.startedAt = this.stepStartedAt = Date.now();
    const stop = await this.attempt(async () => {
      refuseLostSteps(this.executor.model, this.written.stepLikeProse);
      const script = scriptForProject(this.executor.model, this.written, this.requirements);
      this.plant.read(script, this.written.steps);
      this.script = {
        ...script,
        servesSeveral: this.requirements.length > 1,
        isOfProcedure: isOfProcedure(this.written),
      };
      await this.executor.begin(this.script, (failure) => this.onFailure?.(this.resultAt(failure, this.done)));
      await this.plant.sample();
    });
    if (stop && this.script) this.logStep([]);
    return stop;
  }

  async next(own?: OwnCode): Promise<ScenarioStop | undefined> {
    const { executor, done: at } = this;
    const [act, step] = [this.script?.acts[at], this.written.steps[at]];
    const stop = await this.attempt(async () => {
      if (act?.kind === 'event') await this.plant.apply(act.event);
      if (act?.kind === 'plant') await this.plant.perform(act.step, step?.keyword);
      if (act?.kind === 'own' && step) await performOwnStep(step, own, executor, this.plant);
      if (act && 'condition' in act) await executor.consult?.(act.condition);
      if (act?.kind === 'check') this.check(at, () => executor.check(act.condition, act.before));
      if (act?.kind === 'assumption') executor.assume(act.condition);
      if (at === this.written.steps.length - 1) this.demandEvidence();
      this.done++;
    });
    const isOfPlant = act?.kind === 'plant' || act?.kind === 'own';
    const isUnseen = isOfPlant || (act?.kind === 'event' && stop !== undefined && stop.status !== 'failed');
    this.logStep(act && 'condition' in act ? act.condition.flatMap(Object.keys) : isUnseen ? [] : ['A.role', 'B.role']);
    if (act?.kind === 'check' || (isOfPlant && step?.keyword === 'Then'))
      executor.operator?.showCheck(
        this.written.steps[at]?.text ?? '',
        TEST_STATUS[stop?.status ?? (this.waivedSteps.has(at) ? 'waived' : 'passed')],
      );
    return stop;
  }

  async end(failure?: string): Promise<void> {
    if (failure !== undefined) this.stop ??= new ScenarioStop('faulty', `A hook of your own failed: ${failure}`);
  }

  /** A scenario has passed only if each of its steps was performed, whatever Cucumber makes of it. */
  get result(): ScenarioResult {
    if (this.stop || this.done >= this.written.steps.length) return this.resultAt(this.stop, this.endedAt);
    return this.resultAt(new ScenarioStop('faulty', 'It has an undefined step, or an ambiguous step.'), this.done);
  }

  private get requirements(): Requirement[] {
    const { model, verified } = this.executor;
    const tags = this.written.tags.map((tag) => tag.toLowerCase());
    const rules = tags.flatMap((tag) => model.rules.find(({ id }) => id.toLowerCase() === tag) ?? []);
    const hasArisen = ({ id }: Requirement): boolean => this.stop?.status === 'failed' || verified?.has(id) === true;
    return rules.filter((rule) => !tags.includes(`${IF_IT_ARISES}${rule.id}`.toLowerCase()) || hasArisen(rule));
  }

  private resultAt(stop: ScenarioStop | undefined, endedAt: number | undefined): ScenarioResult {
    const { requirements, startedAt } = this;
    const { model, from, trace } = this.executor;
    const waiver = stop?.status === 'not run' ? this.waiverOf(requirements) : undefined;
    return {
      ...this.written,
      family: model.family,
      requirements,
      status: waiver ? 'waived' : (stop?.status ?? 'passed'),
      reason: waiver ?? stop?.message ?? [...this.waivedSteps.values()].at(-1) ?? '',
      endedAt,
      mismatches: stop?.mismatches ?? [],
      from: this.script ? from : [],
      trace: this.script ? trace : [],
      log: this.log,
      ...(startedAt && { startedAt: new Date(startedAt).toISOString(), durationMs: this.stepStartedAt - startedAt }),
    };
  }

  /** A scenario that has verified some requirements, and whose others are waived, goes on past what the rig cannot see. */
  private check(at: number, check: () => void): void {
    try {
      check();
    } catch (error) {
      const { requirements } = this;
      const isUnseen = error instanceof ScenarioStop && error.status === 'not run';
      const isOfUse = requirements.some(({ id }) => !Object.hasOwn(this.waivers, id));
      const waiver = isUnseen && isOfUse && this.waiverOf(requirements);
      if (!waiver) throw error;
      this.waivedSteps.set(at, waiver);
    }
  }

  /** One waiver does not excuse the other requirements of a scenario. */
  private waiverOf(requirements: readonly Requirement[]): string | undefined {
    const ids = requirements.map(({ id }) => id);
    const verified = ids.filter((id) => this.script && this.executor.verified?.has(id));
    const waived = ids.filter((id) => Object.hasOwn(this.waivers, id));
    if (waived.length === 0 || ids.some((id) => !waived.includes(id) && !verified.includes(id))) return undefined;
    const reasons = waived.map((id) => `${id} is waived: ${this.waivers[id]}`);
    return [...reasons, ...(verified.length > 0 ? [`Verified: ${verified.join(', ')}.`] : [])].join(' ');
  }

  /** A procedure claims the requirements among its tags, and its steps spell out only a part of what those demand. */
  private demandEvidence(): void {
    const { verified } = this.executor;
    const missing =
      isOfProcedure(this.written) && verified ? this.requirements.filter(({ id }) => !verified.has(id)) : [];
    if (missing.length === 0) return;
    const ids = missing.map(({ id }) => id).join(', ');
    throw new ScenarioStop(
      'not run',
      `Nothing went wrong, but the rig did not show all that is needed to verify ${ids}.`,
    );
  }

  private logStep(fields: readonly string[]): void {
    const { seen = {}, operator } = this.executor;
    const ofPair = Object.entries(seen).filter(([field]) => fields.includes(field));
    const observed = [...ofPair, ...Object.entries(this.plant.takeObserved())];
    const [began, now] = [this.stepStartedAt, Date.now()];
    this.stepStartedAt = now;
    const waiver = this.waivedSteps.get(this.log.length);
    this.log.push({
      ...(waiver !== undefined && { status: 'waived', reason: waiver }),
      at: new Date(began).toISOString(),
      durationMs: now - began,
      ...(observed.length > 0 && { observed: Object.fromEntries(observed) }),
      ...operator?.takeNotes(),
    });
  }

  private async attempt(work: () => Promise<void>): Promise<ScenarioStop | undefined> {
    try {
      await work();
    } catch (error) {
      this.endedAt = error instanceof FaultyScenario && !this.script ? error.step : this.done;
      const status = error instanceof FaultyScenario ? 'faulty' : 'inconclusive';
      this.stop =
        error instanceof ScenarioStop ? error : new ScenarioStop(status, messageOf(withLeftChanged(error, [])));
      // What follows a user's own step could not be held against the model beforehand.
      const acts = this.script?.acts.slice(0, this.done + 1) ?? [];
      const isUnread =
        acts.at(-1)?.kind === 'own' || (acts.at(-1)?.kind === 'event' && acts.at(-1)?.before.length === 0);
      if (this.stop.status === 'does not apply' && isUnread && acts.some(({ kind }) => kind === 'own'))
        this.stop = new ScenarioStop('not run', this.stop.message);
      // Each test of a procedure was agreed on, so one that is passed over keeps the procedure from passing.
      if (this.stop.status === 'does not apply' && isOfProcedure(this.written))
        this.stop = new ScenarioStop(
          'not run',
          `The procedure was written for another rig or project. ${this.stop.message}`,
        );
    }
    return this.stop;
  }
}
