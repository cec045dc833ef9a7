import { unseenOverModbus as unseenOnChs } from '../adapters/chs/sight';
import { unseenOverModbus as unseenOnM580 } from '../adapters/m580/sight';
import { isEnabled, wholeSuites } from '../engine/suites';
import { saysNothing } from '../engine/weigh';
import type { Claim, Facts, Model, Suite } from '../models/contract';

type Unseen = (field: string) => string | undefined;

/** The 584 has no known registers, so what its map shows is up to the plant. */
const UNSEEN: Readonly<Record<string, Unseen>> = {
  m580: unseenOnM580,
  'm580-safety': unseenOnM580,
  quantum: unseenOnChs,
  'quantum-iec': unseenOnChs,
  '984': unseenOnChs,
};

function visitClaims<S>(model: Model<S>, suite: Suite<S>, visit: (claim: Claim) => void): void {
  const states = new Map([[model.key(model.initial), model.initial]]);
  for (const state of states.values()) {
    model.predict(state).forEach(visit);
    for (const event of suite.events) {
      if (!isEnabled(model, suite, state, event)) continue;
      for (const outcome of model.step(state, event)) {
        outcome.fired.forEach(visit);
        const key = model.key(outcome.state);
        if (!states.has(key)) states.set(key, outcome.state);
      }
    }
  }
}

function whyUnseen(claim: Claim, unseen: Unseen): string | undefined {
  const firstReason = (facts: Facts): string | undefined => Object.keys(facts).map(unseen).find(Boolean);
  const readings = Object.values(claim.open?.readings ?? {}).map(firstReason);
  return firstReason(claim.facts) ?? (readings.includes(undefined) ? undefined : readings[0]);
}

/** The requirements that need, wherever they apply, something that no register map can show. The reason, by id. */
export function modbusWaivers<S>(model: Model<S>): Record<string, string> {
  const unseen = UNSEEN[model.family];
  if (!unseen) return {};
  const shown = new Set<string>();
  const reasons = new Map<string, string>();
  const visit = (claim: Claim): void => {
    const { id } = claim.rule;
    if (shown.has(id) || saysNothing(claim)) return;
    const reason = whyUnseen(claim, unseen);
    if (reason === undefined) shown.add(id);
    else if (!reasons.has(id)) reasons.set(id, `${reason.charAt(0).toUpperCase()}${reason.slice(1)}.`);
  };
  for (const suite of wholeSuites(model)) visitClaims(model, suite, visit);
  return Object.fromEntries(
    model.rules.flatMap(({ id }) => {
      const reason = reasons.get(id);
      return reason === undefined || shown.has(id) ? [] : [[id, reason]];
    }),
  );
}
