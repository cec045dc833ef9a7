import type { Readings, TraceStep } from '../../engine/result';
import type { Facts, Model } from '../../models/contract';
import { SIDES } from '../../models/vocabulary/sides';
import type { Prospect } from '../foresight/prospects';
import { after, allowedBy, claimsOf, possibly, surely } from '../foresight/prospects';
import type { Condition } from '../vocabulary/phrases';
import type { Script } from '../vocabulary/script';
import { valuesOf } from '../vocabulary/values';
import type { Executor } from './executor';
import { saying } from './executor';
import { describeFacts, mismatchesOf } from './mismatches';
import { ScenarioStop } from './scenario-stop';

/** Each alternative of a condition on its own: a row, and within a row each word of an "x or y". */
function singled(condition: Condition): Facts[] {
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
  private prospects: readonly Prospect[] = [];

  constructor(
    readonly model: Model,
    private readonly pinned: Readings = {},
  ) {}

  async begin({ start }: Script): Promise<void> {
    [this.from, this.trace] = [start.events, []];
    this.prospects = [{ state: start.state, fired: [] }];
  }

  async apply(event: string): Promise<void> {
    const { model } = this;
    this.prospects = after(model, this.prospects, event, this.pinned);
    const [first] = this.prospects;
    if (!first) throw new ScenarioStop('does not apply', `Under the pinned readings, ${event} is impossible here.`);
    const [A, B] = SIDES.map((side) => [...new Set(this.prospects.map(({ state }) => model.roleOf(state, side)))]);
    this.trace.push({ event, says: saying(model, event), roles: { A, B }, setting: model.setting(first.state) });
    this.totals.steps++;
  }

  check(condition: Condition): void {
    const allowed = this.prospects.flatMap((prospect) => this.allowedAt(prospect));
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
    const idle = singled(condition).find((listed) => !allowed.some((facts) => possibly(facts, [listed])));
    if (idle) throw new ScenarioStop('failed', `The step allows what the model does not: ${describeFacts(idle)}.`);
  }

  assume(condition: Condition): void {
    this.prospects = this.prospects.filter((one) => this.allowedAt(one).some((facts) => possibly(facts, condition)));
    if (this.prospects.length === 0) throw new ScenarioStop('does not apply', 'The pinned readings rule this out.');
  }

  async close(): Promise<readonly string[]> {
    return [];
  }

  private allowedAt(prospect: Prospect): Facts[] {
    return allowedBy(claimsOf(this.model, prospect), this.pinned);
  }
}
