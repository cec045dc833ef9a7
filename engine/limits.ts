import { formatCount } from '../models/vocabulary/counts';

/** The sizes past which the engine refuses, rather than run out of memory or time. docs/guides/planning.md lists them. */
export const LIMITS = {
  /** States of a suite that is explored for planning. Each is kept whole. */
  states: 500_000,
  /** States of a suite that is model-checked. Only the frontier is kept whole. */
  checkedStates: 12_000_000,
  /** Transitions, pairs or paths in one plan, and steps in one random run. */
  targets: 10_000_000,
  depth: 64,
} as const;

export class TooLarge extends Error {}

export function refusePlanPastLimit(size: number, what: string, cure: string): void {
  if (size <= LIMITS.targets) return;
  const shown = size > Number.MAX_SAFE_INTEGER ? `about ${size.toExponential(1)}` : formatCount(size);
  throw new TooLarge(`The plan has ${shown} ${what}, and the limit is ${formatCount(LIMITS.targets)}. ${cure}`);
}
