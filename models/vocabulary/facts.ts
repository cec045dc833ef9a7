import type { Fact, Facts, Span, Value } from '../contract';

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

/** The single values that a fact lists. A span lists none. */
export function valuesOf(fact: Fact): readonly Value[] {
  if (typeof fact !== 'object') return [fact];
  return isSpan(fact) ? [] : fact;
}

function factOf(values: readonly Value[]): Fact {
  return values.length === 1 && values[0] !== undefined ? values[0] : values;
}

/** What is left when both must hold. */
export function both(one: Fact, other: Fact): Fact {
  if (!isSpan(one)) return factOf(valuesOf(one).filter((value) => holds(other, value)));
  if (!isSpan(other)) return both(other, one);
  return { min: Math.max(one.min, other.min), max: Math.min(one.max, other.max) };
}

/** The narrowest fact that holds when either does. With an interval among them, it is an interval. */
export function either(one: Fact, other: Fact): Fact {
  if (!isSpan(one) && !isSpan(other)) return factOf([...new Set([...valuesOf(one), ...valuesOf(other)])]);
  const [first, second] = [spanOf(one), spanOf(other)];
  if (!first || !second) return one;
  return { min: Math.min(first.min, second.min), max: Math.max(first.max, second.max) };
}

/** The interval that holds a numeric fact. */
export function spanOf(fact: Fact): Span | undefined {
  if (isSpan(fact)) return fact;
  const numbers = valuesOf(fact).filter((value) => typeof value === 'number');
  return numbers.length > 0 ? { min: Math.min(...numbers), max: Math.max(...numbers) } : undefined;
}

/** Whether every field that both name leaves room for what was expected. */
export function allFit(observed: Facts, expected: Facts): boolean {
  for (const field in expected) {
    const [seen, wanted] = [observed[field], expected[field]];
    if (seen !== undefined && wanted !== undefined && !fits(seen, wanted)) return false;
  }
  return true;
}

/** All the claims as one set of facts. */
export function factsOf(claims: readonly { readonly facts: Facts }[]): Facts {
  const merged: Record<string, Fact> = {};
  for (const { facts } of claims) {
    for (const field in facts) {
      const [known, fact] = [merged[field], facts[field]];
      if (fact !== undefined) merged[field] = known === undefined || known === fact ? fact : both(known, fact);
    }
  }
  return merged;
}

/** The fields on which all the sets agree. */
export function agreed([first = {}, ...others]: readonly Facts[]): Facts {
  if (others.length === 0) return first;
  return Object.fromEntries(
    Object.entries(first).filter(([field, fact]) =>
      others.every((other) => other[field] === fact || JSON.stringify(other[field]) === JSON.stringify(fact)),
    ),
  );
}

/** A limit that is open at one end has a huge number there, since JSON has no infinity. */
const UNBOUNDED = 1e9;

/** A fact in words. Numbers keep at most three decimals. */
export function formatFact(fact: Fact | undefined, ifMissing = 'not seen'): string {
  if (fact === undefined) return ifMissing;
  if (typeof fact !== 'object') return String(typeof fact === 'number' ? Number(fact.toFixed(3)) : fact);
  if (!isSpan(fact)) return fact.join(' or ');
  const [low, high] = [formatFact(fact.min), formatFact(fact.max)];
  if (fact.max >= UNBOUNDED) return `at least ${low}`;
  if (fact.min <= -UNBOUNDED) return `at most ${high}`;
  return low === high ? low : `${low} to ${high}`;
}
