import type { Claim, Facts, Model, Suite } from '../../models/contract';
import { saysNothing } from '../judge/match-claims';
import { predictionsOf } from './predictions';
import { isEnabled, wholeSuites } from './suites';

/** Every claim in the suite, with the state in which it must be seen, nearest first. */
function* claimsIn<S>(model: Model<S>, suite: Suite<S>): Generator<[readonly Claim[], S]> {
  const states = new Map([[model.key(model.initial), model.initial]]);
  for (const state of states.values()) {
    yield [predictionsOf(model).of(state).claims, state];
    for (const event of suite.events) {
      if (!isEnabled(model, suite, state, event)) continue;
      for (const outcome of model.step(state, event)) {
        yield [outcome.fired, outcome.state];
        states.set(model.key(outcome.state), outcome.state);
      }
    }
  }
}

function whyUnseen(claim: Claim, blindTo: (field: string) => string | undefined): string | undefined {
  const firstReason = (facts: Facts): string | undefined => Object.keys(facts).map(blindTo).find(Boolean);
  const readings = Object.values(claim.open?.readings ?? {}).map(firstReason);
  return firstReason(claim.facts) ?? (readings.includes(undefined) ? undefined : readings[0]);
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
