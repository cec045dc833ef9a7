import type { Suite } from '../../../models/contract';
import { UsageError } from '../../../models/vocabulary/errors';
import { at } from '../../collections/at';
import { explore } from '../../explore/explore';
import { jointGraph } from '../../explore/joint-graph';
import { refusePlanPastLimit } from '../../limits';
import { partsOf, rulesOf } from '../../model/suites';
import type { RunOptions } from '../../options';
import { CoverageCounter } from '../../results/coverage';
import type { RuleScores } from '../../results/rule-scores';

import { planningGraphOf, type PlanningGraph } from '../../routing/planning-graph';
import type { Session } from '../../session/session';
import { addExamples, derivationOf, type Derivation } from '../cases/rule-cases';
import { inSlices, type Work } from '../in-slices';
import { rulesMet, type Findings, type Plan, type Test } from '../plan';
import { roleChangesIn } from '../role-changes';
import { RuleGoals } from '../rule-goals';
import { RuleIndex } from '../rule-index';
import type { Detector } from '../walk/detector';
import { outcomeStandings, targetStandings } from '../walk/standings';
import { StepLog } from '../walk/step-log';
import { StepTable } from '../walk/step-table';
import type { Target } from '../walk/targets';
import { Walker } from '../walk/walker';
import { exposureOf } from './exposure';
import { HiddenStates } from './hidden-states';
import { LateChanges } from './late-changes';
import { LookalikeStates } from './lookalike-states';
import { addStepFaults } from './step-faults';
import { WEIGHTS } from './weights';

/** Without a budget the run takes a shift. */
const SHIFT_SECONDS = 8 * 3600;
/** From this share of the shift on, the rules that are not yet verified come before all else, however dear they are. */
const RULES_FIRST_AT = 0.45;
/** Here those are tried that need a branch which the pair is not likely to take. */
const UNLIKELY_RULES_AT = 0.8;
const GOAL_WEIGHTS = { early: 0.05, late: 100 };
const TIME_IS_UP = 'The time for the run was used up on likelier faults.';
const NO_WALK = 'No sequence was found that exposes it on this rig.';

export function faultsTest<S>(options: RunOptions<S>, suite: Suite<S>): Test<S> {
  const { model, shard } = options;
  if (shard && shard.of > 1) {
    throw new UsageError(
      '--cover faults cannot be split into shards, since each step is chosen by what the earlier ones exposed. ' +
        'Give each rig a suite of its own, or shard --cover transitions.',
    );
  }
  for (const part of partsOf(model, suite)) {
    refusePlanPastLimit(explore(model, part).transitionCount, 'transitions', 'Choose a smaller suite.');
  }
  const rules = rulesOf(model, suite);
  return { rules, suite, planOn: (session, scoring) => new FaultCover(session, scoring, options, suite, rules) };
}

interface Prepared<S> extends Derivation<S> {
  readonly detectors: readonly Detector[];
  readonly walker: Walker<S>;
}

/** Takes the steps that expose most of the faults derived from the model for each second, until the time is used up. */
class FaultCover<S> implements Plan {
  private readonly planning: PlanningGraph<S>;
  private readonly goals: RuleGoals<S>;
  private readonly log: StepLog<S>;
  /** For each fault that was exposed, the session's cost by then. */
  private readonly exposedAt = new Map<Target, number>();
  /** The shift in the system's own seconds, of which an emulator needs fewer. */
  private readonly shift: number;
  private prepared: Prepared<S> | undefined;
  private isOvertime = false;
  private hasTriedUnlikely = false;

  constructor(
    private readonly session: Session<S>,
    private readonly scoring: RuleScores<S>,
    private readonly options: RunOptions<S>,
    suite: Suite<S>,
    rules: readonly string[],
  ) {
    const { model, asFound } = session;
    this.planning = planningGraphOf(session, jointGraph(model, suite, asFound.states, { degraded: true }));
    this.goals = new RuleGoals(session, rules, scoring, options.waivers);
    this.log = new StepLog(this.planning);
    session.listen(this.log);
    const [hold] = model.holds ?? [];
    this.shift = SHIFT_SECONDS * ((hold && this.secondsOf(hold.name) / hold.cost) || 1);
  }

  /** In seconds, since the run ends with its time and not with its faults. */
  progress(): ReturnType<Plan['progress']> {
    const total = this.options.budget ?? this.shift;
    const spent = this.options.budget === undefined ? this.spent : this.session.cost;
    return { covered: Math.floor(Math.min(spent, total)), total: Math.ceil(total) };
  }

  async execute(): Promise<void> {
    const { session, goals } = this;
    this.prepared ??= await inSlices(session, this.prepare());
    if (!this.prepared) return;
    const { walker, targets } = this.prepared;

    do {
      walker.catchUp();
      goals.closeSettled(targets);
      if (this.spent < RULES_FIRST_AT * this.shift) continue;
      for (let goal = 0; goal < goals.size; goal++)
        if (at(targets.open, goal) > 0) targets.open[goal] = GOAL_WEIGHTS.late;
      if (this.hasTriedUnlikely || this.spent < UNLIKELY_RULES_AT * this.shift) continue;
      this.hasTriedUnlikely = true;
      while (await walker.tryUnlikely(GOAL_WEIGHTS.late)) goals.closeSettled(targets);
    } while (await walker.advance());
    if (!session.hasBudget && !session.stopped) await this.finishRules(this.prepared);
  }

  findings(): Findings {
    const { session, goals, prepared, planning } = this;
    // A sample answers for the rules that it met, and says how many of the family's those are.
    const asked = session.hasBudget ? rulesMet(goals.rules, this.scoring) : goals.shortfalls(() => prepared?.index);
    if (!prepared) return { asked, coverage: new CoverageCounter() };
    const { walker, targets, placed, detectors } = prepared;
    walker.catchUp();
    const standings = targetStandings(outcomeStandings(planning, walker.table.inHaste), targets, [
      placed,
      ...detectors,
    ]);
    const { stopped } = session;
    const leftOut =
      stopped && stopped.kind !== 'budget' ? stopped.reason : stopped || walker.isOutOfTime ? TIME_IS_UP : NO_WALK;
    return { asked, ...exposureOf(targets, standings, this.exposedAt, leftOut), roleChanges: roleChangesIn(planning) };
  }

  /** The time so far, in the seconds that the plan is made in. */
  private get spent(): number {
    return this.session.system.cost ? this.session.cost : (this.prepared?.walker.spent ?? 0);
  }

  /** A system that names no costs is given the plan that a rig would get. */
  private secondsOf(event: string): number {
    const { system, model, interlocks } = this.session;
    if (system.cost) return interlocks.infoOf(event).cost;
    return [...model.events, ...(model.holds ?? [])].find(({ name }) => name === event)?.cost ?? 1;
  }

  private timeLeft(): number {
    const { budget } = this.options;
    if (budget === undefined) return this.isOvertime ? Infinity : this.shift - this.spent;
    // Where every step costs 1, the session itself says when the budget is used up.
    return this.session.system.cost ? budget - this.session.cost : Infinity;
  }

  /** A pass needs every rule. Those that the shift had no time for, or that need an unlikely branch, are taken after it. */
  private async finishRules({ walker, targets }: Prepared<S>): Promise<void> {
    const { goals } = this;
    const faults = targets.open.slice(goals.size);
    this.isOvertime = true;
    targets.open.fill(0, goals.size);
    do goals.closeSettled(targets);
    while ((await walker.advance()) || (await walker.tryUnlikely()));
    goals.closeSettled(targets);
    faults.forEach((weight, place) => (targets.open[goals.size + place] = weight));
    this.isOvertime = false;
  }

  private *prepare(): Work<Prepared<S>> {
    const { planning, session, goals, log } = this;
    const { model, system } = session;
    const rules = [...new Set([...goals.rules, ...model.rules.map(({ id }) => id)])];
    const derivation = derivationOf(yield* RuleIndex.of(planning, rules));
    const { targets, placed } = derivation;
    const holds = system.hold ? (model.holds ?? []) : [];
    goals.addTo(derivation, GOAL_WEIGHTS.early);
    yield* addStepFaults(derivation);
    addExamples(derivation, model.examples ?? [], 'wrong next state', WEIGHTS.example);
    const detectors = [
      yield* HiddenStates.of(derivation, holds.length > 0),
      yield* LookalikeStates.of(derivation),
      new LateChanges(derivation, holds),
    ];
    const walker = new Walker({
      ...{ log, targets, placed, detectors, spreadsEvents: false },
      table: new StepTable(planning, (event) => this.secondsOf(event), holds),
      timeLeft: () => this.timeLeft(),
      onReached: (target, cost) => {
        goals.reach(targets, target);
        if (target >= goals.size) this.exposedAt.set(target, cost);
      },
      // The same walk would only miss it again.
      onMissed: (target) => void (target >= goals.size && (targets.open[target] = 0)),
    });
    return { ...derivation, detectors, walker };
  }
}
