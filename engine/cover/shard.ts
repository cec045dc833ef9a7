import { at, int } from '../collections/at';
import { explore } from '../explore/explore';
import type { Graph } from '../explore/graph';
import type { Shard } from '../result';

export function owns(shard: Shard | undefined, place: number): boolean {
  return !shard || place % shard.of === shard.index - 1;
}

/**
 * 1 for each transition of this shard. The split depends on the model alone, so that all shards agree on it. States
 * with the same setting stay together, and a transition goes with the one that undoes it, which keeps tours short.
 */
export function transitionsOf<S>(graph: Graph<S>, shard: Shard | undefined): Int32Array {
  if (!shard) return new Int32Array(graph.transitionCount).fill(1);
  const { model, source, target, firstOutcome } = graph;
  const plain = explore(model, graph.suite);
  const keeperOf = (transition: number): number =>
    Math.max(int(source, transition), int(target, int(firstOutcome, transition)));
  const kept = new Int32Array(plain.states.length);
  for (let transition = 0; transition < plain.transitionCount; transition++) {
    kept[keeperOf(transition)] = int(kept, keeperOf(transition)) + 1;
  }
  const settings = plain.states.map((state) => JSON.stringify(model.setting(state)));
  const order = [...settings.keys()].sort((one, other) => {
    const [first, second] = [at(settings, one), at(settings, other)];
    return first === second ? one - other : first < second ? -1 : 1;
  });
  const places = Int32Array.from(graph.states.keys());
  let sofar = 0;
  for (const id of order) {
    places[id] = Math.min(shard.of - 1, Math.floor((sofar * shard.of) / plain.transitionCount));
    sofar += int(kept, id);
  }
  return source.map((_, transition) => Number(owns(shard, int(places, keeperOf(transition)))));
}
