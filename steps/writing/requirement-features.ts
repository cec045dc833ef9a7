import { rolesOf } from '../../engine/find-pair';
import type { Model, Requirement, Side, Suite } from '../../models/contract';
import { allowedBy, claimsOf } from '../foresight/prospects';
import { saying } from '../running/performer';
import type { Feature, Scenario } from './gherkin-text';
import { describeRules, featureText, textOf } from './gherkin-text';
import { eventLine, givenLines, thenLines } from './lines';
import type { Draft } from './outline';
import { folded, shapeOf } from './outline';
import type { Selection } from './selection';
import { select } from './selection';
import type { Trial } from './witnesses';
import { Witnesses } from './witnesses';

/** The controller that a scenario names first: the primary at its start, or else the first that an event names. */
function firstSide(model: Model, { place, event }: Trial): Side {
  const primary = (['A', 'B'] as const).find((side) => model.roleOf(place.origin, side) === 'primary');
  const said = [...place.events, event].map((name) => saying(model, name)).join(' ');
  return primary ?? (/\b[AB]\b/.exec(said)?.[0] === 'B' ? 'B' : 'A');
}

function draftOf(model: Model, trial: Trial, rules: readonly Requirement[]): Draft {
  const { place, event, outcomes } = trial;
  const first = firstSide(model, trial);
  const allowed = outcomes.flatMap((outcome) => {
    const claims = claimsOf(model, outcome);
    const own = rules.flatMap(({ id }) => claims.filter((claim) => claim.rule.id === id));
    const ordered = [...own.filter(({ side }) => side === first), ...own.filter(({ side }) => side !== first)];
    return allowedBy(ordered).map((facts) => ({ ...facts, ...rolesOf(model, outcome.state) }));
  });
  const lines = [
    ...givenLines(rolesOf(model, place.origin), first),
    ...place.events.map((name) => eventLine(model, 'Given', name)),
    eventLine(model, 'When', event),
    ...thenLines(allowed, first),
  ];
  return { first, lines };
}

function scenariosOf(model: Model, { rules, trials }: Selection): Scenario[] {
  const shapes = new Map<string, Draft[]>();
  for (const draft of trials.map((trial) => draftOf(model, trial, rules))) {
    shapes.set(shapeOf(draft), [...(shapes.get(shapeOf(draft)) ?? []), draft]);
  }
  const title = rules.map((rule) => rule.title).join('; ');
  const titles: string[] = [];
  return [...shapes.values()].map((drafts, at) => {
    const steps = folded(drafts.sort((one, other) => one.first.localeCompare(other.first)));
    const when = steps.lines
      .find(({ keyword }) => keyword === 'When')
      ?.parts.map(textOf)
      .join('');
    const told = at === 0 ? title : `${title}, when ${when}`;
    const twins = titles.push(told) && titles.filter((other) => other === told).length;
    const description = at === 0 ? describeRules(rules) : [];
    return { tags: rules.map(({ id }) => id), title: twins > 1 ? `${told} (${twins})` : told, description, ...steps };
  });
}

function fileName(topic: string): string {
  const words =
    topic
      .toLowerCase()
      .replaceAll('/', '')
      .match(/[a-z\d]+/g) ?? [];
  return `${words.join('-')}.feature`;
}

function apology({ id, title }: Requirement): string {
  return `${id} (${title}) has no scenario: no short lead-in reaches it under every reading. "hsby run" tests it.`;
}

/** A file for each topic, with scenarios for each rule that the suite exists for, or for every rule. */
export function requirementFeatures(model: Model, only?: Suite<unknown>): Map<string, string> {
  const rules = model.rules.filter(({ id }) => !only || only.sampled || only.rules.includes(id));
  const suites = only && !only.sampled ? [only] : model.suites;
  const witnesses = new Witnesses(model);
  for (const suite of suites) if (!suite.sampled) witnesses.search(suite, suite.rules);
  for (const suite of suites) {
    if (suite.sampled)
      witnesses.search(
        suite,
        rules.map(({ id }) => id).filter((id) => !witnesses.has(id)),
      );
  }
  const selections = select(model, witnesses, rules);
  const features = [...new Set(rules.map(({ topic }) => topic))].map((title): Feature => ({
    family: model.family,
    title,
    description: rules.filter(({ id, topic }) => topic === title && !witnesses.has(id)).map(apology),
    scenarios: selections
      .filter(({ rules: [rule] }) => rule?.topic === title)
      .flatMap((one) => scenariosOf(model, one)),
  }));
  return new Map(features.map((feature) => [fileName(feature.title), featureText(feature)]));
}
