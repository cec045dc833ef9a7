import type { Model } from '../../models/contract';
import { FAMILIES, modelOf } from '../../models/families';
import { NOTE, table } from './markdown';

const INTRODUCTION = `What \`--suite\` chooses in each family. The events are described for the [M580](m580-events.md) and the
[older families](older-families.md), as are the states that each suite keeps to. An event with an \`A\` stands for its
twin with a \`B\` too, unless its mirror image is listed. \`link:*\` is every event of the family that begins so.
A requirement may be in several suites.`;

const verbOf = (event: string): string => event.replace(/:.*/, '');

/** The events of a suite, shortened as the introduction says. */
export function shortened(events: readonly string[], ofFamily: readonly string[]): string[] {
  const patterns = events.map((event) => {
    const alike = ofFamily.filter((other) => verbOf(other) === verbOf(event));
    const isWhole = alike.length > 1 && alike.every((other) => events.includes(other));
    return isWhole && !alike.every((other) => /:[AB]$/.test(other)) ? `${verbOf(event)}:*` : event;
  });
  return [...new Set(patterns)].filter((it) => !it.includes('B') || !patterns.includes(it.replace('B', 'A')));
}

function familySection({ family, suites, defaultSuite, events }: Model): string {
  const names = events.map(({ name }) => name);
  const rows = suites.map((suite) => [
    `\`${suite.name}\`${suite.name === defaultSuite ? ' (the default)' : ''}`,
    suite.says,
    String(suite.rules.length),
    suite.name === 'all'
      ? `All ${names.length}`
      : shortened(suite.events, names)
          .map((name) => `\`${name}\``)
          .join(', '),
  ]);
  return `## ${family}\n\n${table(['Suite', 'What it tests', 'Requirements', 'Events'], rows)}`;
}

/** The text of the page, by its path. */
export function suitesPage(): Record<string, string> {
  const parts = ['# Suites', NOTE, INTRODUCTION, ...FAMILIES.map(modelOf).map(familySection)];
  return { 'docs/reference/suites.md': `${parts.join('\n\n')}\n` };
}
