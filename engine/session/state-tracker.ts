import type { Facts, Model, Suite } from '../../models/contract';
import { allFit } from '../../models/vocabulary/facts';
import { at } from '../collections/at';
import type { JournalEntry } from '../journal-entry';
import type { Misfit } from '../judge/blame';
import type { Fit, Judge, Judgement } from '../judge/judge';
import type { Transient } from '../result';
import type { Applied } from '../system';
import { Excuses, type Excuse } from './excuses';
import type { Interlocks } from './interlocks';
import { LikeliestPath, type Move } from './likeliest-path';
import { fittingAmong, locateAgain, rolesIn, rolesOf, type Found, type UncertainState } from './locate';
import { describeMishaps, Mishaps } from './mishaps';
import { unknownState } from './nearest-state';
import type { OtherCause, OtherCauses } from './other-causes';
import { RetryPolicy } from './retry-policy';
import { StartState } from './start-state';

export type Stepped<S> =
  | { readonly kind: 'passed'; readonly facts: Facts; readonly judgement: Fit<S> }
  | { readonly kind: 'failed'; readonly facts: Facts; readonly judgement: Misfit<S> }
  /** `mayBeUnprompted`: the pair may have done by itself what another hand would explain. */
  | { readonly kind: 'inconclusive'; readonly reason: string; readonly mayBeUnprompted?: true };

export interface Judged<S> {
  readonly from: S;
  /** Undefined for the first look at the pair. */
  readonly event: string | undefined;
  /** After a misfit, the nearest state. */
  readonly to: S;
  readonly facts: Facts;
  readonly judgement: Judgement<S>;
  /** Whether the pair misfits in its roles, and not only in its flags. */
  readonly diverged: boolean;
  /** After a misfit, the changes of role that were seen on the way. */
  readonly transients?: readonly Transient[];
}

export interface Listener<S> {
  judged?(step: Judged<S>): void;
  /** A move is added to the likeliest path, or taken back. */
  moved?(move: Move<S>, change: 1 | -1): void;
  /** The pair is in this state, and no judged step led there. */
  placed?(state: S, how: 'found' | 'restarted'): void;
}

/** Draws every conclusion from the entries of a journal, so that a resumed run knows all that a live one knew. */
export class StateTracker<S> {
  steps = 0;
  cost = 0;
  /** Whether the last thing that happened was a restart. */
  isFresh = false;
  /** Set while the judge's states are only a guess. */
  uncertain: UncertainState<S> | undefined;
  /** Why the last look did not find the pair. */
  lost: string | undefined;
  /** Why nothing more may be sent to the rig, not even to put it back. */
  abandoned: string | undefined;
  /** The last event was withheld, since a role had changed by itself. That change is to be judged next. */
  hasUnpromptedChange = false;
  /** The state before the last event, where the pair was last known to be. */
  lastKnown: S;
  readonly mishaps: Mishaps<S>;
  readonly troubles = new RetryPolicy();
  readonly listeners: Listener<S>[] = [];
  readonly path = new LikeliestPath<S>((move, change) => {
    for (const listener of this.listeners) listener.moved?.(move, change);
  });
  private readonly excuses: Excuses<S>;
  /** The last step, if it was inconclusive and the pair has not been found since. */
  private unsettled: { readonly event: string; readonly otherHand: boolean } | undefined;

  constructor(
    private readonly model: Model<S>,
    private readonly judge: Judge<S>,
    private readonly interlocks: Interlocks<S>,
    private readonly otherCauses: OtherCauses<S>,
    public facts: Facts,
    private readonly suite?: Suite<S>,
    /** Nobody but the harness can touch a simulated pair. */
    isSimulated = false,
  ) {
    this.lastKnown = at(judge.states, 0);
    otherCauses.saw({ before: judge.states, facts });
    this.mishaps = new Mishaps(model, judge.pinned, isSimulated);
    this.excuses = new Excuses(model, judge, this.mishaps);
  }

  read(entry: JournalEntry): void {
    if (entry.kind === 'found') this.found(entry);
    else if (entry.kind === 'restarted') this.restarted();
    else if (entry.kind === 'step') this.stepped(entry.event, entry.applied);
  }

  /** The event may or may not have happened. */
  suspect(event: string | undefined, after: UncertainState<S>['after']): void {
    const later = event === undefined ? [] : this.judge.statesAfter(event);
    this.uncertain = { states: [...this.judge.states, ...later], after };
    this.judge.assume(this.uncertain.states);
    if (event === undefined) return;
    this.mishaps.advance([], [], { event, facts: {}, unconfirmed: true });
    this.excuses.mayYetHappen(event);
  }

  stepped(event: string, applied: Applied, interrupted = false): Stepped<S> {
    const { judge } = this;
    this.isFresh = false;
    this.steps++;
    const isAfterTheFact = this.hasUnpromptedChange;
    this.hasUnpromptedChange =
      applied.kind === 'inconclusive' && !!applied.unprompted && !this.uncertain && !!this.model.holds;
    if (!isAfterTheFact) this.cost += this.interlocks.infoOf(event).cost;
    if (!this.uncertain) this.lastKnown = at(judge.states, 0);
    if (applied.kind === 'inconclusive' && this.hasUnpromptedChange)
      return { kind: 'inconclusive', reason: applied.reason };
    if (applied.kind === 'inconclusive') return this.inconclusive(event, applied, interrupted);
    const { facts } = applied;
    this.facts = facts;
    if (this.uncertain) return this.unjudged(event, this.uncertain.after, 'The state before the step was not known.');
    this.excuses.beginStep();
    const before = judge.states;
    const judgement = judge.step(event, facts);
    const otherCause = judgement.fits ? undefined : this.otherCauses.explain({ before, event, facts }, judgement);
    if (otherCause) return this.explained(event, otherCause);
    if (judgement.fits) this.otherCauses.saw({ before, event, facts });
    this.troubles.doubt = this.otherCauses.doubt;
    const excuse = judgement.fits ? undefined : this.excuses.find(event, applied, judgement, isAfterTheFact);
    if (excuse) return this.excused(event, excuse);
    this.troubles.wentWell(event);
    if (!judgement.fits) return this.failed(event, applied, judgement);
    this.excuses.passed({ before, event });
    this.mishaps.advance(before, judge.states, { event, facts, unconfirmed: applied.unconfirmed });
    this.path.extend(before, event, judgement.survivors);
    const { candidate, state } = at(judgement.survivors, 0);
    this.tell({ from: at(before, candidate), event, to: state, facts, judgement, diverged: false });
    return { kind: 'passed', facts, judgement };
  }

  tell(step: Judged<S>): void {
    for (const listener of this.listeners) listener.judged?.(step);
  }

  private inconclusive(
    event: string,
    applied: Extract<Applied, { kind: 'inconclusive' }>,
    interrupted: boolean,
  ): Stepped<S> {
    const { reason, withheld, otherHand = false, giveUp } = applied;
    this.suspect(withheld ? undefined : event, this.uncertain?.after ?? 'trouble');
    this.unsettled = { event, otherHand };
    if (giveUp === 'rig') this.abandoned = reason;
    if (otherHand) this.troubles.note(event, reason);
    else if (!interrupted) {
      const spent = this.troubles.add(event, reason) ?? (giveUp && `The step ${event} was given up: ${reason}`);
      if (spent !== undefined) this.interlocks.giveUp(event, spent);
    }
    return { kind: 'inconclusive', reason };
  }

  private excused(event: string, { states, ...excuse }: Excuse<S>): Stepped<S> {
    if (states) this.place(states, 'found');
    else this.unjudged(event, 'resume', excuse.reason);
    this.troubles.leaveOpen(event, excuse.reason);
    return { kind: 'inconclusive', ...excuse };
  }

  private explained(event: string, { reason, ends }: OtherCause): Stepped<S> {
    this.troubles.leaveOpen(event, reason);
    if (ends === 'run') this.troubles.end(`At ${event}: ${reason}`);
    else this.interlocks.giveUp(event, reason);
    return this.unjudged(event, 'resume', reason);
  }

  private unjudged(event: string, after: UncertainState<S>['after'], reason: string): Stepped<S> {
    this.mishaps.advance([], [], { event, facts: this.facts });
    this.uncertain = { states: this.judge.statesAfter(event), after };
    this.judge.assume(this.uncertain.states);
    return { kind: 'inconclusive', reason };
  }

  /** A pair with the right roles and a wrong flag has not diverged, and the run goes on from the nearest state. */
  private failed(
    event: string,
    { facts, transients }: Extract<Applied, { kind: 'settled' }>,
    judgement: Misfit<S>,
  ): Stepped<S> {
    const { model, judge } = this;
    const { nearest } = judgement;
    const before = judge.states;
    const diverged = !allFit(facts, rolesOf(model, nearest));
    const places = before.map((state) => {
      const outcomes = model.refusal(state, event) === undefined ? model.step(state, event) : [];
      return outcomes.findIndex((outcome) => model.key(outcome.state) === model.key(nearest));
    });
    const candidate = places.findIndex((place) => place >= 0);
    const others = judge.statesAfter(event).filter((state) => diverged || allFit(facts, rolesOf(model, state)));
    judge.assume([nearest, ...others]);
    this.mishaps.suspect([]);
    if (diverged) this.uncertain = { states: judge.states, after: 'failure' };
    else this.path.extend(before, event, [{ state: nearest, candidate, outcome: at(places, candidate), taken: [] }]);
    if (judge.states.length > 1) this.path.cut();
    this.tell({ from: at(before, candidate), event, to: nearest, facts, judgement, diverged, transients });
    return { kind: 'failed', facts, judgement };
  }

  private found(entry: Found): void {
    const { model, unsettled } = this;
    const uncertain = this.uncertain ?? { states: this.judge.states, after: 'resume' };
    this.facts = entry.facts;
    const suspects = fittingAmong(model, uncertain.states, entry.facts, entry.setting);
    this.mishaps.advance([], suspects, { facts: entry.facts });
    if (suspects.length > 0) return this.place(suspects, 'found');
    const explanations = uncertain.after === 'failure' ? [] : this.mishaps.explainMove(uncertain.states, entry);
    const states =
      explanations.length > 0
        ? explanations.map(({ state }) => state)
        : locateAgain(model, entry, uncertain, this.suite);
    if (states.length === 0) {
      this.uncertain = uncertain;
      this.lost = unknownState(model, entry, this.suite);
      return;
    }
    const hasMoved = explanations.every(({ mishaps }) => mishaps.length > 0);
    if (unsettled && uncertain.after === 'trouble' && hasMoved) {
      const changes = new StartState(model, uncertain.states)
        .changes(states, rolesIn(entry.facts), 'should be')
        .join(' ');
      const cause = explanations.length > 0 ? `, as if ${describeMishaps(explanations)}` : '';
      const moved = `the pair moved with no event of this run${cause}. ${changes}`.trim();
      this.troubles[unsettled.otherHand ? 'note' : 'leaveOpen'](unsettled.event, moved);
    }
    this.mishaps.suspect([...this.mishaps.suspected, ...explanations]);
    this.place(states, 'found');
  }

  private restarted(): void {
    this.isFresh = true;
    this.steps++;
    this.cost += this.interlocks.restartCost;

    this.place([this.model.initial], 'restarted');
  }

  private place(states: readonly S[], how: 'found' | 'restarted'): void {
    this.uncertain = this.lost = this.unsettled = undefined;
    this.excuses.placed(how);
    this.hasUnpromptedChange = false;
    this.judge.assume(states);
    this.path.cut();
    for (const listener of this.listeners) listener.placed?.(at(states, 0), how);
  }
}
