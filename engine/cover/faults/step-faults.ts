import { formatFact } from '../../../models/vocabulary/facts';
import { at, int } from '../../collections/at';
import { outcomesOf } from '../../explore/graph';
import { isRole } from '../../judge/blame';
import { firingsIn, nearMissesOf } from '../cases/firings';
import { nameOf, place, type Derivation } from '../cases/rule-cases';
import type { Situations } from '../cases/situations';
import type { Work } from '../in-slices';
import type { Showing } from '../rule-index';
import type { Target } from '../walk/targets';
import { addRedundancyFaults } from './redundancy-faults';
import { decay, WEIGHTS } from './weights';

/** Faults are tied to conditions in states up to this depth, and to rules up to this much below their simplest. */
const MOST_DEPTH = 2;
const MOST_EXCESS = 1;
const MOST_TRANSITIONS = 2000;

const isSeen = ({ facts }: Showing): boolean => Object.keys(facts).length > 0;

/** The transitions of as many whole depths as fit a limit. In a small model these are all. */
export function nearTransitions<S>(situations: Situations<S>): number[] {
  const near: number[] = [];
  let [depth, whole] = [0, 0];
  for (const state of situations.order) {
    if (situations.depthOf(state) > depth) [depth, whole] = [situations.depthOf(state), near.length];
    if (near.push(...situations.transitionsOf(state)) > MOST_TRANSITIONS)
      return near.slice(0, whole || MOST_TRANSITIONS);
  }
  return near;
}

/** A rule that never holds, and a field that never takes a value. Seeing a part of a rule is enough to miss that part. */
function* addMissedRules<S>({ index, targets, placed }: Derivation<S>): Work {
  const known = new Map<Showing, Target[]>();
  const faultsOf = (showing: Showing): Target[] => [
    ...targets.both('missed rule', [nameOf(showing)], WEIGHTS.rule),
    ...Object.entries(showing.facts).flatMap(([field, fact]) => {
      const value = `${field} is ${formatFact(fact)}`;
      if (isRole(field)) return [];
      return [
        ...targets.both('missed rule', [value], WEIGHTS.value),
        ...targets.both('missed rule', [showing.rule, value], WEIGHTS.valueOfRule),
      ];
    }),
  ];
  for (const [list, showings] of index.lists.entries()) {
    for (const showing of showings.filter(isSeen)) if (!known.has(showing)) known.set(showing, faultsOf(showing));
    placed.inList(
      list,
      showings.flatMap((showing) => known.get(showing) ?? []),
    );
    yield;
  }
}

/** A rule that is missed after one event or under one condition, or that fires under one condition less. */
function* addPartlyMissedRules<S>(derivation: Derivation<S>): Work {
  const { index, situations, targets } = derivation;
  const { graph } = situations;
  for (const firing of yield* firingsIn(index, situations, MOST_EXCESS)) {
    const { showing, transition, excess } = firing;
    if (!isSeen(showing)) continue;
    const [rule, state] = [nameOf(showing), int(graph.source, transition)];
    // Rules that fire together are likely to be missed together, so they share the weight.
    const share = decay(excess) / Math.sqrt(index.fired(int(graph.firstOutcome, transition)).length);

    place(derivation, transition, [
      ...targets.both('missed rule', [rule, `on ${graph.eventOf(transition)}`], WEIGHTS.way * share),
      ...situations
        .conditionsOf(state)
        .flatMap((condition) =>
          targets.both('missed rule', [rule, condition], (WEIGHTS.ruleUnderCondition * share) / decay(1)),
        ),
    ]);
    for (const { transition: missed, condition } of excess === 0 ? nearMissesOf(firing, index, situations) : []) {
      place(derivation, missed, targets.both('missing condition', [rule, `despite ${condition}`], WEIGHTS.nearMiss));
    }
    yield;
  }
}

/** An event whose result is wrong at once: with certain roles, under one condition, or in one state. */
function* addWrongResults<S>(derivation: Derivation<S>): Work {
  const { index, situations, targets, placed } = derivation;
  const { graph } = situations;
  const canSee = (outcome: number): boolean => index.fired(outcome).some(isSeen);
  for (const state of situations.order.filter((each) => situations.depthOf(each) <= MOST_DEPTH)) {
    for (const transition of situations.transitionsOf(state)) {
      const step = [graph.eventOf(transition), ...situations.rolesOf(state)];
      for (const outcome of outcomesOf(graph, transition).filter(canSee)) {
        const next = int(graph.target, outcome);
        const share = decay(situations.depthOf(state)) * (situations.haveSameRoles(state, next) ? 0.5 : 1);
        const parts = [...step, ...situations.rolesOf(next).map((role) => `then ${role}`)];
        placed.inOutcome(outcome, [
          ...targets.both('wrong next state', parts, WEIGHTS.step * share),
          ...situations
            .conditionsOf(state)
            .flatMap((each) => targets.both('wrong next state', [...parts, each], WEIGHTS.stepUnderCondition * share)),
        ]);
      }
    }
    yield;
  }
  for (const transition of nearTransitions(situations)) {
    if (!outcomesOf(graph, transition).some(canSee)) continue;
    const name = [...graph.pathTo(at(graph.source, transition)), graph.eventOf(transition)].join(' ');
    place(derivation, transition, [targets.add('wrong next state', name, WEIGHTS.transition)]);
  }
}

/** The faults that one step exposes, whatever went before. */
export function* addStepFaults<S>(derivation: Derivation<S>): Work {
  yield* addMissedRules(derivation);
  yield* addPartlyMissedRules(derivation);
  yield* addRedundancyFaults(derivation);
  yield* addWrongResults(derivation);
}
