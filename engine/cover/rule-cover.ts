import type { Side } from '../../models/contract';
import { at, int } from '../at';
import { census } from '../census';
import type { Chart } from '../chart';
import { transitionCourse } from '../course';
import type { Objection } from '../interlocks';
import { pursue } from '../pursue';
import { routerOf } from '../router';
import type { Tally } from '../tally';
import { leftOut } from './account';
import { SIDES, Sites, type Goal } from './sites';
import { SpacedSteps } from './spaced-steps';

/** The sides on which a rule is asked for and was not verified, each with the reason. */
export type Shortfall = readonly { readonly side: Side; readonly why: Objection }[];

/** A rule that was provoked in this many places and never seen whole will not be seen in the next either. */
const MOST_ATTEMPTS = 4;
const NOWHERE: Objection = { kind: 'rig', reason: 'It applies in no state that this suite reaches.' };
const SPOILED: Objection = { kind: 'rig', reason: 'Another rule failed in a step that would have shown it.' };
export const UNSEEN: Objection = { kind: 'rig', reason: 'The rig could not tell whether it applied.' };

/** Covers each of some rules on each side, in whichever of the charts it applies. */
export class RuleCover<S> {
  private readonly places: ReadonlyMap<string, number>;
  private readonly attempts: Int32Array;
  private readonly sites = new Map<Chart<S>, Sites<S>>();

  constructor(
    private readonly charts: readonly Chart<S>[],
    readonly rules: readonly string[],
    private readonly tally: Tally<S>,
    private readonly waivers: Readonly<Record<string, string>>,
  ) {
    this.places = new Map(rules.map((id, place) => [id, place]));
    this.attempts = new Int32Array(rules.length * 2);
  }

  /** Whether there is something left to do in the chart. */
  hasWork(chart: Chart<S>, among: readonly string[]): boolean {
    const open = this.openGoals(among);
    if (!open.includes(true)) return false;
    return this.sitesOf(chart).lists.some((list) => list.some(({ goal, blind }) => !blind && open[goal]));
  }

  /** Goes, again and again, to the cheapest step that shows one of these rules on a side where it is not verified. */
  async execute(chart: Chart<S>, among: readonly string[]): Promise<void> {
    const { target } = chart.graph;
    const [spentOutcomes, spentStates] = [new Set<number>(), new Set<number>()];
    const spaced = new SpacedSteps(chart);
    while (this.hasWork(chart, among)) {
      const sites = this.sitesOf(chart);
      const open = this.openGoals(among);
      const pays = sites.lists.map((list) => list.some(({ goal, blind }) => !blind && open[goal]));
      const paysItself = (outcome: number): boolean =>
        pays[int(sites.ofOutcome, outcome)] === true && !spentOutcomes.has(outcome);
      const paysThere = (state: number): boolean => pays[int(sites.ofState, state)] === true && !spentStates.has(state);
      const leg =
        (await spaced.takeIfDue(paysItself)) ??
        (await pursue(routerOf(chart), (outcome) => paysItself(outcome) || paysThere(int(target, outcome))));
      if (!leg) return;
      spentOutcomes.add(leg.outcome);
      spentStates.add(int(target, leg.outcome));
      for (const { goal, blind } of sites.at(leg.outcome))
        if (!blind) this.attempts[goal] = int(this.attempts, goal) + 1;
    }
  }

  /** For each rule that is asked for. One that applies only under readings that the pair does not take is left out. */
  shortfalls(): Map<string, Shortfall> {
    const unverified = this.goals().map((goal) => !this.tally.sidesOf(this.ruleOf(goal)).includes(this.sideOf(goal)));
    const reasons = unverified.includes(true) ? this.reasons() : [];
    const shortfalls = new Map<string, Shortfall>();
    this.rules.forEach((id, place) => {
      const goals = [place * 2, place * 2 + 1];
      const missing = goals.flatMap((goal) => {
        const why = unverified[goal] ? reasons[goal] : undefined;
        return why ? [{ side: this.sideOf(goal), why }] : [];
      });
      if (missing.length > 0 || goals.some((goal) => !unverified[goal])) shortfalls.set(id, missing);
      else if (!this.appliesAnywhere(goals))
        shortfalls.set(
          id,
          SIDES.map((side) => ({ side, why: NOWHERE })),
        );
    });
    return shortfalls;
  }

  /** For each goal that applies under the readings taken, the reason from the place that came closest to showing it. */
  private reasons(): (Objection | undefined)[] {
    const reasons: (Objection | undefined)[] = [];
    const ranks = new Int32Array(this.attempts.length);
    for (const chart of this.charts) {
      const { graph, session } = chart;
      const sites = this.sitesOf(chart);
      const { nodes, barriers } = census(chart, transitionCourse(graph), graph.idOf(session.origin.state));
      const listRanks = new Int32Array(sites.lists.length);
      const note = (list: number, reach: number, barrier: Objection | undefined): void => {
        if (int(listRanks, list) >= reach) return;
        listRanks[list] = reach;
        for (const { goal, blind } of at(sites.lists, list)) {
          const rank = reach + (blind ? 0 : 3);
          if (int(ranks, goal) >= rank) continue;
          ranks[goal] = rank;
          const tried = int(this.attempts, goal) > 0 && !session.stopped ? this.whyUnseen(goal) : leftOut(session);
          reasons[goal] = blind ? { kind: 'rig', reason: blind } : (barrier ?? tried);
        }
      };
      for (const state of nodes) {
        for (let each = int(graph.firstTransition, state); each < int(graph.firstTransition, state + 1); each++) {
          const barrier = barriers[state] ?? chart.objection(each);
          const reach = barriers[state] ? 1 : barrier ? 2 : 3;
          for (const outcome of chart.outcomes(each, 'possible')) {
            note(int(sites.ofOutcome, outcome), reach, barrier);
            note(int(sites.ofState, int(graph.target, outcome)), reach, barrier);
          }
        }
      }
    }
    return reasons;
  }

  private whyUnseen(goal: Goal): Objection {
    return this.tally.spoiled.has(this.ruleOf(goal)) ? SPOILED : UNSEEN;
  }

  private appliesAnywhere(goals: readonly Goal[]): boolean {
    return this.charts.some((chart) =>
      this.sitesOf(chart).lists.some((list) => list.some(({ goal }) => goals.includes(goal))),
    );
  }

  private openGoals(among: readonly string[]): boolean[] {
    const wanted = new Set(among);
    return this.goals().map((goal) => {
      const id = this.ruleOf(goal);
      const isSettled = this.tally.sidesOf(id).includes(this.sideOf(goal)) || this.tally.hasFailed(id);
      return (
        wanted.has(id) && !isSettled && !Object.hasOwn(this.waivers, id) && int(this.attempts, goal) < MOST_ATTEMPTS
      );
    });
  }

  private sitesOf(chart: Chart<S>): Sites<S> {
    const sites = this.sites.get(chart) ?? new Sites(chart, this.places);
    this.sites.set(chart, sites);
    return sites;
  }

  private goals(): Goal[] {
    return [...this.attempts.keys()];
  }

  private ruleOf(goal: Goal): string {
    return at(this.rules, goal >> 1);
  }

  private sideOf(goal: Goal): Side {
    return at(SIDES, goal & 1);
  }
}
