import type { Model, Reading, Suite } from '../../models/contract';
import { at, int } from '../collections/at';
import type { KeyIndex } from '../collections/key-index';
import { underPins } from '../model/pins';
import type { Readings } from '../result';

/**
 * The state space of a suite. States, transitions and outcomes are numbered from 0. A transition is one event in one
 * state, and has one outcome or several, in the order of `Model.step`.
 */
export interface GraphParts<S> {
  readonly model: Model<S>;
  readonly suite: Suite<S>;
  /** In breadth-first order from the initial state, which is state 0. */
  readonly states: readonly S[];
  readonly index: KeyIndex;
  /** The transitions of state s are `firstTransition[s]` up to, but not including, `firstTransition[s + 1]`. */
  readonly firstTransition: Int32Array;
  /** By transition: the state that it leaves, and its place in `suite.events`. */
  readonly source: Int32Array;
  readonly event: Int32Array;
  /** The outcomes of each transition, in the manner of `firstTransition`. */
  readonly firstOutcome: Int32Array;
  /** By outcome: the state that it leads to, and its place in `readingSets`. */
  readonly target: Int32Array;
  readonly readingSet: Int32Array;
  readonly readingSets: readonly (readonly Reading[])[];
  /** By state: the transition through which it was first reached, or -1. */
  readonly parent: Int32Array;
}

export interface Graph<S> extends GraphParts<S> {
  readonly transitionCount: number;
  /** The number of a state, or -1 if the suite does not have it. */
  idOf(state: S): number;
  /** The transition of this event in this state, or -1. */
  transitionOf(id: number, event: string): number;
  eventOf(transition: number): string;
  readingsOf(outcome: number): readonly Reading[];
  /** A shortest sequence of events that may lead to the state. */
  pathTo(id: number): string[];
}

export function graphOf<S>(parts: GraphParts<S>): Graph<S> {
  const { model, suite, index, firstTransition, source, event, parent } = parts;
  const places = new Map(suite.events.map((name, place) => [name, place]));
  const eventOf = (transition: number): string => at(suite.events, int(event, transition));
  return {
    ...parts,
    transitionCount: event.length,
    eventOf,
    idOf: (state) => index.find(model.key(state)),
    readingsOf: (outcome) => at(parts.readingSets, int(parts.readingSet, outcome)),
    transitionOf(id, name) {
      const place = places.get(name);
      if (id < 0 || place === undefined) return -1;
      for (let each = int(firstTransition, id); each < int(firstTransition, id + 1); each++) {
        if (int(event, each) === place) return each;
      }
      return -1;
    },
    pathTo(id) {
      const events: string[] = [];
      for (let via = int(parent, id); via >= 0; via = int(parent, int(source, via))) events.push(eventOf(via));
      return events.reverse();
    },
  };
}

export function outcomesOf<S>({ firstOutcome }: Graph<S>, transition: number): number[] {
  const outcomes: number[] = [];
  for (let each = int(firstOutcome, transition); each < int(firstOutcome, transition + 1); each++) outcomes.push(each);
  return outcomes;
}

export function outcomesUnderPins<S>(graph: Graph<S>, transition: number, pinned: Readings): number[] {
  const choices = outcomesOf(graph, transition).map((outcome) => ({ outcome, readings: graph.readingsOf(outcome) }));
  return underPins(choices, pinned).map(({ outcome }) => outcome);
}
