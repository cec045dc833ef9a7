/** The two faults that leave a plant without a backup while it seems to have one. */
import { parseEvent } from '../../../models/vocabulary/event-name';
import { at, int } from '../../collections/at';
import { outcomesOf } from '../../explore/graph';
import { isRedundant, isTakeover } from '../../model/redundancy';
import { place, type Derivation } from '../cases/rule-cases';
import type { Work } from '../in-slices';
import type { Target } from '../walk/targets';
import { WEIGHTS } from './weights';

/** A standby that does not take over under one condition: at all, or for one cause. Only a sure takeover exposes that. */
function* addMissedTakeovers<S>(derivation: Derivation<S>): Work {
  const { situations, targets } = derivation;
  const { graph } = situations;
  const { model, states, target } = graph;
  for (const state of situations.degraded) {
    const takesOver = (outcome: number): boolean =>
      isTakeover(model, at(states, state), at(states, int(target, outcome)));
    for (const transition of situations.transitionsOf(state)) {
      if (!outcomesOf(graph, transition).every(takesOver)) continue;
      const cause = parseEvent(graph.eventOf(transition)).verb;
      const faultsUnder = (condition: string): Target[] => [
        targets.either('missed rule', ['takeover', condition], WEIGHTS.takeoverUnderCondition),
        targets.either('missed rule', [`takeover on ${cause}`, condition], WEIGHTS.causeUnderCondition),
      ];
      place(derivation, transition, situations.conditionsOf(state).flatMap(faultsUnder));
    }
    yield;
  }
}

/** An event that makes a standby where one thing is amiss, and wrongly does so too where another is. */
function* addWrongJoins<S>(derivation: Derivation<S>): Work {
  const { situations, targets } = derivation;
  const { graph } = situations;
  const hasStandby = (state: number): boolean => isRedundant(graph.model, at(graph.states, state));
  const joins = (transition: number): boolean[] =>
    outcomesOf(graph, transition).map((outcome) => hasStandby(int(graph.target, outcome)));
  const stepOf = (transition: number): string[] => [
    graph.eventOf(transition),
    ...situations.rolesOf(int(graph.source, transition)),
  ];
  const transitions = situations.order
    .filter((state) => situations.depthOf(state) === 1 && !hasStandby(state))
    .flatMap((state) => situations.transitionsOf(state));
  const joining = new Set(transitions.filter((each) => joins(each).includes(true)).map((each) => stepOf(each).join()));
  for (const transition of transitions) {
    if (!joining.has(stepOf(transition).join()) || joins(transition).includes(true)) continue;
    const despite = (condition: string): Target =>
      targets.either(
        'missing condition',
        [`standby on ${graph.eventOf(transition)}`, `despite ${condition}`],
        WEIGHTS.joinDespite,
      );
    place(derivation, transition, situations.conditionsOf(int(graph.source, transition)).map(despite));
    yield;
  }
}

export function* addRedundancyFaults<S>(derivation: Derivation<S>): Work {
  yield* addMissedTakeovers(derivation);
  yield* addWrongJoins(derivation);
}
