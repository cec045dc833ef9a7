/** Cucumber's support code: the vocabulary as step definitions. What a step means is in steps/reading/. */
import type { DataTable, ITestCaseHookParameter } from '@cucumber/cucumber';
import { After, AfterAll, Before, defineStep, setDefaultTimeout } from '@cucumber/cucumber';
import { FAMILIES, modelOf } from '../../models/families';
import type { WrittenStep } from '../reading/instruction';
import { ASSUMPTION, NAMED_EVENT, PHRASES, SETTING } from '../reading/phrases';
import type { Ending } from '../running/ending';
import type { WrittenScenario } from '../running/scenario-run';
import { ScenarioRun } from '../running/scenario-run';
import { currentSitting } from '../running/sitting';

interface World {
  run: ScenarioRun;
}

const KEYWORDS: Readonly<Record<string, WrittenStep['keyword']>> = {
  Context: 'Given',
  Action: 'When',
  Outcome: 'Then',
};

/** Keeps a hook out of the Allure report, where it would only be noise. */
const UNREPORTED = { name: 'ALLURE_FIXTURE_IGNORE' };

function asWritten({ pickle, gherkinDocument }: ITestCaseHookParameter): WrittenScenario {
  return {
    file: currentSitting().fileOf(pickle.uri),
    line: pickle.location?.line ?? 0,
    feature: gherkinDocument.feature?.name ?? '',
    name: pickle.name,
    tags: pickle.tags.map(({ name }) => name.slice(1)),
    steps: pickle.steps.map(({ type, text, argument }) => ({
      keyword: KEYWORDS[type ?? ''],
      text,
      table: argument && (argument.dataTable?.rows.map(({ cells }) => cells.map(({ value }) => value)) ?? []),
    })),
  };
}

/** Cucumber passes a skipped scenario and fails a pending one, and what was not run must never pass. */
function tell(ending: Ending | undefined): 'skipped' | 'pending' | undefined {
  if (!ending) return undefined;
  if (ending.status === 'does not apply') return 'skipped';
  if (ending.status === 'not run') return 'pending';
  throw ending.message;
}

async function perform(this: World): Promise<string | undefined> {
  return tell(await this.run.next());
}

/** Cucumber wants a parameter for the table. The scenario was read whole before its first step, tables and all. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
function performWithTable(this: World, _: DataTable): Promise<string | undefined> {
  return perform.call(this);
}

function wholeStep(pattern: string): RegExp {
  return new RegExp(`^${pattern.replace(/(?<!\\)\((?!\?)/g, '(?:').replaceAll(' ', '\\s+')}$`, 'i');
}

function anyOf(phrases: readonly string[]): string {
  return `(?:${phrases.map((says) => says.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|')})`;
}

// The adapters bound their own waits, and an operator may take minutes.
setDefaultTimeout(-1);

const events = [...new Set(FAMILIES.flatMap((family) => modelOf(family).events.map(({ says }) => says)))];
defineStep(wholeStep(anyOf(events)), perform);

for (const pattern of [NAMED_EVENT, SETTING, ASSUMPTION, ...PHRASES.map((phrase) => phrase.pattern)]) {
  // "controller A is stopped" is an event, though it has the form of a role.
  const lookalikes = events.filter((says) => wholeStep(pattern).test(says));
  const guard = lookalikes.length > 0 ? `(?!${anyOf(lookalikes)}$)` : '';
  defineStep(wholeStep(guard + pattern), pattern.endsWith(':') ? performWithTable : perform);
}

Before(UNREPORTED, async function (this: World, scenario) {
  const sitting = currentSitting();
  const written = asWritten(scenario);
  this.run = new ScenarioRun(written, await sitting.performerFor(written.tags), sitting.waivers);
  return tell(await this.run.begin());
});

After(UNREPORTED, function (this: World) {
  const { result } = this.run;
  currentSitting().results.push(result);
  currentSitting().onResult?.(result);
});

AfterAll(() => {
  // A parallel worker may rightly be left with nothing to do.
  if (currentSitting().results.length > 0 || process.env.CUCUMBER_PARALLEL) return;
  throw new Error('No scenario was run, and that is not a pass. Check the paths and the tags.');
});
