import type { Readings, TraceStep } from '../../engine/result';
import { traceStepOf } from '../../engine/session/history';
import type { Facts, Model } from '../../models/contract';
import { valuesOf } from '../../models/vocabulary/facts';
import { SIDES } from '../../models/vocabulary/sides';
import { after, allowedBy, claimsOf, possibly, surely, type Branch } from '../vocabulary/branches';
import type { Condition } from '../vocabulary/phrases';
import type { Script } from '../vocabulary/script';
import type { Executor } from './executor';
import { describeFacts, mismatchesOf } from './mismatches';
import { ScenarioStop } from './scenario-stop';

/** Each alternative of a condition on its own: a row, and within a row each word of an "x or y". */
function alternativesOf(condition: Condition): Facts[] {
  return condition.flatMap((row) => {
    const choices = Object.entries(row).flatMap(([field, fact]) =>
      valuesOf(fact).length > 1 ? valuesOf(fact).map((value) => ({ ...row, [field]: value })) : [],
    );
    return choices.length > 0 ? choices : [row];
  });
}

/** Performs scenarios on the model itself, down every branch at once: is the scenario exactly what the manuals allow? */
export class OnModel implements Executor {
  from: readonly string[] = [];
  trace: TraceStep[] = [];
  readonly totals = { steps: 0, cost: 0, readings: {} };
  private branches: readonly Branch[] = [];

  constructor(
    readonly model: Model,
    private readonly pinned: Readings = {},
  ) {}

  async begin({ start }: Script): Promise<void> {
    [this.from, this.trace] = [start.events, []];
    this.branches = [{ state: start.state, fired: [] }];
  }

  async apply(event: string): Promise<void> {
    const { model } = this;
    this.branches = after(model, this.branches, event, this.pinned);
    const [first] = this.branches;
    if (!first) throw new ScenarioStop('does not apply', `Under the pinned readings, ${event} is impossible here.`);
    const [roleA, roleB] = SIDES.map((side) => [
      ...new Set(this.branches.map(({ state }) => model.roleOf(state, side))),
    ]);
    this.trace.push(traceStepOf(model, { event, state: first.state, roleA, roleB }));
    this.totals.steps++;
  }

  check(condition: Condition): void {
    const allowed = this.branches.flatMap((branch) => this.allowedAt(branch));
    const stray = allowed.find((facts) => !surely(facts, condition));
    if (stray) {
      const fields = condition.flatMap(Object.keys);
      throw new ScenarioStop(
        'failed',
        `The model allows what the step does not: ${describeFacts(stray, fields)}.`,
        mismatchesOf(stray, condition),
      );
    }
    if (Object.keys(this.pinned).length > 0) return;
    const idle = alternativesOf(condition).find((listed) => !allowed.some((facts) => possibly(facts, [listed])));
    if (idle) throw new ScenarioStop('failed', `The step allows what the model does not: ${describeFacts(idle)}.`);
  }

  assume(condition: Condition): void {
    this.branches = this.branches.filter((one) => this.allowedAt(one).some((facts) => possibly(facts, condition)));
    if (this.branches.length === 0) throw new ScenarioStop('does not apply', 'The pinned readings rule this out.');
  }

  async close(): Promise<readonly string[]> {
    return [];
  }

  private allowedAt(branch: Branch): Facts[] {
    return allowedBy(claimsOf(this.model, branch), this.pinned);
  }
}
