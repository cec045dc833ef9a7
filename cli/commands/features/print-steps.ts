import { entriesToResume, journalToResume } from '../../../adapters/files/out-folder/keep-journal';
import { SECONDS_FOR_AN_LED } from '../../../adapters/operator/by-hand';
import type { RunResult } from '../../../engine/result';
import { standInFor, type PlannedStep, type StandIn } from '../../../engine/run/stand-in';
import { counted } from '../../../models/vocabulary/counts';
import { plain } from '../../../models/vocabulary/text';
import { formatDuration } from '../../../reports/wording';
import type { FeatureSet } from '../../../steps/cucumber/feature-set';
import { OnSystem } from '../../../steps/run/on-system';
import { runResultOf } from '../../../steps/run/run-result';
import { spotOf, type ScenarioResult } from '../../../steps/run/scenario-run';
import { Sitting } from '../../../steps/run/sitting';
import { DEFAULT_SEED } from '../../flags/system-flags';
import { chooseSystem, type OpenedSystem } from '../../job/open-system';
import { outFolder } from '../../job/out-folder';
import { EXIT_STATUS } from '../../output/exit-status';
import { notice } from '../../output/notice';
import { planJson, planLines } from '../../output/plan-text';
import { labelled } from '../../output/summary';
import { familyAskedFor, featureParameters, type FeatureFlags } from './read-set';

interface Forecast {
  readonly result: RunResult;
  readonly scenarios: readonly ScenarioResult[];
  /** Each with the scenario that it belongs to, counted from 0. Those that put the pair back belong to none. */
  readonly plan: readonly (PlannedStep & { readonly index?: number })[];
}

function questionsIn({ log }: ScenarioResult, { system }: OpenedSystem): PlannedStep[] {
  const { length } = log
    .flatMap(({ observed = {} }) => Object.keys(observed))
    .filter((it) => system.operator?.sees(it));
  const says = `the operator reads ${counted(length, 'LED')}`;
  return length > 0 ? [{ event: 'question', says, cost: length * SECONDS_FOR_AN_LED }] : [];
}

async function forecastOf(
  set: FeatureSet,
  opened: OpenedSystem,
  standIn: StandIn,
  sitting: Sitting,
): Promise<Forecast> {
  const { model, system, pinned, waivers } = opened;
  const onWrite = (says: string): void => void standIn.steps.push({ event: 'write', says, cost: 1 });
  const rehearsal = { plant: system.plant, onWrite };
  const executor = new OnSystem({ model, pinned, system: standIn.system, onEntry: standIn.onEntry, rehearsal });
  const [scenarios, plan]: [ScenarioResult[], Forecast['plan'][number][]] = [[], []];
  const record = (scenario: ScenarioResult): void => {
    const own = standIn.steps.splice(0);
    const steps = own.length > 0 ? [...own, ...questionsIn(scenario, opened)] : [];
    plan.push(...steps.map((step) => ({ ...step, index: scenarios.length })));
    scenarios.push(scenario);
  };
  const context = { executorFor: () => executor, waivers, sitting, fileOf: set.fileOf, results: scenarios, record };
  await set.run({ ...context, isDryRun: true }, model.family);
  const leftChanged = await executor.close();
  const circumstances = { executors: [executor], system, seed: DEFAULT_SEED, pinned, leftChanged };
  const result = runResultOf(scenarios, { ...circumstances, startedAt: new Date(), again: () => [] });
  return { result, scenarios, plan: [...plan, ...standIn.steps] };
}

function testLines({ result: { tests = [] }, plan }: Forecast, timed: boolean): string[] {
  const lines = planLines(plan, timed).map((line) => `  ${line}`);
  const linesOf = (index?: number): string[] => lines.filter((_, at) => plan[at]?.index === index);
  return [
    ...tests.flatMap(({ number, title, status, reason }, index) => [
      `Test ${number}: ${title}`,
      ...linesOf(index),
      ...(status === 'passed' ? [] : [`  ${status === 'failed' ? 'would fail' : status}: ${reason}`]),
    ]),
    ...(linesOf().length > 0 ? ['Putting the pair back', ...linesOf()] : []),
  ];
}

/** `features --dry-run`. It acts on nothing and writes no file. */
export async function printSteps(set: FeatureSet, flags: FeatureFlags): Promise<void> {
  const { places, open } = await chooseSystem(flags, familyAskedFor(set, flags));
  const earlier = flags.resume && places ? journalToResume(flags.out, places.identity) : undefined;
  const opened = await open({ dryRun: true, isProcedure: set.isProcedure });
  const { model, system } = opened;
  try {
    const { total, ...procedure } = await set.procedure(model.family);
    if (earlier)
      entriesToResume(outFolder(flags.out), earlier, featureParameters(flags, opened, procedure), places?.identity);
    const standIn = await standInFor({ ...opened, suite: model.defaultSuite, asksOperator: true });
    const forecast = await forecastOf(set, opened, standIn, new Sitting({ total, notes: earlier?.notes }));
    const { result, scenarios } = forecast;
    const faulty = scenarios.filter(({ status }) => status === 'faulty');
    for (const scenario of faulty) notice(`hsby: ${spotOf(scenario)}: ${scenario.reason}`);
    if (faulty.length > 0) process.exitCode = EXIT_STATUS.refused;
    const plan = forecast.plan.map(({ index = -1, ...step }) => ({ ...step, test: result.tests?.[index]?.number }));
    const cost = plan.reduce((sum, step) => sum + step.cost, 0);
    if (flags.json) {
      const json = planJson({ steps: plan, cost, assumed: standIn.assumed, forecast: result });
      return console.log(JSON.stringify({ ...json, procedure, tests: scenarios.length }, null, 2));
    }
    const timed = system.cost !== undefined;
    const lines = [
      ...testLines(forecast, timed),
      '',
      'DRY RUN: nothing was done.',
      ...(standIn.assumed ? ['The pair could not be read, so the plan starts from a primary and a standby.'] : []),
      '',
      ...labelled([
        ['System', system.name],
        ['Tests', `${procedure.name}, checksum ${procedure.checksum}`],
        ['Plan', `${counted(plan.length, 'step')}${timed ? `, about ${formatDuration(cost)}` : ''}`],
        [
          'At best',
          `${scenarios.filter(({ status }) => status === 'passed').length} of ${counted(scenarios.length, 'test')} passed`,
        ],
      ]),
    ];
    console.log(lines.map(plain).join('\n'));
  } finally {
    await system.close();
  }
}
