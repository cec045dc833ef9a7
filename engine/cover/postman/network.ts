import { int, real } from '../../collections/at';
import { IntList } from '../../collections/int-list';
import type { PlanningGraph } from '../../routing/planning-graph';
import { transitionOffset, type TargetGraph } from '../../routing/target-graph';
import { cheapestFlow, grouped } from './min-cost-flow';

export const RESTART = -1;

/** The part of a target graph that this rig can travel, as arcs that lead where the device is likely to go. */
export interface Network {
  readonly from: Int32Array;
  readonly to: Int32Array;
  /** The edge of the target graph, or `RESTART`. */
  readonly edge: Int32Array;
  readonly cost: Float64Array;
  /** The arcs that enter each node. */
  readonly entering: ReturnType<typeof grouped>;
  /** 1 for a node from which the pair can come back to the start. */
  readonly returns: Int32Array;
}

function leadingTo(roots: number[], from: Int32Array, entering: Network['entering']): Int32Array {
  const marked = new Int32Array(entering.first.length - 1);
  for (const root of roots) marked[root] = 1;
  for (const node of roots) {
    for (let place = int(entering.first, node); place < int(entering.first, node + 1); place++) {
      const earlier = int(from, int(entering.items, place));
      if (int(marked, earlier) === 0) roots.push(earlier);
      marked[earlier] = 1;
    }
  }
  return marked;
}

export function networkOf<S>(planning: PlanningGraph<S>, targets: TargetGraph, start: number): Network {
  const { graph, session } = planning;
  const restarts = session.system.restart !== undefined;
  const [from, to, edge, event] = [new IntList(), new IntList(), new IntList(), new IntList()];
  const add = (tail: number, head: number, via: number, place: number): void => {
    from.push(tail);
    to.push(head);
    edge.push(via);
    event.push(place);
  };
  const nodes = [...new Set(restarts ? [start, targets.nodeAt(0)] : [start])];
  const met = new Int32Array(targets.nodeCount);
  for (const node of nodes) met[node] = 1;
  for (const node of nodes) {
    const offset = transitionOffset(graph, targets, node);
    for (let each = int(targets.firstEdge, node); each < int(targets.firstEdge, node + 1); each++) {
      if (planning.blocker(each + offset)) continue;
      const next = targets.nodeAfter(planning.likely(each + offset));
      add(node, next, each, int(graph.event, each + offset));
      if (int(met, next) === 0) nodes.push(next);
      met[next] = 1;
    }
  }
  let entering = grouped(to.toArray(), targets.nodeCount);
  const roots = restarts ? nodes.filter((node) => targets.stateOf(node) === 0) : [start];
  const returns = leadingTo(roots, from.toArray(), entering);
  const stranded = restarts ? nodes.filter((node) => int(returns, node) === 0) : [];
  for (const node of stranded) {
    add(node, targets.nodeAt(0), RESTART, RESTART);
    returns[node] = 1;
  }
  if (stranded.length > 0) entering = grouped(to.toArray(), targets.nodeCount);
  const cost = new Float64Array(event.length).map((_, arc) =>
    event.get(arc) === RESTART ? session.interlocks.restartCost : real(planning.costs, event.get(arc)),
  );
  return { from: from.toArray(), to: to.toArray(), edge: edge.toArray(), cost, entering, returns };
}

export interface Postman {
  /** By arc: how often it is travelled beyond the once that a required arc needs. */
  readonly extra: Int32Array;
  readonly end: number;
  readonly cost: number;
}

/**
 * The directed Chinese postman's problem, for a walk that may end anywhere. A walk leaves each node as often as it
 * enters it, so the required arcs must be evened out by others, and the cheapest such choice is a flow. One more
 * node stands for the end of the walk, and takes one unit from any other at no cost.
 */
export function postman(network: Network, required: Int32Array, start: number, cost: Float64Array): Postman {
  const finish = network.returns.length;
  const supply = new Int32Array(finish + 1);
  [supply[start], supply[finish]] = [1, -1];
  for (let arc = 0; arc < required.length; arc++) {
    const [tail, head] = [int(network.from, arc), int(network.to, arc)];
    supply[head] = int(supply, head) + int(required, arc);
    supply[tail] = int(supply, tail) - int(required, arc);
  }
  const ends = [...supply.keys()].filter((node) => int(supply, node) > 0);
  const size = required.length + ends.length;
  const arcs = { from: new Int32Array(size), to: new Int32Array(size).fill(finish), cost: new Float64Array(size) };
  arcs.from.set(network.from);
  arcs.from.set(ends, required.length);
  arcs.to.set(network.to);
  for (let arc = 0; arc < required.length; arc++) arcs.cost[arc] = Math.max(1, Math.round(real(cost, arc) * 1000));
  const flow = cheapestFlow(arcs, supply);
  let total = 0;
  for (let arc = 0; arc < required.length; arc++) total += real(cost, arc) * (int(required, arc) + int(flow, arc));
  return {
    extra: flow.subarray(0, required.length),
    end: ends[flow.subarray(required.length).indexOf(1)] ?? start,
    cost: total,
  };
}

export interface Bound {
  readonly steps: number;
  readonly cost: number;
}

/**
 * The least that any walk from `start` over all these targets must spend, on the graph that this device turned out to
 * have. It looks at no tour.
 */
export function lowerBound<S>(
  planning: PlanningGraph<S>,
  targets: TargetGraph,
  start: number,
  isTarget: (edge: number, node: number) => boolean,
): Bound {
  const network = networkOf(planning, targets, start);
  const required = network.edge.map((edge, arc) => Number(edge !== RESTART && isTarget(edge, int(network.from, arc))));
  const steps = postman(network, required, start, new Float64Array(required.length).fill(1)).cost;
  const [price = 1] = network.cost;
  const isUniform = network.cost.every((each) => each === price);
  return { steps, cost: isUniform ? steps * price : postman(network, required, start, network.cost).cost };
}
