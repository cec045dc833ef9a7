import type { Claim, Facts, Model } from '../../models/contract';
import { factsOf } from '../../models/vocabulary/facts';
import type { Key } from '../collections/key-index';

/** What must be seen in one state. */
class Prediction {
  private merged: Facts | undefined;

  constructor(readonly claims: readonly Claim[]) {}

  get facts(): Facts {
    return (this.merged ??= factsOf(this.claims));
  }
}

/** Enough for the largest suite that is toured. A random walk through millions of states starts afresh now and then. */
const MOST_KEPT = 12_000;

export class Predictions<S> {
  private readonly kept = new Map<Key, Prediction>();

  constructor(private readonly model: Model<S>) {}

  of(state: S): Prediction {
    const key = this.model.key(state);
    let prediction = this.kept.get(key);
    if (!prediction) {
      if (this.kept.size >= MOST_KEPT) this.kept.clear();
      this.kept.set(key, (prediction = new Prediction(this.model.predict(state))));
    }
    return prediction;
  }
}

const byModel = new WeakMap<object, unknown>();

export function predictionsOf<S>(model: Model<S>): Predictions<S> {
  if (!byModel.has(model)) byModel.set(model, new Predictions(model));
  return byModel.get(model) as Predictions<S>;
}
