import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openReference } from '../../adapters/simulation/references';
import { modelOf } from '../../models/families';
import { FeatureSet } from '../../steps/cucumber/feature-set';
import { OnModel } from '../../steps/run/on-model';
import { OnSystem } from '../../steps/run/on-system';
import type { Executor } from '../../steps/run/executor';
import type { ScenarioResult } from '../../steps/run/scenario-run';
import { scratch } from '../hsby';

export const HOME = 'Given controller A is primary and controller B is standby';

/** A feature with a scenario for each list of steps. The first step stands on line 3. */
export function feature(...scenarios: string[][]) {
  const lines = scenarios.flatMap((steps, at) => [`Scenario: number ${at + 1}`, ...steps]);
  return ['Feature: Plant', ...lines, ''].join('\n');
}

export function onReference(family = 'm580', options = {}, pinned = {}) {
  return new OnSystem({ model: modelOf(family), system: openReference(family, options), pinned });
}

export function onModel(family = 'm580') {
  return new OnModel(modelOf(family));
}

export function allureResultsIn(folder: string) {
  return readdirSync(folder)
    .filter((name) => name.endsWith('-result.json'))
    .map((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')));
}

/** Runs the text through Cucumber, within this process. */
export async function perform(text: string, executor: Executor = onReference(), waivers = {}) {
  const set = new FeatureSet([{ path: 'plant.feature', text, lines: [] }]);
  const [results, folder]: [ScenarioResult[], string] = [[], scratch()];
  const record = (result: ScenarioResult) => void results.push(result);
  try {
    await set.count();
    await set.run({ executorFor: () => executor, waivers, fileOf: set.fileOf, results, record }, undefined, folder);
  } finally {
    set.dispose();
  }
  return { results, statuses: results.map(({ status }) => status), allure: () => allureResultsIn(folder) };
}
