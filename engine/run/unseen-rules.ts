import type { Claim, Facts, Model, Suite } from '../../models/contract';
import { saysNothing } from '../judge/match-claims';
import { whyUnseen } from '../judge/why-unseen';
import { breadthFirst } from '../model/breadth-first';
import { predictionsOf } from '../model/predictions';
import { enabledEvents, wholeSuites } from '../model/suites';

/** Every claim in the suite, with the state in which it must be seen, nearest first. */
function* claimsIn<S>(model: Model<S>, suite: Suite<S>): Generator<[readonly Claim[], S]> {
  for (const { state } of breadthFirst(model, suite)) {
    yield [predictionsOf(model).of(state).claims, state];
    for (const event of enabledEvents(model, suite, state)) {
      for (const outcome of model.step(state, event)) yield [outcome.fired, outcome.state];
    }
  }
}

/** The rules that cannot be seen in any state of the suites that exist for them, each with the first reason found. */
export function unseenRules<S>(
  model: Model<S>,
  blindTo: (field: string, state: Facts) => string | undefined,
): [id: string, reason: string][] {
  const unseen = new Map<string, string | undefined>(model.rules.map(({ id }) => [id, undefined]));
  for (const suite of wholeSuites(model)) {
    const open = new Set(suite.rules.filter((id) => unseen.has(id)));
    for (const [claims, state] of claimsIn(model, suite)) {
      for (const claim of claims) {
        const { id } = claim.rule;
        if (!unseen.has(id) || saysNothing(claim)) continue;
        const reason = whyUnseen(claim, (field) => blindTo(field, predictionsOf(model).of(state).facts));
        if (reason === undefined) for (const ids of [unseen, open]) ids.delete(id);
        else unseen.set(id, unseen.get(id) ?? reason);
      }
      if (open.size === 0) break;
    }
  }
  return [...unseen].flatMap(([id, reason]) => (reason ? [[id, reason]] : []));
}
