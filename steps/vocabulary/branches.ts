import { predictionsOf } from '../../engine/model/predictions';
import { distinctStates, successors } from '../../engine/model/successors';
import type { Readings } from '../../engine/result';
import type { Claim, Fact, Facts, Model } from '../../models/contract';
import { factsOf, fits, proves, valuesOf } from '../../models/vocabulary/facts';
import type { Condition } from './phrases';

/** One state that the model allows after some steps of a scenario, with the rules that fired on the last event. */
export interface Branch {
  readonly state: unknown;
  readonly fired: readonly Claim[];
}

export function claimsOf(model: Model, { state, fired }: Branch): readonly Claim[] {
  return [...fired, ...predictionsOf(model).of(state).claims];
}

export function statesOf(model: Model, branches: readonly Branch[]): unknown[] {
  return distinctStates(
    model,
    branches.map(({ state }) => state),
  );
}

/** Every outcome of the event, from each of these branches in which it is possible. */
export function after(model: Model, from: readonly Branch[], event: string, pinned?: Readings): Branch[] {
  return successors(model, statesOf(model, from), event, pinned);
}

/** What the claims allow to be seen: one set of facts for each choice of readings that move no state. */
export function allowedBy(claims: readonly Claim[], pinned: Readings = {}): Facts[] {
  let allowed = [factsOf(claims)];
  const opens = claims.flatMap(({ open }) => open ?? []);
  for (const point of new Set(opens.map((open) => open.point))) {
    const ofPoint = opens.filter((open) => open.point === point);
    const readings = Object.keys(ofPoint[0]?.readings ?? {}).filter((name) => pinned[point]?.includes(name) ?? true);
    allowed = allowed.flatMap((facts) =>
      readings.map((name) => factsOf([{ facts }, ...ofPoint.map((open) => ({ facts: open.readings[name] ?? {} }))])),
    );
  }
  return allowed;
}

/** Whether these facts leave room for nothing but the condition. */
export function surely(facts: Facts, condition: Condition): boolean {
  if (condition.some((wanted) => Object.entries(wanted).every(([field, fact]) => isProved(facts[field], fact))))
    return true;
  // "standby or wait" proves a table that lists both, though it proves neither row.
  const open = condition.flatMap(Object.keys).find((field) => valuesOf(facts[field] ?? []).length > 1);
  return open !== undefined && valuesOf(facts[open] ?? []).every((one) => surely({ ...facts, [open]: one }, condition));
}

/** Whether these facts leave room for the condition. A missing field leaves room for anything. */
export function possibly(facts: Facts, condition: Condition): boolean {
  return condition.some((wanted) => Object.entries(wanted).every(([field, fact]) => fits(facts[field] ?? fact, fact)));
}

export function isProved(seen: Fact | undefined, wanted: Fact): boolean {
  return seen !== undefined && proves(seen, wanted);
}
