import { int } from '../at';
import { census } from '../census';
import type { Chart } from '../chart';
import { nodeOf, transitionOffset, type Course } from '../course';
import type { Judged, Listener } from '../logbook';
import { Router } from '../router';
import type { Move } from '../trail';
import { Ledger, leftOut, type Account } from './account';
import { lowerBound, type Bound } from './bound';
import { transitionsOf, type Shard } from './shard';
import { tour } from './tour';

/** Covers the edges of a course: the transitions of a suite, or their pairs. */
export class EdgeCover<S> implements Listener<S> {
  covered = 0;
  /** False while other suites have their turn, so that each suite is a tour of its own with a bound of its own. */
  isCounting = true;
  private readonly travelled: Int32Array;
  private readonly owned: Int32Array;
  private readonly router: Router<S>;
  private start: number;

  constructor(
    readonly chart: Chart<S>,
    private readonly course: Course,
    private readonly shard: Shard | undefined,
  ) {
    this.travelled = new Int32Array(int(course.firstEdge, course.nodeCount));
    this.owned = transitionsOf(chart.graph, shard);
    this.router = new Router(chart, course);
    this.start = this.router.here;
    chart.session.listen(this);
  }

  moved(move: Move<S>, change: 1 | -1): void {
    this.travel(move, move.previous, change);
  }

  /** A step that failed has been tested, though it is no move. */
  judged({ from, event, astray }: Judged<S>): void {
    const { last } = this.chart.session.log.trail;
    if (astray && event !== undefined) this.travel({ from, event }, last?.to === from ? last : undefined, 1);
  }

  async execute(budget: number | undefined): Promise<void> {
    if (this.covered === 0 && this.router.here >= 0) this.start = this.router.here;
    await tour(this.router, {
      budget,
      // A shard meets too few of the choices to trust that the device makes the others alike.
      outlooks: this.shard ? ['likely', 'possible', 'hopeful'] : ['likely', 'possible'],
      isOpen: (edge, node) => int(this.travelled, edge) === 0 && this.isTarget(edge, node),
    });
  }

  bound(): Bound {
    return lowerBound(this.chart, this.course, this.start, (edge, node) => this.isTarget(edge, node));
  }

  account(): Account {
    const { chart, course } = this;
    const { nodes, barriers } = census(chart, course, this.start);
    const ledger = new Ledger();
    for (const node of nodes) {
      const offset = transitionOffset(chart.graph, course, node);
      for (let edge = int(course.firstEdge, node); edge < int(course.firstEdge, node + 1); edge++) {
        if (int(this.travelled, edge) > 0 || !this.isTarget(edge, node)) continue;
        const { reason } = barriers[node] ?? chart.objection(edge + offset) ?? leftOut(chart.session);
        ledger.miss(reason, () =>
          [...chart.graph.pathTo(course.stateOf(node)), chart.graph.eventOf(edge + offset)].join(' '),
        );
      }
    }
    return { covered: this.covered, total: this.covered + ledger.total, unreached: ledger.unreached };
  }

  private isTarget(edge: number, node: number): boolean {
    const { chart, course } = this;
    return course.counts(node) && int(this.owned, edge + transitionOffset(chart.graph, course, node)) === 1;
  }

  private travel(step: Pick<Move<S>, 'from' | 'event'>, previous: Move<S> | undefined, change: 1 | -1): void {
    const { chart, course, travelled } = this;
    const transition = this.isCounting ? chart.transitionOf(step) : -1;
    if (transition < 0) return;
    const node = nodeOf(chart, course, step.from, previous);
    const edge = transition - transitionOffset(chart.graph, course, node);
    const before = int(travelled, edge);
    const after = (travelled[edge] = Math.max(0, before + change));
    if (this.isTarget(edge, node)) this.covered += Math.sign(after) - Math.sign(before);
  }
}
