import type { RunResult } from '../result';
import type { Blocker } from '../session/interlocks';
import type { Session } from '../session/session';

/** What a cover has done, and why not the rest. */
export interface Coverage {
  readonly covered: number;
  readonly total: number;
  readonly unreached: RunResult['unreached'];
}

const NOT_TAKEN: Blocker = { kind: 'rig', reason: 'The pair did not take the branch that leads there again.' };

/** Why a target that nothing bars was left out. */
export function leftOut<S>(session: Session<S>): Blocker {
  return session.stopped ?? NOT_TAKEN;
}

/** Counts targets, and groups those that were not covered by the reason. */
export class CoverageCounter implements Coverage {
  covered = 0;
  total = 0;
  private readonly groups = new Map<string, { reason: string; count: number; example: string }>();

  get unreached(): RunResult['unreached'] {
    return [...this.groups.values()].sort((one, other) => other.count - one.count);
  }

  hit(): void {
    this.total++;
    this.covered++;
  }

  miss(reason: string, example: () => string, count = 1): void {
    const group = this.groups.get(reason) ?? { reason, count: 0, example: example() };
    this.groups.set(reason, group);
    group.count += count;
    this.total += count;
  }
}

/** For steps that are taken in order, so that there is one reason for all that are left. */
export function sequenceCoverage(covered: number, total: number, reason: string, next: () => string): Coverage {
  return { covered, total, unreached: covered < total ? [{ reason, count: total - covered, example: next() }] : [] };
}

export function sumOf(parts: readonly Coverage[]): Coverage {
  const counter = new CoverageCounter();
  for (const { reason, count, example } of parts.flatMap(({ unreached }) => unreached)) {
    counter.miss(reason, () => example, count);
  }
  return {
    covered: parts.reduce((sum, { covered }) => sum + covered, 0),
    total: parts.reduce((sum, { total }) => sum + total, 0),
    unreached: counter.unreached,
  };
}
