import type { Fact, Span, Value } from '../models/contract';

export function isSpan(fact: Fact): fact is Span {
  return typeof fact === 'object' && !Array.isArray(fact);
}

function holds(fact: Fact, value: Value): boolean {
  if (typeof fact !== 'object') return fact === value;
  return isSpan(fact) ? typeof value === 'number' && fact.min <= value && value <= fact.max : fact.includes(value);
}

/** Whether the observation leaves room for what was expected. If it does not, the system is at fault. */
export function fits(observed: Fact, expected: Fact): boolean {
  if (typeof observed !== 'object') return holds(expected, observed);
  if (!isSpan(observed)) return observed.some((value) => holds(expected, value));
  return isSpan(expected) ? observed.min <= expected.max && expected.min <= observed.max : fits(expected, observed);
}

/** Whether the observation leaves room for nothing else. Only then is an expectation verified. */
export function proves(observed: Fact, expected: Fact): boolean {
  if (typeof observed !== 'object') return holds(expected, observed);
  if (!isSpan(observed)) return observed.length > 0 && observed.every((value) => holds(expected, value));
  if (isSpan(expected)) return expected.min <= observed.min && observed.max <= expected.max;
  return observed.min === observed.max && holds(expected, observed.min);
}
