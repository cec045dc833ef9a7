import type { Allowed, AllowedOutcome } from '../../engine/model/allowed-after';
import type { Fact, Facts, Model } from '../../models/contract';
import { requirementOf } from '../../models/rules/rule';
import { formatFact } from '../../models/vocabulary/facts';

const ROLE_WORDS: Readonly<Record<string, string>> = {
  wait: 'waits',
  stop: 'is stopped',
  halt: 'is halted',
  error: 'is in error',
  'no-conf': 'is not configured',
};

function roles(facts: Facts): string {
  const role = (side: string): string => {
    const name = String(facts[`${side}.role`]);
    return `${side} ${ROLE_WORDS[name] ?? `is ${name}`}`;
  };
  return `${role('A')} and ${role('B')}`;
}

function withReadings({ facts, readings }: AllowedOutcome): string {
  const taken = readings.map(({ point, reading }) => `${point}: ${reading}`).join(', ');
  return taken ? `${roles(facts)} (${taken})` : roles(facts);
}

export function answerAsLine({ outcomes, rules }: Allowed): string {
  const ids = rules.length > 0 ? ` [${rules.map(({ id }) => id).join(' ')}]` : '';
  return outcomes.map(withReadings).join('; or ') + ids;
}

export function answerAsText(model: Model, { outcomes, rules, openPoints }: Allowed, withFields: boolean): string {
  const several = outcomes.length > 1;
  const lines = several ? ['The manuals allow each of these:'] : [];
  for (const outcome of outcomes) {
    lines.push(`${several ? '  ' : ''}${withReadings(outcome)}.`);
    if (!withFields) continue;
    const fields = Object.entries(outcome.facts).sort(([a], [b]) => (a < b ? -1 : 1));
    lines.push(...fields.map(([field, fact]) => `    ${field} = ${formatFact(fact)}`));
  }
  if (rules.length > 0) lines.push('', 'Rules of the last step:');
  for (const { id, says, source } of rules) {
    lines.push(`  ${id}  ${says}`, `  ${' '.repeat(id.length)}  ${source.document}, "${source.heading}"`);
  }
  if (openPoints.length > 0) lines.push('', 'Open points:');
  for (const { name, situation } of model.openPoints)
    if (openPoints.includes(name)) lines.push(`  ${name}  ${situation}`);
  return lines.join('\n');
}

interface Fields {
  [name: string]: Fact | Fields;
}

/** `A.led.PRIM` becomes `{ A: { led: { PRIM } } }`. A field that is also the beginning of another keeps its dots. */
function nested(facts: Facts): Fields {
  const root: Fields = {};
  for (const [field, fact] of Object.entries(facts)) {
    const parts = field.split('.');
    let [level, depth] = [root, 0];
    for (; depth < parts.length - 1 && !(parts.slice(0, depth + 1).join('.') in facts); depth++) {
      level = (level[parts[depth] ?? ''] ??= {}) as Fields;
    }
    level[parts.slice(depth).join('.')] = fact;
  }
  return root;
}

export function answerAsJson({ events, outcomes, rules, openPoints }: Allowed): string {
  return JSON.stringify({
    events,
    outcomes: outcomes.map(({ facts, readings }) => {
      const roles = { 'A.role': facts['A.role'] ?? [], 'B.role': facts['B.role'] ?? [] };
      return { ...nested({ ...roles, ...facts }), readings };
    }),
    requirements: rules.map(({ id }) => id),
    rules: rules.map(requirementOf),
    openPoints,
  });
}
