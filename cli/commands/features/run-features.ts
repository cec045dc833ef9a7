import { join } from 'node:path';
import type { RunResult } from '../../../engine/result';
import { UsageError } from '../../../models/vocabulary/errors';
import { clearAllureResults } from '../../../reports/allure/folder';
import { readFeatureFiles, SHIPPED_FEATURES } from '../../../steps/cucumber/feature-files';
import { FeatureSet } from '../../../steps/cucumber/feature-set';
import type { FeatureContext } from '../../../steps/run/context';
import { placeOf, runResultOf } from '../../../steps/run/run-result';
import { spotOf, type ScenarioResult } from '../../../steps/run/scenario-run';
import type { ReportFlags } from '../../flags/report-flags';
import { DEFAULT_SEED, type SystemFlags } from '../../flags/system-flags';
import { interruptible } from '../../job/interrupt';
import { orClearOut } from '../../job/out-folder';
import { withSystem, type Job } from '../../job/with-system';
import { conclude } from '../../output/conclude';
import { EXIT_STATUS } from '../../output/exit-status';
import { notice } from '../../output/notice';
import { progressBar } from '../../output/progress-bar';
import { Systems } from './systems';

export interface FeatureFlags extends SystemFlags, ReportFlags {
  readonly tags?: string;
  readonly model?: boolean;
}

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
  const bar = progressBar();
  const allureResults = join(flags.out, 'allure-results');
  let mistakes = 0;
  try {
    const total = process.stderr.isTTY ? await set.count(systems.family) : 0;
    const context: FeatureContext = {
      executorFor: (tags) => systems.executorFor(tags),
      waivers: systems.first.waivers,
      fileOf: set.fileOf,
      results: scenarios,
      record(scenario) {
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
    await set.run(context, systems.family, allureResults).finally(() => bar.clear());
  } catch (error) {
    for (const sentence of await systems.close()) notice(`Left changed: ${sentence}`);
    throw error;
  }
  const leftChanged = await systems.close();
  const { pinned, args } = systems.first;
  const again = (one: ScenarioResult): string[] => [
    'features',
    placeOf(one),
    '--family',
    one.family,
    ...(flags.model ? ['--model'] : []),
    ...args,
  ];
  const { executors, described: system } = systems;
  return runResultOf(scenarios, { executors, system, seed: DEFAULT_SEED, pinned, startedAt, leftChanged, again });
}

async function report(result: RunResult, scenarios: readonly ScenarioResult[], flags: FeatureFlags): Promise<void> {
  const tooMany = flags.html !== false && scenarios.length > MOST_FOR_ALLURE_PAGE;
  if (tooMany)
    notice(`There is no Allure page, since it takes ${MOST_FOR_ALLURE_PAGE} scenarios at most. The results are there.`);
  await conclude(result, tooMany ? { ...flags, html: false } : flags, { ownAllureResults: true });
  const isFaulty = scenarios.some(({ status }) => status === 'faulty');
  if (isFaulty && result.verdict !== 'fail') process.exitCode = EXIT_STATUS.refused;
}

/** A file that is not Gherkin is refused before a rig is so much as connected. */
async function readSet(paths: readonly string[], flags: FeatureFlags): Promise<FeatureSet> {
  if (flags.model && (flags.rig ?? flags.adapter ?? flags.fault ?? flags.variant) !== undefined) {
    throw new UsageError('--model runs on no system. Leave out --rig, --adapter, --fault and --variant.');
  }
  const set = new FeatureSet(readFeatureFiles(paths.length > 0 ? paths : [SHIPPED_FEATURES]), flags.tags);
  await set.count();
  return set;
}

export async function runFeatures(paths: readonly string[], flags: FeatureFlags): Promise<void> {
  const set = await orClearOut(flags.out, () => readSet(paths, flags));
  const scenarios: ScenarioResult[] = [];
  const job: Job = {
    command: 'features',
    // A fault, a variant or a pin is for the first family that the files name.
    family: (flags.family ?? flags.rig ?? flags.adapter) === undefined ? set.taggedFamilies[0] : undefined,
    perform: (opened, control) => perform(set, flags, new Systems(opened, flags, control), scenarios),
    report: (result) => report(result, scenarios, flags),
  };
  await interruptible((signal) => withSystem(flags, job, signal)).finally(set.dispose);
}
