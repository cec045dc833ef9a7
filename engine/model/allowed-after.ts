import type { Model, Requirement } from '../../models/contract';
import { UsageError } from '../../models/vocabulary/errors';
import { firstOfEach } from '../collections/groups';
import { outcomesAfter, type Ending } from './outcomes-after';

export type AllowedOutcome = Pick<Ending<unknown>, 'facts' | 'readings'>;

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
  const endings = firstOfEach(found.outcomes, ({ state }) => model.key(state));
  return {
    events,
    outcomes: endings.map(({ facts, readings }) => ({ facts, readings })),
    rules: [...new Map(fired).values()],
    openPoints: [...new Set(found.outcomes.flatMap(({ readings }) => readings.map(({ point }) => point)))],
  };
}
