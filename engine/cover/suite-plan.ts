import type { Suite } from '../../models/contract';
import { int } from '../at';
import type { Findings, Plan } from '../campaign';
import { chartOf, type Chart } from '../chart';
import { pairCourse, transitionCourse } from '../course';
import { explore } from '../explore';
import { routeTo } from '../pursue';
import { reach } from '../reach';
import { routerOf } from '../router';
import type { RunOptions } from '../run-options';
import type { Session } from '../session';
import type { Tally } from '../tally';
import { Ledger, sumOf, type Account } from './account';
import { EdgeCover } from './edge-cover';
import { roleChangesIn } from './role-changes';
import { RuleCover, type Shortfall } from './rule-cover';

/** The plan of `requirements`, `transitions` and `pairs`, over one suite or several in turn. */
export class SuitePlan<S> implements Plan {
  private readonly charts: readonly Chart<S>[];
  private readonly edges: readonly EdgeCover<S>[];
  private readonly rules: RuleCover<S>;
  private estimate: number | undefined;

  constructor(
    private readonly session: Session<S>,
    private readonly tally: Tally<S>,
    private readonly options: RunOptions<S>,
    suites: readonly Suite<S>[],
    rules: readonly string[],
  ) {
    const { cover, shard, waivers = {} } = options;
    const courseOf = cover === 'pairs' ? pairCourse : transitionCourse;
    this.charts = suites.map((suite) => chartOf(session, explore(session.model, suite, session.origin.states)));
    this.edges =
      cover === 'requirements' ? [] : this.charts.map((each) => new EdgeCover(each, courseOf(each.graph), shard));
    this.rules = new RuleCover(this.charts, rules, tally, waivers);
  }

  progress(): ReturnType<Plan['progress']> {
    const { edges, rules, tally } = this;
    if (edges.length === 0) {
      const covered = rules.rules.reduce((sum, id) => sum + tally.sidesOf(id).length, 0);
      return { covered, total: rules.rules.length * 2 };
    }
    // The total shrinks as readings are learnt. Counting it takes a pass over the graph, so that is done seldom.
    const { steps } = this.session;
    if (this.estimate === undefined || (steps >= 1024 && (steps & (steps - 1)) === 0)) {
      this.estimate = sumOf(edges.map((each) => each.account())).total;
    }
    const covered = edges.reduce((sum, each) => sum + each.covered, 0);
    return { covered, total: Math.max(covered, this.estimate) };
  }

  async execute(): Promise<void> {
    const { budget } = this.options;
    if (budget !== undefined) await this.coverRules();
    for (const cover of this.edges) {
      for (const each of this.edges) each.isCounting = each === cover;
      await this.within(
        cover.chart,
        () => cover.execute(budget),
        () => cover.account().unreached.length > 0,
      );
    }
    await this.coverRules();
  }

  findings(): Findings {
    const { edges } = this;
    const asked = this.rules.shortfalls();
    const bounds = edges.map((each) => each.bound());
    const sum = (part: 'steps' | 'cost'): number => bounds.reduce((total, bound) => total + bound[part], 0);
    return {
      asked,
      account: edges.length > 0 ? sumOf(edges.map((each) => each.account())) : this.accountOf(asked),
      bound: edges.length > 0 ? { steps: sum('steps'), cost: sum('cost') } : undefined,
      roleChanges: this.charts.flatMap(roleChangesIn),
    };
  }

  /** Each suite's own rules first, and then whatever is left in any suite that has it. */
  private async coverRules(): Promise<void> {
    const { rules, charts } = this;
    for (const isOwn of [true, false]) {
      for (const chart of charts) {
        const among = isOwn ? chart.graph.suite.rules : rules.rules;
        const hasWork = (): boolean => rules.hasWork(chart, among);
        if (!this.session.stopped && hasWork()) await this.within(chart, () => rules.execute(chart, among), hasWork);
      }
    }
  }

  /** Does the work in a suite. What cannot be reached from where the pair stands is tried from where it was found. */
  private async within(chart: Chart<S>, work: () => Promise<void>, hasWork: () => boolean): Promise<void> {
    const { session } = this;
    const { model, origin } = session;
    if (chart.here < 0) await reach(session, (state) => chart.graph.idOf(state) >= 0);
    await work();
    if (session.system.restart || session.stopped || this.charts.length === 1 || !hasWork()) return;
    const isOrigin = (state: S): boolean => model.key(state) === model.key(origin.state);
    const start = chart.graph.idOf(origin.state);
    const toStart = (outcome: number): boolean => int(chart.graph.target, outcome) === start;
    if (chart.here === start || routeTo(routerOf(chart), chart.here, toStart, ['likely'])) return;
    if ((await reach(session, isOrigin)).kind === 'reached') await work();
  }

  private accountOf(asked: ReadonlyMap<string, Shortfall>): Account {
    const ledger = new Ledger();
    for (const [id, shortfall] of asked) {
      this.tally.sidesOf(id).forEach(() => ledger.hit());
      if (Object.hasOwn(this.options.waivers ?? {}, id)) continue;
      for (const { side, why } of shortfall) {
        ledger.miss(this.tally.hasFailed(id) ? 'The rule failed.' : why.reason, () => `${id} for ${side}`);
      }
    }
    return ledger;
  }
}
