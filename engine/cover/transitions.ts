import { int } from '../collections/at';
import { type Shard } from '../result';
import { CoverageCounter, leftOut, type Coverage } from '../results/coverage';
import type { PlanningGraph } from '../routing/planning-graph';
import { reachability } from '../routing/reachability';
import { Router } from '../routing/shortest-route';
import { nodeOf, transitionOffset, type TargetGraph } from '../routing/target-graph';
import type { Move } from '../session/likeliest-path';
import type { Judged, Listener } from '../session/state-tracker';
import { lowerBound, type Bound } from './postman/network';
import { tour } from './postman/tour';
import { transitionsOf } from './shard';

/** Covers the edges of a target graph: the transitions of a suite, or their pairs. */
export class EdgeCover<S> implements Listener<S> {
  covered = 0;
  /** False while other suites have their turn, so that each suite is a tour of its own with a bound of its own. */
  isCounting = true;
  private readonly travelled: Int32Array;
  private readonly owned: Int32Array;
  private readonly router: Router<S>;
  private start: number;

  constructor(
    readonly planning: PlanningGraph<S>,
    private readonly targets: TargetGraph,
    private readonly shard: Shard | undefined,
  ) {
    this.travelled = new Int32Array(int(targets.firstEdge, targets.nodeCount));
    this.owned = transitionsOf(planning.graph, shard);
    this.router = new Router(planning, targets);
    this.start = this.router.here;
    planning.session.listen(this);
  }

  moved(move: Move<S>, change: 1 | -1): void {
    this.travel(move, move.previous, change);
  }

  /** A step that failed has been tested, though it is no move. */
  judged({ from, event, diverged }: Judged<S>): void {
    const { last } = this.planning.session.tracker.path;
    if (diverged && event !== undefined) this.travel({ from, event }, last?.to === from ? last : undefined, 1);
  }

  async execute(budget: number | undefined): Promise<void> {
    if (this.covered === 0 && this.router.here >= 0) this.start = this.router.here;
    await tour(this.router, {
      budget,
      // A shard meets too few of the choices to trust that the device makes the others alike.
      policies: this.shard ? ['likely', 'possible', 'hopeful'] : ['likely', 'possible'],
      isOpen: (edge, node) => int(this.travelled, edge) === 0 && this.isTarget(edge, node),
    });
  }

  bound(): Bound {
    return lowerBound(this.planning, this.targets, this.start, (edge, node) => this.isTarget(edge, node));
  }

  coverage(): Coverage {
    const { planning, targets } = this;
    const { nodes, barriers } = reachability(planning, this.start, targets);
    const counter = new CoverageCounter();
    for (const node of nodes) {
      const offset = transitionOffset(planning.graph, targets, node);
      for (let edge = int(targets.firstEdge, node); edge < int(targets.firstEdge, node + 1); edge++) {
        if (int(this.travelled, edge) > 0 || !this.isTarget(edge, node)) continue;
        const { reason } = barriers[node] ?? planning.blocker(edge + offset) ?? leftOut(planning.session);
        counter.miss(reason, () =>
          [...planning.graph.pathTo(targets.stateOf(node)), planning.graph.eventOf(edge + offset)].join(' '),
        );
      }
    }
    return { covered: this.covered, total: this.covered + counter.total, unreached: counter.unreached };
  }

  private isTarget(edge: number, node: number): boolean {
    const { planning, targets } = this;
    return targets.counts(node) && int(this.owned, edge + transitionOffset(planning.graph, targets, node)) === 1;
  }

  private travel(step: Pick<Move<S>, 'from' | 'event'>, previous: Move<S> | undefined, change: 1 | -1): void {
    const { planning, targets, travelled } = this;
    const transition = this.isCounting ? planning.transitionOf(step) : -1;
    if (transition < 0) return;
    const node = nodeOf(planning, targets, step.from, previous);
    const edge = transition - transitionOffset(planning.graph, targets, node);
    const before = int(travelled, edge);
    const after = (travelled[edge] = Math.max(0, before + change));
    if (this.isTarget(edge, node)) this.covered += Math.sign(after) - Math.sign(before);
  }
}
