import type { Model, Outcome } from '../../models/contract';
import type { Readings } from '../result';
import { allowedOutcomes } from './pins';

/** Each state once, in the order of their first appearance. */
export function distinctStates<S>(model: Model<S>, states: readonly S[]): S[] {
  return [...new Map(states.map((state) => [model.key(state), state])).values()];
}

/** Every allowed outcome of the event, from each of these states in which it is possible. */
export function successors<S>(model: Model<S>, states: readonly S[], event: string, pinned?: Readings): Outcome<S>[] {
  return states.flatMap((state) =>
    model.refusal(state, event) === undefined ? allowedOutcomes(model, state, event, pinned) : [],
  );
}

/** The states that the event may lead to, each once. */
export function statesAfter<S>(model: Model<S>, states: readonly S[], event: string, pinned?: Readings): S[] {
  return distinctStates(
    model,
    successors(model, states, event, pinned).map(({ state }) => state),
  );
}
