import { outcomesAfter, type Ending } from '../engine/model/outcomes-after';
import type { Fact, Facts, Model, Reading, Requirement } from '../models/contract';
import { requirementOf } from '../models/rules/rule';
import { choose } from './choose';
import { UsageError } from './usage-error';

const MOST_EVENTS = 10_000;

interface Fields {
  [name: string]: Fact | Fields;
}

export interface AllowedOutcome {
  readonly facts: Facts;
  readonly readings: readonly Reading[];
}

/** What `ask` says of one sequence. */
export interface Answer {
  readonly events: readonly string[];
  readonly outcomes: readonly AllowedOutcome[];
  /** The rules that fired in the last step. */
  readonly rules: readonly Requirement[];
  /** Those met anywhere in the sequence. */
  readonly openPoints: readonly string[];
}

export function answer(model: Model, typed: readonly string[]): Answer {
  if (typed.length > MOST_EVENTS)
    throw new UsageError(`${typed.length} events are too many. The limit is ${MOST_EVENTS}.`);
  const names = model.events.map(({ name }) => name);
  const events = typed.map((event) => choose(`${model.family} event`, event, names));
  const found = outcomesAfter(model, events);
  if ('refused' in found) {
    const { index, event, reason } = found.refused;
    throw new UsageError(`Event ${index + 1}, ${event}, is impossible there: ${reason}.`);
  }
  const fired = found.outcomes.flatMap((ending) => ending.fired.map(({ rule }) => [rule.id, rule] as const));
  const byState = new Map<string | number, Ending<unknown>>();
  for (const ending of found.outcomes)
    if (!byState.has(model.key(ending.state))) byState.set(model.key(ending.state), ending);
  return {
    events,
    outcomes: [...byState.values()].map(({ facts, readings }) => ({ facts, readings })),
    rules: [...new Map(fired).values()].map(requirementOf),
    openPoints: [...new Set(found.outcomes.flatMap(({ readings }) => readings.map(({ point }) => point)))],
  };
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

export function answerAsJson({ events, outcomes, rules, openPoints }: Answer): string {
  return JSON.stringify({
    events,
    outcomes: outcomes.map(({ facts, readings }) => {
      const roles = { 'A.role': facts['A.role'] ?? [], 'B.role': facts['B.role'] ?? [] };
      return { ...nested({ ...roles, ...facts }), readings };
    }),
    requirements: rules.map(({ id }) => id),
    rules,
    openPoints,
  });
}
