import type { WrittenScenario } from '../run/scenario-run';
import type { Document } from './written-scenario';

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
