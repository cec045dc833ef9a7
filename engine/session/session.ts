import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Facts, Model, Suite } from '../../models/contract';
import { at } from '../collections/at';
import { Judge } from '../judge/judge';
import { Interlocks, type Blocker } from './interlocks';
import { locateAtStart, look, PairNotFound, type Found } from './locate';
import { ReadingCounts } from './reading-counts';

import { InternalError, isBug, messageOf, UsageError } from '../../models/vocabulary/errors';
import { secondsOfHold } from '../../models/vocabulary/holds';
import type { JournalEntry } from '../journal-entry';
import type { RunOptions } from '../options';
import { BUDGET_RAN_OUT } from '../result';
import type { Applied, System } from '../system';
import { rolesIn } from './locate';
import { describeMishaps } from './mishaps';
import { contradictedSetting, unknownState } from './nearest-state';
import { OtherCauses } from './other-causes';
import { StartState } from './start-state';
import { StateTracker, type Listener, type Stepped } from './state-tracker';

export interface SessionOptions<S> extends Pick<RunOptions<S>, 'model' | 'system' | 'pinned' | 'signal' | 'onEntry'> {
  /** The suite whose states are tried first when the pair is looked for. */
  readonly suite?: Suite<S>;
  /** The most rig time to spend, the way back included. */
  readonly budget?: number;
}

export type StepResult<S> = Stepped<S> | { readonly kind: 'refused'; readonly blocker: Blocker };

const OVER_BUDGET: Blocker = { kind: 'budget', reason: BUDGET_RAN_OUT };
const PAUSED: Blocker = { kind: 'rig', reason: 'A failure is being shortened.' };
const LOOKS = 3;
/** A simulated pair never waits, so without a pause no signal or timer would be served. */
const STEPS_BETWEEN_PAUSES = 256;

/** They only illustrate a failure, and would make up most of a journal. */
function withoutTransients(applied: Applied): Applied {
  if (applied.kind !== 'settled') return applied;
  const kept = { ...applied };
  delete kept.transients;
  return kept;
}

/** One open system with its judge. Every event that the engine applies passes through `step` and its interlocks. */
export class Session<S> {
  readonly model: Model<S>;
  readonly system: System;
  readonly judge: Judge<S>;
  readonly asFound: StartState<S>;
  readonly interlocks: Interlocks<S>;
  readonly tracker: StateTracker<S>;
  readonly readingCounts: ReadingCounts<S> = new ReadingCounts();
  /** While it is set the session counts as stopped, so that the plan returns to whoever executes it. */
  isPaused = false;
  /** A mistake of ours inside the adapter. It ends the run, but not the putting back. */
  bug: InternalError | undefined;
  /** Adds what only a person can see to what the system saw after an event. */
  consult: ((event: string, seen: Facts, signal?: AbortSignal) => Promise<Facts>) | undefined;
  /** Why the session takes no more steps, other than those that put the pair back. */
  private ended: Blocker | undefined;

  private constructor(
    private readonly options: SessionOptions<S>,
    found: Found,
    states: readonly S[],
  ) {
    const { model, system, pinned = {} } = options;
    [this.model, this.system] = [model, system];
    this.judge = new Judge(model, { pinned, states });
    this.asFound = new StartState(model, states);
    this.interlocks = new Interlocks(model, system, pinned, this.asFound);
    this.tracker = new StateTracker(
      model,
      this.judge,
      this.interlocks,
      new OtherCauses(model, pinned, system.kind),
      found.facts,
      options.suite,
      !!system.restart || !this.needsRestoring,
    );
    this.listen(this.readingCounts);
  }

  /** Looks at the pair, and does nothing to it. To resume, give the first entry of the journal. */
  static async open<S>(options: SessionOptions<S>, first?: Found): Promise<Session<S>> {
    const { model, system, suite } = options;
    for (let looks = 1; ; looks++) {
      try {
        const found = first ?? (await look(system));
        const states = locateAtStart(model, system, found, suite);
        // A simulated pair starts in the initial state by contract, so there a misfit is the judge's business.
        if (states.length === 0 && !system.restart) {
          const why = unknownState(model, found, suite);
          const contradiction = looks >= LOOKS && contradictedSetting(model, found, suite);
          throw contradiction ? new UsageError(`${contradiction} ${why}`) : new PairNotFound(why);
        }
        if (!first) options.onEntry?.(found);
        return new Session(options, found, states.length > 0 ? states : [model.initial]);
      } catch (error) {
        if (!(error instanceof PairNotFound) || looks >= LOOKS || options.signal?.aborted) throw error;
      }
    }
  }

  /** The likeliest state. */
  get state(): S {
    return at(this.judge.states, 0);
  }

  /** What was last observed. */
  get facts(): Facts {
    return this.tracker.facts;
  }

  get steps(): number {
    return this.tracker.steps;
  }

  get cost(): number {
    return this.tracker.cost;
  }

  /** Why no step at all may be taken. */
  get stopped(): Blocker | undefined {
    if (this.isPaused) return PAUSED;
    if (this.options.signal?.aborted) return { kind: 'trouble', reason: 'The run was interrupted.' };
    const reason = this.bug?.message ?? this.tracker.abandoned ?? this.tracker.lost ?? this.tracker.troubles.exhausted;
    return this.ended ?? (reason === undefined ? undefined : { kind: 'trouble', reason });
  }

  stop(why: Blocker): void {
    this.ended ??= why;
  }

  listen(listener: Listener<S>): void {
    this.tracker.listeners.push(listener);
  }

  /** Why the event may not be applied now. It must be possible and safe in every candidate state. */
  blocker(event: string): Blocker | undefined {
    const { judge, interlocks, stopped } = this;
    if (stopped) return stopped;
    const { cost } = interlocks.infoOf(event);
    const reason = judge.refusal(event);
    if (reason !== undefined) return { kind: 'impossible', reason };
    for (const state of judge.states) {
      const blocker = interlocks.blocker(state, event);
      if (blocker) return blocker;
    }
    for (const explanation of this.tracker.mishaps.suspected) {
      const { state } = explanation;
      const hazard = this.model.refusal(state, event) === undefined && interlocks.hazardBlocker(state, event);
      if (hazard) return { ...hazard, reason: `It may be that ${describeMishaps([explanation])}. ${hazard.reason}` };
    }
    const { budget } = this.options;
    if (budget === undefined) return undefined;
    const back = this.needsRestoring ? judge.statesAfter(event).map((state) => interlocks.costOfWayBack(state)) : [];
    return this.cost + cost + Math.max(0, ...back) > budget ? OVER_BUDGET : undefined;
  }

  get hasBudget(): boolean {
    return this.options.budget !== undefined;
  }

  /** A reference is thrown away after the run. */
  get needsRestoring(): boolean {
    return this.system.kind !== 'reference';
  }

  async step(event: string): Promise<StepResult<S>> {
    const blocker = this.blocker(event);
    if (blocker) return { kind: 'refused', blocker };
    const result = await this.force(event, this.options.signal);
    if (this.bug) throw this.bug;

    return result;
  }

  /** A step whose safety the caller has seen to. It is for putting the pair back, which nothing may stop. */
  async force(event: string, signal?: AbortSignal): Promise<Stepped<S>> {
    const { model, tracker } = this;
    const result = await this.attempt(event, signal, secondsOfHold(model, event));
    const [hold] = model.holds ?? [];
    if (!tracker.hasUnpromptedChange || !hold) return result;
    // The time since the last step is judged as a hold that is over already.
    const judged = await this.attempt(hold.name, signal, 0);
    return judged.kind === 'passed' ? result : judged;
  }

  /** Applies the event or, given seconds, holds the pair for that long. */
  private async attempt(event: string, signal?: AbortSignal, seconds?: number): Promise<Stepped<S>> {
    const { judge, options, system, tracker } = this;
    if (this.steps % STEPS_BETWEEN_PAUSES === STEPS_BETWEEN_PAUSES - 1) await nextTurn();
    options.onEntry?.({ kind: 'intent', at: Date.now(), event });
    let applied: Applied;
    try {
      const fits = (observed: Facts): boolean => judge.fits(event, observed);
      // A pair that fits no state is as it was last seen, whatever the nearest state predicts.
      const before = tracker.lost === undefined ? judge.before : { ...judge.before, ...rolesIn(tracker.facts) };
      const expectation = { fits, before, isUnjudged: tracker.uncertain !== undefined, signal };
      applied = await (seconds !== undefined && system.hold
        ? system.hold(seconds, expectation)
        : system.apply(event, expectation));
      if (applied.kind === 'settled' && this.consult)
        applied = { ...applied, facts: await this.consult(event, applied.facts, signal) };
    } catch (error) {
      applied = { kind: 'inconclusive', reason: messageOf(error) };
      if (isBug(error)) this.bug ??= new InternalError(error);
    }
    options.onEntry?.({ kind: 'step', at: Date.now(), event, applied: withoutTransients(applied) });
    const result = tracker.stepped(event, applied, signal?.aborted);
    if (tracker.uncertain) await this.findAgain();
    return result;
  }

  /** Puts a simulated pair into the initial state. False if the system cannot, or the budget does not allow it. */
  async restart(): Promise<boolean> {
    if (!this.system.restart) return false;
    if (this.cost + this.interlocks.restartCost > (this.options.budget ?? Infinity)) {
      this.stop(OVER_BUDGET);
      return false;
    }
    await this.system.restart();
    this.record({ kind: 'restarted', at: Date.now() });
    return true;
  }

  /** Reads the pair until it is found in some state of the model. Failing that, the session is stopped. */
  async findAgain(): Promise<void> {
    const { tracker } = this;
    if (tracker.uncertain?.after !== 'trouble' && (await this.restart())) return;
    for (let looks = 0; looks < LOOKS && tracker.uncertain; looks++) {
      try {
        this.record(await look(this.system));
      } catch (error) {
        if (!(error instanceof PairNotFound)) throw error;
        [tracker.lost, tracker.facts] = [error.message, {}];
      }
    }
    if (tracker.uncertain) await this.restart();
  }

  private record(entry: JournalEntry): void {
    this.options.onEntry?.(entry);
    this.tracker.read(entry);
  }
}
