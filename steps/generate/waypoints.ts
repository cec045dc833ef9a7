import { statesAfter } from '../../engine/model/successors';
import { enabledEvents } from '../../engine/model/suites';
import { rolesOf } from '../../engine/session/locate';
import type { Facts, Model, Suite } from '../../models/contract';
import { assumptionLines, eventLine, givenLines, thenLines, type Line } from './lines';

/** A state, with the Given steps that lead to it, through open points if need be. */
export interface Waypoint {
  readonly state: unknown;
  /** Every state in which a conforming pair may be after those steps: this one, and any with the same roles. */
  readonly lookalikes: readonly unknown[];
  readonly lines: readonly Line[];
  /** How many allowed outcomes the steps assume. */
  readonly assumptions: number;
}

export function startAt(model: Model, state: unknown): Waypoint {
  return { state, lookalikes: [state], lines: givenLines(rolesOf(model, state), 'A'), assumptions: 0 };
}

/** The suite's events that can be asked for here, whichever of the lookalikes the pair is in. */
export function eventsAt(model: Model, suite: Suite<unknown>, { state, lookalikes }: Waypoint): string[] {
  const enabled = enabledEvents(model, suite, state);
  return lookalikes.length === 1
    ? enabled
    : enabled.filter((event) => lookalikes.every((one) => model.refusal(one, event) === undefined));
}

/** A waypoint for each outcome of the event. Where the outcomes differ in their roles, each assumes its own. */
export function onward(model: Model, from: Waypoint, event: string): Waypoint[] {
  const allowed = statesAfter(model, from.lookalikes, event);
  return statesAfter(model, [from.state], event).map((state) => {
    const roles = rolesOf(model, state);
    const lookalikes = allowed.filter(
      (one) => model.roleOf(one, 'A') === roles['A.role'] && model.roleOf(one, 'B') === roles['B.role'],
    );
    const assumed = lookalikes.length < allowed.length ? assumptionLines(roles) : [];
    const lines = [...from.lines, eventLine(model, 'Given', event), ...assumed];
    return { state, lookalikes, lines, assumptions: from.assumptions + assumed.length };
  });
}

/** The event, and the roles that may follow it. The judge checks the rest of what the model predicts. */
export function testOf(model: Model, from: Waypoint, event: string): Line[] {
  const roles: Facts[] = statesAfter(model, from.lookalikes, event).map((state) => rolesOf(model, state));
  return [eventLine(model, 'When', event), ...thenLines(roles, 'A')];
}

/** Each state of the suite once, by the way that assumes least. A way on which states look alike comes last. */
export function waypointsOf(model: Model, suite: Suite<unknown>, origins: readonly unknown[]): Waypoint[] {
  const LOOKALIKE = 50;
  const found = new Map<string | number, Waypoint>();
  const best = new Map<string | number, number>();
  const tiers: Waypoint[][] = [origins.map((state) => startAt(model, state))];
  for (let tier = 0; tier < tiers.length; tier++) {
    for (const waypoint of tiers[tier] ?? []) {
      if (found.has(model.key(waypoint.state))) continue;
      found.set(model.key(waypoint.state), waypoint);
      for (const next of eventsAt(model, suite, waypoint).flatMap((event) => onward(model, waypoint, event))) {
        const rank = Math.max(tier, next.assumptions + (next.lookalikes.length > 1 ? LOOKALIKE : 0));
        if (rank >= (best.get(model.key(next.state)) ?? Infinity)) continue;
        best.set(model.key(next.state), rank);
        (tiers[rank] ??= []).push(next);
      }
    }
  }
  return [...found.values()];
}
