import { int } from '../../collections/at';
import type { PlanningGraph } from '../../routing/planning-graph';
import type { TargetGraph } from '../../routing/target-graph';
import { networkOf, postman, RESTART } from './network';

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
