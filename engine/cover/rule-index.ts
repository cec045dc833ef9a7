import type { Claim } from '../../models/contract';
import { SIDES } from '../../models/vocabulary/sides';
import { at, int } from '../collections/at';
import { saysNothing } from '../judge/match-claims';
import { whyUnseen } from '../judge/why-unseen';
import { predictionsOf } from '../model/predictions';
import type { PlanningGraph } from '../routing/planning-graph';

/** A rule on one side, as a number. */
export type Goal = number;

/** A goal that applies somewhere, with the reason if the rig cannot see it there. */
export interface Showing {
  readonly goal: Goal;
  readonly blind: string | undefined;
}

/** Where in a suite each rule applies. Outcomes and states with the same showings share one list. */
export class RuleIndex<S> {
  readonly lists: (readonly Showing[])[] = [];
  /** Places in `lists`: by outcome for the rules that fire, and by state for those that it predicts. */
  readonly ofOutcome: Int32Array;
  readonly ofState: Int32Array;
  private readonly places = new Map<string, number>();

  constructor(
    private readonly planning: PlanningGraph<S>,
    private readonly rules: ReadonlyMap<string, number>,
  ) {
    const { graph } = planning;
    const { model, states } = graph;
    const predictions = predictionsOf(model);
    this.ofState = Int32Array.from(states, (state) => this.placeOf(predictions.of(state).claims, state));
    this.ofOutcome = new Int32Array(graph.target.length);
    graph.source.forEach((source, transition) => {
      model.step(at(states, source), graph.eventOf(transition)).forEach(({ fired, state }, place) => {
        this.ofOutcome[int(graph.firstOutcome, transition) + place] = this.placeOf(fired, state);
      });
    });
  }

  /** Everything that a step with this outcome shows. */
  at(outcome: number): Showing[] {
    const state = int(this.planning.graph.target, outcome);
    return [...at(this.lists, int(this.ofOutcome, outcome)), ...at(this.lists, int(this.ofState, state))];
  }

  private placeOf(claims: readonly Claim[], state: S): number {
    const list: Showing[] = [];
    let name = '';
    for (const claim of claims) {
      const rule = this.rules.get(claim.rule.id);
      if (rule === undefined || saysNothing(claim)) continue;
      const showing = { goal: rule * 2 + SIDES.indexOf(claim.side), blind: this.blindness(claim, state) };
      list.push(showing);
      name += `${showing.goal}${showing.blind ?? ''},`;
    }
    const place = this.places.get(name) ?? this.lists.push(list) - 1;
    this.places.set(name, place);
    return place;
  }

  private blindness(claim: Claim, state: S): string | undefined {
    const { system, model, judge } = this.planning.session;
    if (!system.blindTo) return undefined;
    const predicted = predictionsOf(model).of(state).facts;
    return whyUnseen(claim, (field) => system.blindTo?.(field, predicted), judge.pinned);
  }
}
