import type { Side } from '../../models/contract';
import { SIDES } from '../../models/vocabulary/sides';
import { at, int } from '../collections/at';
import { leftOut } from '../results/coverage';
import { UNSEEN, type Shortfall } from '../results/requirements';
import type { RuleScores } from '../results/rule-scores';
import { goToEdge } from '../routing/follow-route';
import type { PlanningGraph } from '../routing/planning-graph';
import { reachability } from '../routing/reachability';
import { routerOf } from '../routing/shortest-route';
import type { Blocker } from '../session/interlocks';
import { RuleIndex, type Goal } from './rule-index';
import { SpacedSteps } from './spaced-steps';

/** A rule that was provoked in this many places and never seen whole will not be seen in the next either. */
const MOST_ATTEMPTS = 4;
const NOWHERE: Blocker = { kind: 'rig', reason: 'It applies in no state that this suite reaches.' };
const ON_NEITHER_SIDE: Shortfall = SIDES.map((side) => ({ side, why: NOWHERE }));
const SPOILED: Blocker = { kind: 'rig', reason: 'Another rule failed in a step that would have shown it.' };
/** Covers each of some rules on each side, in whichever of the planning graphs it applies. */
export class RuleCover<S> {
  private readonly places: ReadonlyMap<string, number>;
  private readonly attempts: Int32Array;
  private readonly indexes = new Map<PlanningGraph<S>, RuleIndex<S>>();

  constructor(
    private readonly plannings: readonly PlanningGraph<S>[],
    readonly rules: readonly string[],
    private readonly scoring: RuleScores<S>,
    private readonly waivers: Readonly<Record<string, string>>,
  ) {
    this.places = new Map(rules.map((id, place) => [id, place]));
    this.attempts = new Int32Array(rules.length * 2);
  }

  /** Whether there is something left to do in the planning graph. */
  hasWork(planning: PlanningGraph<S>, among: readonly string[]): boolean {
    const open = this.openGoals(among);
    if (!open.includes(true)) return false;
    return this.ruleIndexOf(planning).lists.some((list) => list.some(({ goal, blind }) => !blind && open[goal]));
  }

  /** Goes, again and again, to the cheapest step that shows one of these rules on a side where it is not verified. */
  async execute(planning: PlanningGraph<S>, among: readonly string[]): Promise<void> {
    const { target } = planning.graph;
    const [spentOutcomes, spentStates] = [new Set<number>(), new Set<number>()];
    const spaced = new SpacedSteps(planning);
    while (this.hasWork(planning, among)) {
      const indexes = this.ruleIndexOf(planning);
      const open = this.openGoals(among);
      const covers = indexes.lists.map((list) => list.some(({ goal, blind }) => !blind && open[goal]));
      const coversItself = (outcome: number): boolean =>
        covers[int(indexes.ofOutcome, outcome)] === true && !spentOutcomes.has(outcome);
      const coversThere = (state: number): boolean =>
        covers[int(indexes.ofState, state)] === true && !spentStates.has(state);
      const leg =
        (await spaced.takeIfDue(coversItself)) ??
        (await goToEdge(routerOf(planning), (outcome) => coversItself(outcome) || coversThere(int(target, outcome))));
      if (!leg) return;
      spentOutcomes.add(leg.outcome);
      spentStates.add(int(target, leg.outcome));
      for (const { goal, blind } of indexes.at(leg.outcome))
        if (!blind) this.attempts[goal] = int(this.attempts, goal) + 1;
    }
  }

  /** For each rule that is asked for. One that applies only under readings that the pair does not take is left out. */
  shortfalls(): Map<string, Shortfall> {
    const unverified = this.goals().map((goal) => !this.scoring.sidesOf(this.ruleOf(goal)).includes(this.sideOf(goal)));
    const reasons = unverified.includes(true) ? this.reasons() : [];
    const shortfalls = new Map<string, Shortfall>();
    this.rules.forEach((id, place) => {
      const goals = [place * 2, place * 2 + 1];
      const missing = goals.flatMap((goal) => {
        const why = unverified[goal] ? reasons[goal] : undefined;
        return why ? [{ side: this.sideOf(goal), why }] : [];
      });
      if (missing.length > 0 || goals.some((goal) => !unverified[goal])) shortfalls.set(id, missing);
      else if (!this.appliesAnywhere(goals)) shortfalls.set(id, ON_NEITHER_SIDE);
    });
    return shortfalls;
  }

  /** For each goal that applies under the readings taken, the reason from the place that came closest to showing it. */
  private reasons(): (Blocker | undefined)[] {
    const reasons: (Blocker | undefined)[] = [];
    const ranks = new Int32Array(this.attempts.length);
    for (const planning of this.plannings) {
      const { graph, session } = planning;
      const indexes = this.ruleIndexOf(planning);
      const { nodes, barriers } = reachability(planning, planning.asFound);
      const listRanks = new Int32Array(indexes.lists.length);
      const note = (list: number, reach: number, barrier: Blocker | undefined): void => {
        if (int(listRanks, list) >= reach) return;
        listRanks[list] = reach;
        for (const { goal, blind } of at(indexes.lists, list)) {
          const rank = reach + (blind ? 0 : 3);
          if (int(ranks, goal) >= rank) continue;
          ranks[goal] = rank;
          const tried = int(this.attempts, goal) > 0 && !session.stopped ? this.whyUnseen(goal) : leftOut(session);
          reasons[goal] = blind ? { kind: 'rig', reason: blind } : (barrier ?? tried);
        }
      };
      for (const state of nodes) {
        for (let each = int(graph.firstTransition, state); each < int(graph.firstTransition, state + 1); each++) {
          const barrier = barriers[state] ?? planning.blocker(each);
          const reach = barriers[state] ? 1 : barrier ? 2 : 3;
          for (const outcome of planning.outcomes(each, 'possible')) {
            note(int(indexes.ofOutcome, outcome), reach, barrier);
            note(int(indexes.ofState, int(graph.target, outcome)), reach, barrier);
          }
        }
      }
    }
    return reasons;
  }

  private whyUnseen(goal: Goal): Blocker {
    return this.scoring.spoiled.has(this.ruleOf(goal)) ? SPOILED : UNSEEN;
  }

  private appliesAnywhere(goals: readonly Goal[]): boolean {
    return this.plannings.some((planning) =>
      this.ruleIndexOf(planning).lists.some((list) => list.some(({ goal }) => goals.includes(goal))),
    );
  }

  private openGoals(among: readonly string[]): boolean[] {
    const wanted = new Set(among);
    return this.goals().map((goal) => {
      const id = this.ruleOf(goal);
      const isSettled = this.scoring.sidesOf(id).includes(this.sideOf(goal)) || this.scoring.hasFailed(id);
      return (
        wanted.has(id) && !isSettled && !Object.hasOwn(this.waivers, id) && int(this.attempts, goal) < MOST_ATTEMPTS
      );
    });
  }

  private ruleIndexOf(planning: PlanningGraph<S>): RuleIndex<S> {
    const indexes = this.indexes.get(planning) ?? new RuleIndex(planning, this.places);
    this.indexes.set(planning, indexes);
    return indexes;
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
