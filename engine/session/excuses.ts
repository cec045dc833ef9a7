import type { Facts, Model } from '../../models/contract';
import { secondsOfHold } from '../../models/vocabulary/holds';
import { isAboutRoles, type Misfit } from '../judge/blame';
import type { Judge } from '../judge/judge';
import { statesAfter } from '../model/successors';
import type { Applied } from '../system';
import { fittingAmong } from './locate';
import { describeMishaps, type Mishaps } from './mishaps';

/** A command whose step was inconclusive may yet take effect. For so many steps that excuses a misfit. */
const STEPS_OF_DOUBT = 2;

export interface Excuse<S> {
  readonly reason: string;
  /** Where it leaves the pair. Omitted: the pair has to be looked for. */
  readonly states?: readonly S[];
  /** The pair may have done by itself what another hand would explain. */
  readonly mayBeUnprompted?: true;
}

interface Step<S> {
  readonly before: readonly S[];
  readonly event: string;
}

/** Finds what would explain a misfit as well as a fault: a slow pair, a late command, a slip or another hand. */
export class Excuses<S> {
  private doubt = { event: '', steps: 0 };
  private lateEffect: string | undefined;
  /** The last event, if it passed and the pair has only been held since. */
  private lastPassed: Step<S> | undefined;

  constructor(
    private readonly model: Model<S>,
    private readonly judge: Judge<S>,
    private readonly mishaps: Mishaps<S>,
  ) {}

  mayYetHappen(event: string): void {
    this.doubt = { event, steps: STEPS_OF_DOUBT };
  }

  /** Call it before each step is judged. */
  beginStep(): void {
    this.lateEffect = this.doubt.steps-- > 0 ? this.doubt.event : undefined;
  }

  passed(step: Step<S>): void {
    if (!this.isHold(step.event)) this.lastPassed = step;
  }

  placed(how: 'found' | 'restarted'): void {
    this.lastPassed = undefined;
    if (how === 'restarted') this.doubt.steps = 0;
  }

  /** `isAfterTheFact`: the change was noticed by chance, and so repeats nothing, however often it comes. */
  find(
    event: string,
    applied: Extract<Applied, { kind: 'settled' }>,
    misfit: Misfit<S>,
    isAfterTheFact: boolean,
  ): Excuse<S> | undefined {
    const slow = this.isHold(event) ? this.lateSettling(applied.facts) : undefined;
    this.lastPassed = undefined;
    return slow ?? this.mishap(event, applied, misfit, isAfterTheFact);
  }

  private isHold(event: string): boolean {
    return secondsOfHold(this.model, event) !== undefined;
  }

  /** A pair that moves on to another allowed outcome of the last event may only have been slow to get there. */
  private lateSettling(facts: Facts): Excuse<S> | undefined {
    const { model, judge, lastPassed } = this;
    if (!lastPassed || fittingAmong(model, judge.states, facts).length > 0) return undefined;
    const states = fittingAmong(model, statesAfter(model, lastPassed.before, lastPassed.event, judge.pinned), facts);
    const reason = `the pair moved on after it seemed to have settled from ${lastPassed.event}. If it is only slow, raise timeouts.holdMs`;
    return states.length > 0 ? { reason, states } : undefined;
  }

  private mishap(
    event: string,
    applied: Extract<Applied, { kind: 'settled' }>,
    { mismatches }: Misfit<S>,
    isAfterTheFact: boolean,
  ): Excuse<S> | undefined {
    const { judge, mishaps, lateEffect } = this;
    const { explanations, isRepeat } = mishaps.explainMisfit(judge.states, event, applied, mismatches, !isAfterTheFact);
    const fields = [...new Set(mismatches.map(({ field }) => field))].slice(0, 3).join(', ');
    if (explanations.length === 0) {
      if (isRepeat || lateEffect === undefined) return undefined;
      return { reason: `${fields} was not as expected, which may be a late effect of ${lateEffect}` };
    }
    mishaps.suspect(explanations);
    const what = this.isHold(event)
      ? `the pair moved with no event of this run (${fields})`
      : `${fields} was not as expected`;
    const isByHand = explanations.every((each) => each.mishaps.some(({ kind }) => kind === 'other hand'));
    return {
      reason: `${what}, as if ${describeMishaps(explanations)}. Keep other hands off the bench, and run again`,
      states: explanations.map(({ state }) => state),
      ...(isByHand && mismatches.some(({ field }) => isAboutRoles(field)) && { mayBeUnprompted: true }),
    };
  }
}
