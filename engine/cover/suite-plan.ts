import type { Suite } from '../../models/contract';
import { int } from '../collections/at';
import { explore } from '../explore/explore';
import type { RunOptions } from '../options';
import { CoverageCounter, sumOf, type Coverage } from '../results/coverage';
import type { RuleScores } from '../results/rule-scores';
import { routeTo } from '../routing/go-to';
import { planningGraphOf, type PlanningGraph } from '../routing/planning-graph';
import { goToState } from '../routing/reach';
import { routerOf } from '../routing/shortest-route';
import { pairTargets, transitionTargets } from '../routing/target-graph';
import type { Findings, Plan } from '../run/execute';
import type { Session } from '../session/session';
import { RuleCover, type Shortfall } from './requirements';
import { roleChangesIn } from './role-changes';
import { EdgeCover } from './transitions';

/** The plan of `requirements`, `transitions` and `pairs`, over one suite or several in turn. */
export class SuitePlan<S> implements Plan {
  private readonly plannings: readonly PlanningGraph<S>[];
  private readonly edges: readonly EdgeCover<S>[];
  private readonly rules: RuleCover<S>;
  private estimate: number | undefined;

  constructor(
    private readonly session: Session<S>,
    private readonly scoring: RuleScores<S>,
    private readonly options: RunOptions<S>,
    suites: readonly Suite<S>[],
    rules: readonly string[],
  ) {
    const { cover, shard, waivers = {} } = options;
    const targetsOf = cover === 'pairs' ? pairTargets : transitionTargets;
    this.plannings = suites.map((suite) =>
      planningGraphOf(session, explore(session.model, suite, session.asFound.states)),
    );
    this.edges =
      cover === 'requirements' ? [] : this.plannings.map((each) => new EdgeCover(each, targetsOf(each.graph), shard));
    this.rules = new RuleCover(this.plannings, rules, scoring, waivers);
  }

  progress(): ReturnType<Plan['progress']> {
    const { edges, rules, scoring } = this;
    if (edges.length === 0) {
      const covered = rules.rules.reduce((sum, id) => sum + scoring.sidesOf(id).length, 0);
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
        cover.planning,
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
      roleChanges: this.plannings.flatMap(roleChangesIn),
    };
  }

  /** Each suite's own rules first, and then whatever is left in any suite that has it. */
  private async coverRules(): Promise<void> {
    const { rules, plannings } = this;
    for (const isOwn of [true, false]) {
      for (const planning of plannings) {
        const among = isOwn ? planning.graph.suite.rules : rules.rules;
        const hasWork = (): boolean => rules.hasWork(planning, among);
        if (!this.session.stopped && hasWork())
          await this.within(planning, () => rules.execute(planning, among), hasWork);
      }
    }
  }

  /** Does the work in a suite. What cannot be reached from where the pair stands is tried from where it was found. */
  private async within(planning: PlanningGraph<S>, work: () => Promise<void>, hasWork: () => boolean): Promise<void> {
    const { session } = this;
    const { model, asFound } = session;
    if (planning.here < 0) await goToState(session, (state) => planning.graph.idOf(state) >= 0);
    await work();
    if (session.system.restart || session.stopped || this.plannings.length === 1 || !hasWork()) return;
    const isAsFound = (state: S): boolean => model.key(state) === model.key(asFound.state);
    const start = planning.graph.idOf(asFound.state);
    const toStart = (outcome: number): boolean => int(planning.graph.target, outcome) === start;
    if (planning.here === start || routeTo(routerOf(planning), planning.here, toStart, ['likely'])) return;
    if ((await goToState(session, isAsFound)).kind === 'reached') await work();
  }

  private accountOf(asked: ReadonlyMap<string, Shortfall>): Coverage {
    const counter = new CoverageCounter();
    for (const [id, shortfall] of asked) {
      this.scoring.sidesOf(id).forEach(() => counter.hit());
      if (Object.hasOwn(this.options.waivers ?? {}, id)) continue;
      for (const { side, why } of shortfall) {
        counter.miss(this.scoring.hasFailed(id) ? 'The rule failed.' : why.reason, () => `${id} for ${side}`);
      }
    }
    return counter;
  }
}
