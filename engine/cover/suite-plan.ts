import type { Suite } from '../../models/contract';
import { int } from '../collections/at';
import { explore } from '../explore/explore';
import { refusePlanPastLimit } from '../limits';
import { wholeSuites } from '../model/suites';
import type { RunOptions } from '../options';
import { CoverageCounter, sumOf, type Coverage } from '../results/coverage';
import { type Shortfall } from '../results/requirements';
import type { RuleScores } from '../results/rule-scores';
import { routeTo } from '../routing/follow-route';
import { goToState } from '../routing/go-to-state';
import { planningGraphOf, type PlanningGraph } from '../routing/planning-graph';
import { routerOf } from '../routing/shortest-route';
import { pairCount, pairTargets, transitionTargets } from '../routing/target-graph';
import type { Session } from '../session/session';
import { type Findings, type Plan, type Test } from './plan';
import { RuleCover } from './requirements';
import { roleChangesIn } from './role-changes';
import { owns } from './shard';
import { EdgeCover } from './transitions';

export function suiteTest<S>(options: RunOptions<S>, suite: Suite<S>): Test<S> {
  const { model, cover, shard } = options;
  const suites = suite.sampled ? wholeSuites(model) : [suite];
  for (const graph of suites.map((each) => explore(model, each))) {
    const size = cover === 'pairs' ? pairCount(graph) : graph.transitionCount;
    refusePlanPastLimit(size, cover === 'pairs' ? 'pairs' : 'transitions', 'Choose a smaller suite.');
  }
  const all = new Set([...suites, suite].flatMap((each) => each.rules));
  const rules = [...all].filter((_, place) => owns(shard, place));
  return { rules, suite, planOn: (session, scoring) => new SuitePlan(session, scoring, options, suites, rules) };
}

/** The plan of `requirements`, `transitions` and `pairs`, over one suite or several in turn. */
class SuitePlan<S> implements Plan {
  private readonly plannings: readonly PlanningGraph<S>[];
  private readonly edges: readonly EdgeCover<S>[];
  private readonly rules: RuleCover<S>;
  private toured = 0;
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
      this.estimate = sumOf(edges.map((each) => each.coverage())).total;
    }
    const covered = edges.reduce((sum, each) => sum + each.covered, 0);
    return { covered, total: Math.max(covered, this.estimate) };
  }

  async execute(): Promise<void> {
    const { budget } = this.options;
    if (budget !== undefined) await this.coverRules();
    for (const cover of this.edges.slice(this.toured)) {
      if (this.session.isPaused) return;
      for (const each of this.edges) each.isCounting = each === cover;
      await this.within(
        cover.planning,
        () => cover.execute(budget),
        () => cover.coverage().unreached.length > 0,
      );
      if (!this.session.isPaused) this.toured++;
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
      coverage: edges.length > 0 ? sumOf(edges.map((each) => each.coverage())) : this.coverageOf(asked),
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
    const start = planning.asFound;
    const toStart = (outcome: number): boolean => int(planning.graph.target, outcome) === start;
    if (planning.here === start || routeTo(routerOf(planning), planning.here, toStart, ['likely'])) return;
    if ((await goToState(session, isAsFound)).kind === 'reached') await work();
  }

  private coverageOf(asked: ReadonlyMap<string, Shortfall>): Coverage {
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
