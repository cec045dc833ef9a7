import type { Model, Outcome } from '../../models/contract';
import type { Key } from '../collections/key-index';
import { successors } from '../model/successors';
import type { Readings } from '../result';

/** A state, and the unseen events that would have led to it. */
export interface Sequence<S> {
  readonly state: S;
  readonly length: number;
  readonly last?: { readonly before: Sequence<S>; readonly event: string; readonly outcome: Outcome<S> };
}

/** A search yields often, so that polling goes on meanwhile. */
export type Search<Result> = Generator<undefined, Result>;

export function stepsOf<S>(sequence: Sequence<S>): NonNullable<Sequence<S>['last']>[] {
  return sequence.last ? [...stepsOf(sequence.last.before), sequence.last] : [];
}

export function eventsOf<S>(sequence: Sequence<S>): string[] {
  return stepsOf(sequence).map(({ event }) => event);
}

export function longerByOne<S>(model: Model<S>, pinned: Readings, before: Sequence<S>): Sequence<S>[] {
  return model.events.flatMap(({ name: event }) =>
    successors(model, [before.state], event, pinned).map((outcome) => ({
      state: outcome.state,
      length: before.length + 1,
      last: { before, event, outcome },
    })),
  );
}

/** All the shortest sequences from these states to one that fits, if they are no longer than `longest`. */
export function* shortest<S>(
  model: Model<S>,
  pinned: Readings,
  states: readonly S[],
  fits: (state: S) => boolean,
  longest: number,
): Search<Sequence<S>[]> {
  const verdicts = new Map<Key, boolean>(states.map((state) => [model.key(state), fits(state)]));
  let level: Sequence<S>[] = states.map((state) => ({ state, length: 0 }));
  const found = level.filter(({ state }) => verdicts.get(model.key(state)));
  for (let length = 1; length <= longest && found.length === 0; length++) {
    const next: Sequence<S>[] = [];
    for (const before of level) {
      for (const sequence of longerByOne(model, pinned, before)) {
        const key = model.key(sequence.state);
        if (!verdicts.has(key)) {
          verdicts.set(key, fits(sequence.state));
          if (length < longest) next.push(sequence);
        }
        if (verdicts.get(key)) found.push(sequence);
      }
      yield;
    }
    level = next;
  }
  return found;
}
