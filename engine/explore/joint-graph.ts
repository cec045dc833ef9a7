import type { Model, Outcome, Suite } from '../../models/contract';
import { at, int } from '../collections/at';
import { partsOf } from '../model/suites';
import { degradedTakeovers } from './degraded-takeovers';
import { explore, exploreFrom } from './explore';
import { outcomesOf, type Graph } from './graph';

const joined = new WeakMap<object, { readonly parts: readonly unknown[]; readonly graphs: unknown[] }>();

/** The model with the steps of these graphs and no others. They are looked up, so its rules are not run again. */
function recordedIn<S>(model: Model<S>, parts: readonly Graph<S>[]): Model<S> {
  let last: { readonly state: S; readonly ids: readonly number[] } | undefined;
  const find = (state: S, event: string): readonly [Graph<S>, transition: number] | undefined => {
    if (last?.state !== state) last = { state, ids: parts.map((part) => part.idOf(state)) };
    for (const [place, part] of parts.entries()) {
      const transition = part.transitionOf(at(last.ids, place), event);
      if (transition >= 0) return [part, transition];
    }
    return undefined;
  };
  return {
    ...model,
    key: (state) => model.key(state),
    refusal: (state, event) => (find(state, event) ? undefined : 'No suite has it.'),
    step(state, event): Outcome<S>[] {
      const [part, transition = -1] = find(state, event) ?? [];
      if (!part) return [];
      return outcomesOf(part, transition).map((outcome) => ({
        state: at(part.states, int(part.target, outcome)),
        readings: part.readingsOf(outcome),
        fired: [],
      }));
    },
  };
}

function withDegradedTakeovers<S>(
  model: Model<S>,
  suite: Suite<S>,
  parts: readonly Graph<S>[],
  recorded: Model<S>,
): Model<S> {
  const added = degradedTakeovers(model, suite, {
    model: recorded,
    soundPairs: at(parts, 0).states.filter((state) => model.isHome(state)),
    has: (state) => parts.some((part) => part.idOf(state) >= 0),
  });
  let last: { readonly state: S; readonly events?: ReadonlySet<string> } | undefined;
  const modelFor = (state: S, event: string): Model<S> => {
    if (last?.state !== state) last = { state, events: added.get(model.key(state)) };
    return last.events?.has(event) ? model : recorded;
  };
  return {
    ...recorded,
    refusal: (state, event) => modelFor(state, event).refusal(state, event),
    step: (state, event) => modelFor(state, event).step(state, event),
  };
}

/**
 * The state space on which a suite is planned. For a sampled suite it has every transition of the model's other suites,
 * so that one walk can pass from one of them to another wherever they share a state. With `degraded` it also has the
 * takeovers of a degraded pair that none of them has.
 */
export function jointGraph<S>(
  model: Model<S>,
  suite: Suite<S>,
  roots: readonly S[] = [],
  { degraded = false } = {},
): Graph<S> {
  const parts = partsOf(model, suite).map((each) => explore(model, each, roots));
  if (parts.length === 1) return at(parts, 0);
  const known = joined.get(suite);
  const graphs = (known?.parts.every((part, place) => part === parts[place]) ? known.graphs : []) as Graph<S>[];
  joined.set(suite, { parts, graphs });
  const events = model.events
    .map(({ name }) => name)
    .filter((name) => parts.some((it) => it.suite.events.includes(name)));
  const join = (): Graph<S> => {
    const recorded = recordedIn(model, parts);
    const stepped = degraded ? withDegradedTakeovers(model, { ...suite, events }, parts, recorded) : recorded;
    return { ...exploreFrom(stepped, { ...suite, events, admits: undefined }, roots), model };
  };
  return (graphs[Number(degraded)] ??= join());
}
