import type { Facts, Model, Reading, Requirement } from '../../models/contract';
import { UsageError } from '../../models/vocabulary/errors';
import { outcomesAfter, type Ending } from './outcomes-after';

export interface AllowedOutcome {
  readonly facts: Facts;
  readonly readings: readonly Reading[];
}

/** What the model allows after one sequence of events, each end state once, and why. */
export interface Allowed {
  readonly events: readonly string[];
  readonly outcomes: readonly AllowedOutcome[];
  /** The rules that fired in the last step. */
  readonly rules: readonly Requirement[];
  /** Those met anywhere in the sequence. */
  readonly openPoints: readonly string[];
}

/** Throws if an event is impossible in its place. */
export function allowedAfter(model: Model, events: readonly string[]): Allowed {
  const found = outcomesAfter(model, events);
  if ('refused' in found) {
    const { index, event, reason } = found.refused;
    throw new UsageError(`Event ${index + 1}, ${event}, is impossible there: ${reason}.`);
  }
  const fired = found.outcomes.flatMap((ending) => ending.fired.map(({ rule }) => [rule.id, rule] as const));
  const byState = new Map<string | number, Ending<unknown>>();
  for (const ending of found.outcomes)
    if (!byState.has(model.key(ending.state))) byState.set(model.key(ending.state), ending);
  return {
    events,
    outcomes: [...byState.values()].map(({ facts, readings }) => ({ facts, readings })),
    rules: [...new Map(fired).values()],
    openPoints: [...new Set(found.outcomes.flatMap(({ readings }) => readings.map(({ point }) => point)))],
  };
}
