import { int } from '../../collections/at';
import type { PlanningGraph } from '../../routing/planning-graph';
import { transitionOffset, type TargetGraph } from '../../routing/target-graph';
import { grouped } from './min-cost-flow';
import { networkOf, postman, RESTART, type Network } from './network';

export interface WalkStep {
  /** A transition, or `RESTART`. */
  readonly transition: number;
  /** The node that it should lead to. */
  readonly to: number;
}

/**
 * An optimal tour, kept as how often each arc is still to be travelled, and not as a sequence. So it stays useful
 * when the pair takes another branch. A walk that leaves each node by its "last exit" only when nothing else is left
 * there travels every arc, because the last exits form a tree towards the end.
 */
export class EulerWalk<S> {
  readonly cost: number;
  private readonly network: Network;
  private readonly leaving: ReturnType<typeof grouped>;
  private readonly required: Int32Array;
  private readonly extra: Int32Array;
  /** By node: the arc plus one, -1 at a root, 0 where no tree has come yet. */
  private readonly lastExit: Int32Array;

  constructor(
    private readonly planning: PlanningGraph<S>,
    private readonly targets: TargetGraph,
    start: number,
    private readonly isOpen: (edge: number, node: number) => boolean,
  ) {
    const network = (this.network = networkOf(planning, targets, start));
    // What lies beyond a point of no return waits until everything on this side is done.
    this.required = network.edge.map((edge, arc) =>
      Number(
        edge !== RESTART && int(network.returns, int(network.to, arc)) === 1 && isOpen(edge, int(network.from, arc)),
      ),
    );
    const { extra, end, cost } = postman(network, this.required, start, network.cost);
    [this.extra, this.cost] = [extra, cost];
    this.leaving = grouped(network.from, targets.nodeCount);
    this.lastExit = new Int32Array(targets.nodeCount);
    this.endAt(end);
  }

  /** Makes the node the end of the walk through its part of the tour, unless that part has an end. */
  endAt(root: number): void {
    const { from, entering } = this.network;
    if (int(this.lastExit, root) !== 0) return;
    this.lastExit[root] = -1;
    const queue = [root];
    for (const node of queue) {
      for (let place = int(entering.first, node); place < int(entering.first, node + 1); place++) {
        const arc = int(entering.items, place);
        const earlier = int(from, arc);
        if (int(this.lastExit, earlier) !== 0 || (!this.isDue(arc) && int(this.extra, arc) === 0)) continue;
        this.lastExit[earlier] = arc + 1;
        queue.push(earlier);
      }
    }
  }

  /** Takes the next step from a node off the tour. Undefined if none is left there. */
  next(node: number): WalkStep | undefined {
    const { planning, leaving, extra } = this;
    const { edge, to } = this.network;
    const offset = transitionOffset(planning.graph, this.targets, node);
    this.endAt(node);
    let [best, bestRank] = [-1, 0];
    for (let place = int(leaving.first, node); place < int(leaving.first, node + 1); place++) {
      const arc = int(leaving.items, place);
      const isDue = this.isDue(arc);
      const left = Number(isDue) + int(extra, arc);
      if (left === 0) continue;
      // Choices come early, since what they teach may change the plan, and repeats late, since it may not need them.
      let rank = !isDue ? 2 : int(to, arc) === node ? 5 : planning.isChoice(int(edge, arc) + offset) ? 4 : 3;
      if (left === 1 && arc + 1 === int(this.lastExit, node)) rank = 1;
      if (rank <= bestRank || (int(edge, arc) !== RESTART && planning.blocker(int(edge, arc) + offset))) continue;
      [best, bestRank] = [arc, rank];
    }
    if (best < 0) return undefined;
    if (this.isDue(best)) this.required[best] = 0;
    else extra[best] = int(extra, best) - 1;
    return { transition: int(edge, best) === RESTART ? RESTART : int(edge, best) + offset, to: int(to, best) };
  }

  private isDue(arc: number): boolean {
    return int(this.required, arc) === 1 && this.isOpen(int(this.network.edge, arc), int(this.network.from, arc));
  }
}
