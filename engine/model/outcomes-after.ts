import type { Claim, Facts, Model, Reading } from '../../models/contract';
import { factsOf } from '../../models/vocabulary/facts';
import { at } from '../collections/at';
import type { Readings } from '../result';
import { sameReading } from './pins';
import { successors } from './successors';

export interface Ending<S> {
  readonly state: S;
  /** What must be seen: the claims of the last step and of the state, together. */
  readonly facts: Facts;
  /** The rules that fired in the last step. */
  readonly fired: readonly Claim[];
  readonly predicted: readonly Claim[];
  /** The readings along one way here, over the whole sequence. */
  readonly readings: readonly Reading[];
}

export type Answer<S> =
  | { readonly outcomes: readonly Ending<S>[] }
  | { readonly refused: { readonly index: number; readonly event: string; readonly reason: string } };

type Way<S> = Pick<Ending<S>, 'state' | 'fired' | 'readings'>;

/** Everything that the model allows after these events. A branch in which an event is impossible drops out. */
export function outcomesAfter<S>(model: Model<S>, events: readonly string[], pinned: Readings = {}): Answer<S> {
  let ways: Way<S>[] = [{ state: model.initial, fired: [], readings: [] }];
  for (const [index, event] of events.entries()) {
    const next = new Map<string, Way<S>>();
    for (const way of ways) {
      for (const { state, fired, readings } of successors(model, [way.state], event, pinned)) {
        // Two outcomes may share a state and differ in what the step shows.
        const name = JSON.stringify([model.key(state), fired.map((claim) => [claim.rule.id, claim.side, claim.facts])]);
        const fresh = readings.filter((reading) => !way.readings.some((old) => sameReading(old, reading)));
        if (!next.has(name)) next.set(name, { state, fired, readings: [...way.readings, ...fresh] });
      }
    }
    if (next.size === 0) return { refused: { index, event, reason: model.refusal(at(ways, 0).state, event) ?? '' } };
    ways = [...next.values()];
  }
  return {
    outcomes: ways.map((way) => {
      const predicted = model.predict(way.state);
      return { ...way, predicted, facts: factsOf([...way.fired, ...predicted]) };
    }),
  };
}
