import type { runCucumber } from '@cucumber/cucumber/api';
import type { FeatureContext } from '../run/context';
import { ScenarioRun, type WrittenScenario } from '../run/scenario-run';

import { asWritten, type Document, type Pickle } from './written-scenario';

type Envelope = Parameters<NonNullable<Parameters<typeof runCucumber>[2]>>[0];

export const EMPTY_OUTLINE =
  'This outline has no row to run. Under each "Examples:", give a heading row and at least one row of values.';

const OUTLINE = /^Scenario (Outline|Template)$/;

/** Cucumber makes no scenario of Examples that have no rows, and says nothing. Each stands here as one without steps. */
export function emptyOutlinesIn({ feature }: Document, file: string): WrittenScenario[] {
  if (!feature) return [];
  const scenarios = feature.children.flatMap((child) =>
    (child.rule?.children ?? [child]).map(({ scenario }) => ({ scenario, rule: child.rule })),
  );
  return scenarios.flatMap(({ scenario, rule }) => {
    if (!scenario) return [];
    const { keyword, name, examples, location } = scenario;
    const lacksExamples = examples.length === 0 && OUTLINE.test(keyword);
    const empty = lacksExamples ? [undefined] : examples.filter(({ tableBody }) => tableBody.length === 0);
    return empty.map((block) => ({
      file,
      line: (examples.length > 1 && block ? block.location : location).line,
      feature: feature.name,
      name,
      tags: [feature, rule, scenario, block].flatMap((part) => part?.tags.map((tag) => tag.name.slice(1)) ?? []),
      steps: [],
      stepLikeProse: [],
    }));
  });
}

/** Cucumber calls no hook for a scenario without steps or an outline without rows. These are found among its messages. */
export class SteplessScenarios {
  private readonly documents = new Map<string | undefined, Document>();
  private readonly pickles = new Map<string, Pickle>();
  private readonly selected: Pickle[] = [];

  readonly read = ({ gherkinDocument, pickle, testCase }: Envelope): void => {
    if (gherkinDocument) this.documents.set(gherkinDocument.uri, gherkinDocument);
    if (pickle?.steps.length === 0) this.pickles.set(pickle.id, pickle);
    const stepless = testCase && this.pickles.get(testCase.pickleId);
    if (stepless) this.selected.push(stepless);
  };

  /** `isSelected`: whether the tags and lines that were asked for take in an outline of the file with this `uri`. */
  async recordIn(
    context: FeatureContext,
    isSelected: (outline: WrittenScenario, uri: string) => Promise<boolean>,
  ): Promise<void> {
    for (const [uri = '', document] of this.documents) {
      for (const outline of emptyOutlinesIn(document, context.fileOf(uri))) {
        if (!(await isSelected(outline, uri))) continue;
        const { result } = new ScenarioRun(outline, await context.executorFor(outline.tags));
        context.record({ ...result, status: 'faulty', reason: EMPTY_OUTLINE });
      }
    }
    for (const pickle of this.selected) {
      const written = asWritten(pickle, this.documents.get(pickle.uri) ?? { comments: [] }, context.fileOf(pickle.uri));
      const run = new ScenarioRun(written, await context.executorFor(written.tags));
      await run.begin();
      context.record(run.result);
    }
  }
}
