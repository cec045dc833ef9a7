import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Procedure } from '../../../engine/contracts/record';
import type { RunResult } from '../../../engine/result';
import { clearAllureResults } from '../../../reports/allure/folder';
import type { FeatureSet } from '../../../steps/cucumber/feature-set';
import type { FeatureContext } from '../../../steps/run/context';
import { runResultOf } from '../../../steps/run/run-result';
import { spotOf, type ScenarioResult } from '../../../steps/run/scenario-run';
import { Sitting } from '../../../steps/run/sitting';
import { placeOf, testResultOf } from '../../../steps/run/test-result';
import { DEFAULT_SEED } from '../../flags/system-flags';
import { interruptible } from '../../job/interrupt';
import { orClearOut } from '../../job/out-folder';
import { withSystemShown } from '../../job/show-job';
import type { Job } from '../../job/with-system';
import { conclude } from '../../output/conclude';
import { EXIT_STATUS } from '../../output/exit-status';
import { notice } from '../../output/notice';
import { progressBar } from '../../output/progress-bar';
import { guardingOwnSteps } from './own-steps';
import { printSteps } from './print-steps';
import { familyAskedFor, featureParameters, readSet, type FeatureFlags } from './read-set';
import { oneFamily, Systems } from './systems';

/** Allure's one page takes about 7 MB for each thousand results. */
const MOST_FOR_ALLURE_PAGE = 5000;
const MOST_MISTAKES_SHOWN = 10;

/** It adds each scenario's result to `scenarios`. */
async function perform(
  set: FeatureSet,
  flags: FeatureFlags,
  systems: Systems,
  scenarios: ScenarioResult[],
): Promise<RunResult> {
  const startedAt = new Date();
  const { operator } = systems.first.system;
  const { shown } = systems.control;
  // An operator is told of each step, and a bar would get in the way.
  const bar = progressBar(operator && { isTTY: false, columns: 0, write: () => true });
  let procedure: Procedure;
  const allureResults = join(flags.out, 'allure-results');
  let mistakes = 0;
  try {
    const { total, ...named } = await set.procedure(systems.family);
    procedure = named;
    shown?.expectTests(total);
    const context: FeatureContext = {
      async executorFor(tags) {
        const executor = await systems.executorFor(tags);
        shown?.show(executor.model, systems.described);
        // A simulated pair never waits, so the page would not be served.
        if (shown) await nextTurn();
        return executor;
      },
      waivers: systems.first.waivers,
      sitting: new Sitting({ total, ...systems.control }),
      fileOf: set.fileOf,
      results: scenarios,
      record(scenario) {
        shown?.noteTest(testResultOf(scenario, scenarios.length));
        scenarios.push(scenario);
        // The summary explains a failure by its mismatches, and a Then that allows too much has none.
        const isMistake =
          scenario.status === 'faulty' || (scenario.status === 'failed' && scenario.mismatches.length === 0);
        if (isMistake && ++mistakes <= MOST_MISTAKES_SHOWN) {
          bar.clear();
          notice(`hsby: ${spotOf(scenario)}: ${scenario.reason}`);
        }
        bar.update(scenarios.length, total, scenario.name);
      },
    };
    clearAllureResults(allureResults);
    await guardingOwnSteps(set, () => set.run(context, systems.family, allureResults)).finally(() => bar.clear());
  } catch (error) {
    for (const sentence of await systems.close()) notice(`Left changed: ${sentence}`);
    throw error;
  }
  const leftChanged = await systems.close();
  const [last, { remarks = [] } = {}] = [scenarios.at(-1), operator?.takeNotes()];
  if (last) scenarios.splice(-1, 1, { ...last, remarks: [...(last.remarks ?? []), ...remarks] });
  const { pinned, args } = systems.first;
  const again = (one: ScenarioResult): string[] => [
    'features',
    placeOf(one),
    '--family',
    one.family,
    ...(flags.model ? ['--model'] : []),
    ...(flags.require ?? []).flatMap((path) => ['--require', path]),
    ...args,
  ];
  const { executors, described: system } = systems;
  return runResultOf(scenarios, {
    executors,
    system,
    procedure,
    seed: DEFAULT_SEED,
    pinned,
    startedAt,
    leftChanged,
    again,
  });
}

async function report(result: RunResult, scenarios: readonly ScenarioResult[], flags: FeatureFlags): Promise<void> {
  const tooMany = flags.html !== false && scenarios.length > MOST_FOR_ALLURE_PAGE;
  if (tooMany)
    notice(`There is no Allure page, since it takes ${MOST_FOR_ALLURE_PAGE} scenarios at most. The results are there.`);
  await conclude(result, tooMany ? { ...flags, html: false } : flags, { ownAllureResults: true });
  const isOpen = scenarios.some(({ status }) => status === 'inconclusive');
  if (isOpen && (flags.rig ?? flags.adapter) !== undefined)
    notice('With --resume, the same command runs only the tests that neither passed nor failed.');
  const isFaulty = scenarios.some(({ status }) => status === 'faulty');
  if (isFaulty && result.verdict !== 'fail') process.exitCode = EXIT_STATUS.refused;
}

export async function runFeatures(paths: readonly string[], flags: FeatureFlags): Promise<void> {
  if (flags.dryRun) {
    const set = await readSet(paths, flags);
    return printSteps(set, flags).finally(set.dispose);
  }
  const set = await orClearOut(flags.out, () => readSet(paths, flags));
  const scenarios: ScenarioResult[] = [];
  const job: Job = {
    command: 'features',
    family: familyAskedFor(set, flags),
    isProcedure: set.isProcedure,
    parameters: async (opened) => featureParameters(flags, opened, await set.procedure(oneFamily(flags, opened))),
    perform: (opened, control) => perform(set, flags, new Systems(opened, flags, control), scenarios),
    report: (result) => report(result, scenarios, flags),
  };
  await interruptible((signal) => withSystemShown(flags, job, signal)).finally(set.dispose);
}
