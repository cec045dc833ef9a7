import type { Bench } from '../../adapters/rig/describe-bench';
import type { LeftOut, PlannedAction, PlannedProcedure, PlannedTest } from '../../engine/contracts/procedure';
import type { Readings } from '../../engine/result';
import type { Model, Requirement } from '../../models/contract';
import { plural } from '../../models/vocabulary/counts';
import { UsageError } from '../../models/vocabulary/errors';
import { groupsOf } from '../../models/vocabulary/groups';
import { settingsOf } from '../../models/vocabulary/project';
import { Claims } from './assign-claims';
import { candidatesOf, endOf, manualActionsIn, movesOf, secondsOf, type Candidate } from './candidates';
import { Changeovers, chooseTests, type Chosen } from './choose-tests';
import { Evidence } from './evidence';
import { whyOutOfReach } from './left-out';
import { Moves, type Position } from './moves';
import { Targets } from './targets';
import { TestWriter } from './write-test';

export interface ProcedureOptions {
  readonly model: Model;
  readonly bench: Bench;
  readonly pinned: Readings;
  /** Seconds. */
  readonly budget?: number;
  readonly manualActions?: number;
  /** The ids of the requirements to test. Omitted: all. */
  readonly chosen?: readonly string[];
}

/** However quick each is, a person is asked for one action in this many seconds of the budget, and for two at least. */
const SECONDS_FOR_EACH_MANUAL_ACTION = 180;

type Written = Pick<PlannedProcedure, 'tests' | 'soundOnly' | 'ending' | 'seconds' | 'manualActions'>;

/** The operator must know beforehand of an action that the rig file does not give them. */
function lastResortsIn(tests: readonly PlannedTest[], { rig }: Bench): string[] {
  const isLastResort = ({ event, byHand }: PlannedAction): boolean => byHand !== undefined && !rig.fixtures[event];
  const numbers = tests.filter(({ actions }) => actions.some(isLastResort)).map(({ number }) => number);
  if (numbers.length === 0) return [];
  return [
    `The programming tool is at hand, since the way back from ${plural(numbers.length, 'test')} ${numbers.join(', ')} may need it.`,
  ];
}

function conditionsOf({ model, bench, pinned }: ProcedureOptions, tests: readonly PlannedTest[]): string[] {
  const { rig } = bench;
  const pins = Object.entries(pinned).map(([point, readings]) => `${point}: ${readings.join(' or ')}`);
  const settings = settingsOf(model.project);
  return [
    'The pair controls no plant. The tests stop controllers and switch them over.',
    'Controller A is primary, controller B is standby, and every cable is plugged in.',
    rig.permits.length > 0
      ? `These hazards are permitted: ${rig.permits.join(', ')}.`
      : 'No test leaves a sound pair without a primary, gives it two, or loads an application.',
    ...(rig.operator?.seesLeds ? ['The operator can see the LEDs of both controllers.'] : []),
    ...lastResortsIn(tests, bench),
    ...(rig.fixture ? ['The fixture offers every event that the rig file does not rule out.'] : []),
    ...(settings.length > 0 ? [`The project has these settings: ${settings.join(', ')}.`] : []),
    ...(pins.length > 0 ? [`Where the manuals allow several readings, only these pass: ${pins.join('; ')}.`] : []),
  ];
}

/** Why a requirement is not even tried for, or undefined if it is. */
function whyUnwanted({ model, bench, chosen }: ProcedureOptions, { id }: Requirement): string | undefined {
  const [inapplicable, waiver] = [model.notApplicable?.[id], bench.rig.waivers[id]];
  if (inapplicable !== undefined) return inapplicable;
  if (chosen && !chosen.includes(id)) return 'It was not chosen.';
  return waiver === undefined ? undefined : `It is waived: ${waiver}`;
}

class Planner {
  private readonly moves: Moves;
  private readonly evidence: Evidence;
  private readonly candidates: readonly Candidate[];
  private readonly changeovers: Changeovers;
  private readonly wanted: ReadonlySet<string>;
  private readonly home: Position;
  /** For each rule that some test is sure to show, in how many moves. */
  private readonly frequency = new Map<string, number>();

  constructor(private readonly options: ProcedureOptions) {
    const { model, bench, pinned } = options;
    this.moves = new Moves(model, bench, pinned);
    this.evidence = new Evidence(this.moves);
    this.home = this.moves.homes[0] as Position;
    const all = candidatesOf(this.moves);
    this.changeovers = new Changeovers(all);
    this.candidates = all.filter(
      (one) => this.changeovers.between(this.home, one.start) && this.changeovers.between(endOf(one), this.home),
    );
    this.wanted = new Set(model.rules.filter((rule) => !whyUnwanted(options, rule)).map(({ id }) => id));
    for (const move of new Set(this.candidates.flatMap(movesOf))) {
      for (const { claim, isSure } of this.evidence.of(move))
        if (isSure) this.frequency.set(claim.rule.id, (this.frequency.get(claim.rule.id) ?? 0) + 1);
    }
  }

  plan(): PlannedProcedure {
    const { options, changeovers, home } = this;
    const { model, bench, budget: seconds = Infinity } = options;
    const { manualActions = Math.max(2, Math.floor(seconds / SECONDS_FOR_EACH_MANUAL_ACTION)) } = options;
    const targets = new Targets(model, this.evidence, this.wanted);
    const chosen = chooseTests(this.candidates, { targets, changeovers, home }, { seconds, manualActions });
    let written = this.write(chosen);
    // The questions on the LEDs are known only now, and may cost the last tests their place.
    while (written.seconds > seconds && chosen.pop()) written = this.write(chosen);
    const claimed = new Set(written.tests.flatMap(({ requirements }) => requirements.map(({ id }) => id)));
    const leftOut = this.leftOut(
      model.rules.filter(({ id }) => !claimed.has(id)),
      chosen,
    );
    if (written.tests.length === 0) throw this.nothingToTest(leftOut);
    return {
      name: `Acceptance test of ${bench.rig.name}`,
      family: model.family,
      modelVersion: model.version,
      ...written,
      requirements: model.rules.filter(({ id }) => claimed.has(id)),
      leftOut,
      conditions: conditionsOf(options, written.tests),
    };
  }

  private write(chosen: readonly Chosen[]): Written {
    const claims = new Claims(this.moves, this.evidence, this.wanted, this.frequency);
    const writer = new TestWriter(this.moves, this.evidence, claims);
    const assigned = claims.assign(chosen);
    const tests = writer.write(assigned);
    const last = chosen.at(-1);
    const ending = (last && this.changeovers.between(endOf(last), this.home)) ?? [];
    const total = (of: 'seconds' | 'manualActions'): number => tests.reduce((sum, test) => sum + test[of], 0);
    return {
      tests,
      soundOnly: claims.soundOnlyIn(assigned),
      ...(ending.length > 0 && { ending: writer.inWords(ending) }),
      seconds: total('seconds') + secondsOf(ending),
      manualActions: total('manualActions') + manualActionsIn(ending),
    };
  }

  private leftOut(rules: readonly Requirement[], chosen: readonly Chosen[]): LeftOut[] {
    const tries = (test: Chosen, id: string): boolean =>
      movesOf(test).some((move) => this.evidence.of(move).some(({ claim }) => claim.rule.id === id));
    const evident = (rule: Requirement): string | undefined => {
      const unwanted = whyUnwanted(this.options, rule);
      if (unwanted !== undefined) return unwanted;
      if (this.frequency.has(rule.id))
        return 'It does not fit into the time, or into the actions by hand, that were allowed.';
      return chosen.some((test) => tries(test, rule.id))
        ? 'A test provokes it, and fails a pair that breaks it. It is not claimed, since the manuals let a sound pair take another way there.'
        : undefined;
    };
    const unexplained = rules.filter((rule) => evident(rule) === undefined).map(({ id }) => id);
    const searched = whyOutOfReach(this.moves, this.evidence, unexplained);
    const reasonOf = (rule: Requirement): string => evident(rule) ?? searched.get(rule.id)?.reason ?? '';
    return groupsOf(rules, reasonOf).map((requirements) => ({
      reason: requirements.slice(0, 1).map(reasonOf).join(),
      requirements: requirements.map((rule) => ({ ...rule, needs: searched.get(rule.id)?.needs })),
    }));
  }

  private nothingToTest(leftOut: readonly LeftOut[]): Error {
    const own = leftOut.filter(({ requirements }) => requirements.some(({ id }) => this.wanted.has(id)));
    const lines = (own.length > 0 ? own : leftOut)
      .slice(0, 5)
      .map(({ reason, requirements: [first, second] }) => `\n  ${first?.id}${second ? ' and others' : ''}: ${reason}`);
    return new UsageError(
      `No test is left, so nothing was written. Give more time, other requirements, or more fixtures in ${this.options.bench.rig.path}.${lines.join('')}`,
    );
  }
}

/** A numbered procedure for one bench. The same options always give the same one. Throws if it would have no test. */
export function planProcedure(options: ProcedureOptions): PlannedProcedure {
  return new Planner(options).plan();
}
