import type { Model, Suite } from '../../models/contract';
import { statesAfter } from './successors';
import { enabledEvents } from './suites';

/** A state, with a shortest way to it. */
export interface Visit<S> {
  readonly state: S;
  /** Where the way begins. */
  readonly root: S;
  readonly events: readonly string[];
}

/**
 * The states of a suite, nearest to the roots first. It explores no further than it is read. With `certain` it takes
 * only the steps that lead to one state under every reading.
 */
export function* breadthFirst<S>(
  model: Model<S>,
  suite: Suite<S>,
  { roots = [model.initial], certain = false }: { readonly roots?: readonly S[]; readonly certain?: boolean } = {},
): Generator<Visit<S>> {
  const queue: Visit<S>[] = roots.map((state) => ({ state, root: state, events: [] }));
  const seen = new Set(roots.map((state) => model.key(state)));
  yield* queue;
  for (const { state, root, events } of queue) {
    for (const event of enabledEvents(model, suite, state)) {
      const states = statesAfter(model, [state], event);
      for (const next of certain && states.length > 1 ? [] : states) {
        if (seen.size === seen.add(model.key(next)).size) continue;
        const visit = { state: next, root, events: [...events, event] };
        queue.push(visit);
        yield visit;
      }
    }
  }
}
