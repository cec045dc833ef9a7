import { enabledEvents } from '../../engine/model/suites';
import type { Model, Suite } from '../../models/contract';

/** A state, with a shortest way to it. */
export interface Place {
  readonly state: unknown;
  /** Where the way begins. */
  readonly origin: unknown;
  readonly events: readonly string[];
}

/** The states that the event may lead to, each once. */
export function successors(model: Model, state: unknown, event: string): unknown[] {
  return [...new Map(model.step(state, event).map((outcome) => [model.key(outcome.state), outcome.state])).values()];
}

/** The state that the event leads to under every reading, as a list of one; or an empty list. */
export function sureSuccessor(model: Model, state: unknown, event: string): unknown[] {
  const states = successors(model, state, event);
  return states.length === 1 ? states : [];
}

/** The states that some events surely lead to, nearest first. It explores no further than it is read. */
export function* surePlaces(model: Model, suite: Suite<unknown>, origins: readonly unknown[]): Generator<Place> {
  const queue: Place[] = origins.map((state) => ({ state, origin: state, events: [] }));
  const seen = new Set(origins.map((state) => model.key(state)));
  yield* queue;
  for (const { state, origin, events } of queue) {
    for (const event of enabledEvents(model, suite, state)) {
      for (const next of sureSuccessor(model, state, event)) {
        if (seen.has(model.key(next))) continue;
        seen.add(model.key(next));
        const place = { state: next, origin, events: [...events, event] };
        queue.push(place);
        yield place;
      }
    }
  }
}

/** Every event of the model, with nothing narrowed. */
export function wholeModel(model: Model): Suite<unknown> {
  return { name: 'all', says: '', events: model.events.map(({ name }) => name), rules: [] };
}
