import type { Facts, Model, Suite } from '../models/contract';
import { at } from './at';
import type { Misfit } from './blame';
import { allFit } from '../models/vocabulary/facts';
import { rolesOf } from './find-pair';
import type { Interlocks } from './interlocks';
import type { Fit, Judge, Judgement } from './judge';
import { locateAgain, unknownState, type Found, type Suspicion } from './locate';
import type { JournalEntry } from './run-options';
import type { Applied } from './system';
import { Trail, type Move } from './trail';
import { Troubles } from './troubles';

export type Stepped<S> =
  | { readonly kind: 'passed'; readonly facts: Facts; readonly judgement: Fit<S> }
  | { readonly kind: 'failed'; readonly facts: Facts; readonly judgement: Misfit<S> }
  | { readonly kind: 'inconclusive'; readonly reason: string };

export interface Judged<S> {
  readonly from: S;
  /** Undefined for the first look at the pair. */
  readonly event: string | undefined;
  /** After a misfit, the nearest state. */
  readonly to: S;
  readonly facts: Facts;
  readonly judgement: Judgement<S>;
  /** Whether the pair has left the model's course: it misfits, and not only in its flags. */
  readonly astray: boolean;
}

export interface Listener<S> {
  judged?(step: Judged<S>): void;
  /** A move is added to the story of the run, or taken back. */
  moved?(move: Move<S>, change: 1 | -1): void;
  /** The pair is in this state, and no judged step led there. */
  placed?(state: S, how: 'found' | 'restarted'): void;
}

/** A command whose step was inconclusive may yet take effect. For so many steps a misfit proves nothing. */
const STEPS_OF_DOUBT = 2;

/** Draws every conclusion from the entries of a journal, so that a resumed run knows all that a live one knew. */
export class Logbook<S> {
  steps = 0;
  cost = 0;
  /** Whether the last thing that happened was a restart. */
  isFresh = false;
  /** Set while the judge's states are only a guess. */
  suspicion: Suspicion<S> | undefined;
  /** Why the last look did not find the pair. */
  lost: string | undefined;
  readonly troubles = new Troubles();
  readonly listeners: Listener<S>[] = [];
  readonly trail = new Trail<S>((move, change) => {
    for (const listener of this.listeners) listener.moved?.(move, change);
  });
  private doubt = { event: '', steps: 0 };

  constructor(
    private readonly model: Model<S>,
    private readonly judge: Judge<S>,
    private readonly interlocks: Interlocks<S>,
    public facts: Facts,
    private readonly suite?: Suite<S>,
  ) {}

  read(entry: JournalEntry): void {
    if (entry.kind === 'found') this.found(entry);
    else if (entry.kind === 'restarted') this.restarted();
    else if (entry.kind === 'step') this.stepped(entry.event, entry.applied);
  }

  /** The event may or may not have happened. */
  suspect(event: string | undefined, after: Suspicion<S>['after']): void {
    const later = event === undefined ? [] : this.judge.statesAfter(event);
    this.suspicion = { states: [...this.judge.states, ...later], after };
    this.judge.assume(this.suspicion.states);
    if (event !== undefined) this.doubt = { event, steps: STEPS_OF_DOUBT };
  }

  stepped(event: string, applied: Applied, interrupted = false): Stepped<S> {
    const { judge } = this;
    this.isFresh = false;
    this.steps++;
    this.cost += this.interlocks.infoOf(event).cost;
    if (applied.kind === 'inconclusive') {
      this.suspect(event, this.suspicion?.after ?? 'trouble');
      return interrupted ? applied : this.troubled(event, applied.reason);
    }
    const { facts } = applied;
    this.facts = facts;
    if (this.suspicion) return this.unjudged(event, this.suspicion.after, 'The state before the step was not known.');
    if (this.doubt.steps-- > 0 && !judge.fits(event, facts)) {
      const reason = `The pair is not as expected, which may be a late effect of ${this.doubt.event}.`;
      this.doubt.steps = 0;
      this.unjudged(event, 'resume', reason);
      return this.troubled(event, reason);
    }
    this.troubles.wentWell(event);
    const before = judge.states;
    const judgement = judge.step(event, facts);
    if (!judgement.fits) return this.failed(event, facts, judgement);
    this.trail.extend(before, event, judgement.survivors);
    const { candidate, state } = at(judgement.survivors, 0);
    this.tell({ from: at(before, candidate), event, to: state, facts, judgement, astray: false });
    return { kind: 'passed', facts, judgement };
  }

  tell(step: Judged<S>): void {
    for (const listener of this.listeners) listener.judged?.(step);
  }

  private troubled(event: string, reason: string): Stepped<S> {
    const verdict = this.troubles.add(event, reason);
    if (verdict !== undefined) this.interlocks.giveUp(event, verdict);
    return { kind: 'inconclusive', reason };
  }

  private unjudged(event: string, after: Suspicion<S>['after'], reason: string): Stepped<S> {
    this.suspicion = { states: this.judge.statesAfter(event), after };
    this.judge.assume(this.suspicion.states);
    return { kind: 'inconclusive', reason };
  }

  /** A pair with the right roles and a wrong flag is still on course, and the run goes on from the nearest state. */
  private failed(event: string, facts: Facts, judgement: Misfit<S>): Stepped<S> {
    const { model, judge } = this;
    const { nearest } = judgement;
    const before = judge.states;
    const astray = !allFit(facts, rolesOf(model, nearest));
    const places = before.map((state) => {
      const outcomes = model.refusal(state, event) === undefined ? model.step(state, event) : [];
      return outcomes.findIndex((outcome) => model.key(outcome.state) === model.key(nearest));
    });
    const candidate = places.findIndex((place) => place >= 0);
    const others = judge.statesAfter(event).filter((state) => astray || allFit(facts, rolesOf(model, state)));
    judge.assume([nearest, ...others]);
    if (astray) this.suspicion = { states: judge.states, after: 'failure' };
    else this.trail.extend(before, event, [{ state: nearest, candidate, outcome: at(places, candidate), taken: [] }]);
    if (judge.states.length > 1) this.trail.cut();
    this.tell({ from: at(before, candidate), event, to: nearest, facts, judgement, astray });
    return { kind: 'failed', facts, judgement };
  }

  private found(entry: Found): void {
    const suspicion = this.suspicion ?? { states: this.judge.states, after: 'resume' };
    const states = locateAgain(this.model, entry, suspicion, this.suite);
    this.facts = entry.facts;
    if (states.length > 0) return this.place(states, 'found');
    this.suspicion = suspicion;
    this.lost = unknownState(entry);
  }

  private restarted(): void {
    this.isFresh = true;
    this.steps++;
    this.cost += this.interlocks.restartCost;
    this.doubt.steps = 0;
    this.place([this.model.initial], 'restarted');
  }

  private place(states: readonly S[], how: 'found' | 'restarted'): void {
    this.suspicion = this.lost = undefined;
    this.judge.assume(states);
    this.trail.cut();
    for (const listener of this.listeners) listener.placed?.(at(states, 0), how);
  }
}
