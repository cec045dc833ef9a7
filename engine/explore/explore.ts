import type { Model, Reading, Suite } from '../../models/contract';
import { formatCount } from '../../models/vocabulary/counts';
import { at } from '../collections/at';
import { IntList } from '../collections/int-list';
import { KeyIndex } from '../collections/key-index';
import { LIMITS, TooLarge } from '../limits';
import { isEnabled } from '../model/suites';
import { graphOf, type Graph } from './graph';

/** Most outcomes share a few lists of readings, so each list is kept once. */
class ReadingSets {
  readonly sets: (readonly Reading[])[] = [[]];
  private readonly ids = new Map<string, number>();

  idOf(readings: readonly Reading[]): number {
    if (readings.length === 0) return 0;
    const name = readings.map(({ point, reading }) => `${point}=${reading}`).join();
    const id = this.ids.get(name) ?? this.sets.push(readings) - 1;
    this.ids.set(name, id);
    return id;
  }
}

/** Searches breadth first from the initial state, and then from each other root. Refuses more than `limit` states. */
export function exploreFrom<S>(
  model: Model<S>,
  suite: Suite<S>,
  roots: readonly S[],
  limit: number = LIMITS.states,
): Graph<S> {
  const states: S[] = [];
  const index = new KeyIndex();
  const readingSets = new ReadingSets();
  const [firstTransition, source, event] = [new IntList(), new IntList(), new IntList()];
  const [firstOutcome, target, readingSet, parent] = [new IntList(), new IntList(), new IntList(), new IntList()];

  function idOf(state: S, via: number): number {
    const key = model.key(state);
    const known = index.find(key);
    if (known >= 0) return known;
    if (states.length >= limit) {
      throw new TooLarge(
        `The suite ${suite.name} has more than ${formatCount(limit)} states, which is the limit for a plan. ` +
          'Choose a smaller suite, or sample this one with --cover random.',
      );
    }
    states.push(state);
    parent.push(via);
    return index.add(key);
  }

  function expand(id: number): void {
    const state = at(states, id);
    firstTransition.push(event.length);
    for (let place = 0; place < suite.events.length; place++) {
      const name = suite.events[place] as string;
      if (!isEnabled(model, suite, state, name)) continue;
      const outcomes = model.step(state, name);
      if (outcomes.length === 0) throw new Error(`The model gives ${name} no outcome. Run "hsby check" on it.`);
      firstOutcome.push(target.length);
      for (const outcome of outcomes) {
        target.push(idOf(outcome.state, event.length));
        readingSet.push(readingSets.idOf(outcome.readings));
      }
      source.push(id);
      event.push(place);
    }
  }

  for (const root of [model.initial, ...roots]) {
    idOf(root, -1);
    while (firstTransition.length < states.length) expand(firstTransition.length);
  }
  firstTransition.push(event.length);
  firstOutcome.push(target.length);
  return graphOf({
    model,
    suite,
    states,
    index,
    firstTransition: firstTransition.toArray(),
    source: source.toArray(),
    event: event.toArray(),
    firstOutcome: firstOutcome.toArray(),
    target: target.toArray(),
    readingSet: readingSet.toArray(),
    readingSets: readingSets.sets,
    parent: parent.toArray(),
  });
}

const explored = new WeakMap<object, WeakMap<object, unknown[]>>();

/** The suite's state space from the initial state, and from those of `roots` that lie outside it. It is kept. */
export function explore<S>(model: Model<S>, suite: Suite<S>, roots: readonly S[] = []): Graph<S> {
  const bySuite = explored.get(model) ?? new WeakMap<object, unknown[]>();
  const graphs = (bySuite.get(suite) ?? [exploreFrom(model, suite, [])]) as Graph<S>[];
  explored.set(model, bySuite.set(suite, graphs));
  const known = graphs.find((graph) => roots.every((root) => graph.idOf(root) >= 0));
  return known ?? at(graphs, graphs.push(exploreFrom(model, suite, roots)) - 1);
}
