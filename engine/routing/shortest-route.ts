import { int, real } from '../collections/at';
import { Heap } from '../collections/heap';
import type { OutcomePolicy, PlanningGraph } from './planning-graph';
import { nodeOf, transitionOffset, transitionTargets, type TargetGraph } from './target-graph';

export interface Leg {
  /** The node that it leaves. */
  readonly node: number;
  readonly transition: number;
  readonly outcome: number;
}

export interface Route {
  readonly legs: readonly Leg[];
  readonly cost: number;
}

/** Whether a route may end with this edge of this node, given the outcome that it has. */
export type Wanted = (outcome: number, edge: number, node: number) => boolean;

export interface RouteOptions {
  readonly policy: OutcomePolicy;
  /** Count steps instead of their cost. */
  readonly bySteps?: boolean;
  /** For a route that is only written down: heed neither the interlocks nor failures. */
  readonly onPaper?: boolean;
}

/** Dijkstra's search on a target graph. It runs thousands of times and stops early, so it never clears its arrays. */
export class Router<S> {
  private readonly distance: Float64Array;
  private readonly stamp: Int32Array;
  private readonly viaNode: Int32Array;
  private readonly viaTransition: Int32Array;
  private readonly viaOutcome: Int32Array;
  private searches = 0;

  constructor(
    readonly planning: PlanningGraph<S>,
    readonly targets: TargetGraph = transitionTargets(planning.graph),
  ) {
    this.distance = new Float64Array(targets.nodeCount);
    this.stamp = new Int32Array(targets.nodeCount);
    this.viaNode = new Int32Array(targets.nodeCount);
    this.viaTransition = new Int32Array(targets.nodeCount);
    this.viaOutcome = new Int32Array(targets.nodeCount);
  }

  /** The node that the pair is at, or -1. */
  get here(): number {
    const { session } = this.planning;
    return nodeOf(this.planning, this.targets, session.state, session.tracker.path.last);
  }

  /** The cheapest route of at least one step that ends with a wanted edge. */
  cheapest(start: number, wanted: Wanted, { policy, bySteps, onPaper }: RouteOptions): Route | undefined {
    const { planning, targets, distance, stamp } = this;
    const { graph, costs } = planning;
    const search = ++this.searches;
    const leastCost = bySteps ? 1 : Math.min(...costs);
    const heap = new Heap();
    let best: (Leg & { readonly cost: number }) | undefined;
    const offer = (node: number, edge: number, transition: number, outcome: number, cost: number): void => {
      const next = targets.nodeAfter(outcome);
      const isNearer = int(stamp, next) !== search || cost < real(distance, next);
      const isWanted = wanted(outcome, edge, node);
      if ((!isNearer && !isWanted) || (!onPaper && (planning.isGivenUp(outcome) || planning.blocker(transition))))
        return;
      if (isWanted && (!best || cost < best.cost)) best = { transition, outcome, node, cost };
      if (!isNearer) return;
      stamp[next] = search;
      distance[next] = cost;
      this.viaNode[next] = node;
      this.viaTransition[next] = transition;
      this.viaOutcome[next] = outcome;
      heap.push(cost, next);
    };
    stamp[start] = search;
    distance[start] = 0;
    heap.push(0, start);
    while (heap.size > 0 && heap.least + leastCost < (best?.cost ?? Infinity)) {
      const sofar = heap.least;
      const node = heap.pop();
      if (sofar > real(distance, node)) continue;
      const offset = transitionOffset(graph, targets, node);
      for (let edge = int(targets.firstEdge, node); edge < int(targets.firstEdge, node + 1); edge++) {
        const transition = edge + offset;
        const cost = sofar + (bySteps ? 1 : real(costs, int(graph.event, transition)));
        if (!planning.isChoice(transition)) offer(node, edge, transition, int(graph.firstOutcome, transition), cost);
        else for (const outcome of planning.outcomes(transition, policy)) offer(node, edge, transition, outcome, cost);
      }
    }
    if (!best) return undefined;
    const legs: Leg[] = [best];
    for (let node = best.node; node !== start; node = int(this.viaNode, node)) {
      legs.push({
        node: int(this.viaNode, node),
        transition: int(this.viaTransition, node),
        outcome: int(this.viaOutcome, node),
      });
    }
    return { legs: legs.reverse(), cost: best.cost };
  }
}

const byPlanningGraph = new WeakMap<object, unknown>();

/** The planning graph's one router from state to state. */
export function routerOf<S>(planning: PlanningGraph<S>): Router<S> {
  if (!byPlanningGraph.has(planning)) byPlanningGraph.set(planning, new Router(planning));
  return byPlanningGraph.get(planning) as Router<S>;
}
