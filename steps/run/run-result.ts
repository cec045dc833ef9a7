import type { Procedure } from '../../engine/contracts/record';
import type { Failure, Readings, RequirementResult, RunResult } from '../../engine/result';
import { buildResult } from '../../engine/results/build-result';
import { formatCount } from '../../models/vocabulary/counts';
import type { Executor } from './executor';
import type { ScenarioResult } from './scenario-run';
import type { Status } from './scenario-stop';
import { placeOf, TEST_STATUS, testResultOf } from './test-result';

export interface Circumstances {
  readonly executors: readonly Executor[];
  readonly system: RunResult['system'];
  readonly procedure?: Procedure;
  readonly seed: number;
  readonly pinned: Readings;
  readonly startedAt: Date;
  readonly leftChanged: readonly string[];
  /** Why the run cannot pass, whatever became of these scenarios. */
  readonly incomplete?: string;
  /** The arguments of the command that runs this scenario again. */
  again(scenario: ScenarioResult): readonly string[];
}

function row(scenario: ScenarioResult): RequirementResult {
  const { name, family, feature, file, requirements, reason, steps } = scenario;
  const ofTest = TEST_STATUS[scenario.status];
  const status = ofTest === 'passed' ? 'verified' : ofTest;

  const tags = requirements.map(({ id }) => `@${id} `).join('');
  const said = steps.map(({ text, table = [] }) => [text, ...table.map((cells) => `(${cells.join(', ')})`)].join(' '));
  return {
    id: placeOf(scenario),
    topic: `${family}: ${feature}`,
    title: name,
    says: `${tags}${said.join('; ')}.`,
    source: requirements[0]?.source ?? { document: file, heading: feature },
    status,
    ...(reason && { reason }),
    sides: [],
    checks: status === 'verified' ? 1 : 0,
  };
}

function failure(scenario: ScenarioResult, command: readonly string[]): Failure {
  const { from, trace, mismatches } = scenario;
  const blamed = mismatches.map(({ requirement }) => requirement).filter((id) => !id.includes(' '));
  const requirements = [...new Set([placeOf(scenario), ...blamed, ...scenario.requirements.map(({ id }) => id)])];
  const events = trace.map(({ event }) => event);
  return {
    events,
    from,
    requirements,
    mismatches,
    trace,
    occurrences: 1,
    reproduced: false,
    scenario: scenario.file,
    command,
  };
}

function summaryOf(scenarios: readonly ScenarioResult[]): string {
  const count = (...statuses: Status[]): number => scenarios.filter(({ status }) => statuses.includes(status)).length;
  const parts: [number, string][] = [
    [count('passed'), 'passed'],
    [count('failed'), 'failed'],
    [count('faulty'), 'could not be read'],
    [count('inconclusive'), 'met rig trouble'],
    [count('not run'), 'could not be run'],
    [count('waived'), 'could not be run, under a waiver'],
    [count('does not apply'), 'did not apply, under the readings that this pair takes or the settings of its project'],
  ];
  const counts = parts.filter(([number]) => number > 0).map(([number, what]) => `${formatCount(number)} ${what}`);
  return scenarios.length === 0
    ? 'There was no scenario to run. Check the paths, the tags and the family.'
    : `Scenarios: ${counts.join('; ')}.`;
}

/** The scenarios in the shape that the report writers take: each stands where a requirement would. */
export function runResultOf(scenarios: readonly ScenarioResult[], circumstances: Circumstances): RunResult {
  const { executors, system, seed, pinned, startedAt, leftChanged } = circumstances;
  const models = executors.map(({ model }) => model);
  const unconfirmed = executors.flatMap(({ totals }) => totals.unconfirmed ?? []);
  const [incomplete = circumstances.incomplete] = executors.flatMap(({ totals }) => totals.incomplete ?? []);
  const rows = scenarios.map(row);
  const total = (of: 'steps' | 'cost'): number => executors.reduce((sum, { totals }) => sum + totals[of], 0);
  const troubled = scenarios.filter(({ status }) => status === 'inconclusive');
  // Readings are pinned for one family at a time, so those of a mixed run would be of no use.
  const only = executors.length === 1 ? executors[0] : undefined;
  return buildResult(
    {
      family: models.map(({ family }) => family).join(', '),
      modelVersion: [...new Set(models.map(({ version }) => version))].join(', '),
      project: only?.model.project,
      cover: 'features',
      procedure: circumstances.procedure,
      tests: scenarios.map(testResultOf),
      system,
      seed,
      startedAt: startedAt.toISOString(),
      durationMs: Date.now() - startedAt.getTime(),
      steps: total('steps'),
      cost: total('cost'),
      coverage: {
        covered: rows.filter(({ status }) => status === 'verified' || status === 'failed').length,
        total: rows.filter(({ status }) => status !== 'not applicable').length,
      },
      requirements: rows,
      openPoints: only?.model.openPoints,
      readings: only?.totals.readings,
      ...only?.totals.choices,
      settingChecks: only?.totals.settingChecks,
      pinned,
      failures: scenarios
        .filter(({ status }) => status === 'failed')
        .map((one) => failure(one, circumstances.again(one))),
      troubles: [
        ...troubled.map((one) => ({ event: placeOf(one), reason: one.reason, count: 1 })),
        ...executors.flatMap(({ totals }) => totals.troubles ?? []),
      ],
      incomplete,
      leftChanged,
      unconfirmed,
    },
    () => summaryOf(scenarios),
  );
}
