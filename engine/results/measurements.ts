import type { Claim, Facts, Span } from '../../models/contract';
import { fits, isSpan, proves, spanOf } from '../../models/vocabulary/facts';
import type { Measurement } from '../result';

function hull(one: Span, other: Span): Span {
  return { min: Math.min(one.min, other.min), max: Math.max(one.max, other.max) };
}

/** Gathers the values of each field that a step's claims limit by an interval. */
export class Measurements {
  private readonly byName = new Map<string, Measurement>();

  get list(): Measurement[] {
    return [...this.byName.values()];
  }

  take(event: string, { rule, facts }: Claim, observed: Facts): void {
    for (const field in facts) {
      const [limit, seen] = [facts[field], observed[field]];
      if (limit === undefined || seen === undefined || !isSpan(limit)) continue;
      const measured = spanOf(seen);
      const decided = proves(seen, limit) || !fits(seen, limit);
      if (measured) this.add({ field, event, requirement: rule.id, limit, measured, count: 1, decided });
    }
  }

  /** An interval that decides nothing is kept apart, or it would swallow those that do. */
  add(next: Measurement): void {
    const name = `${next.field} ${next.event} ${next.requirement} ${next.limit.min} ${next.limit.max} ${next.decided}`;
    const known = this.byName.get(name);
    const joined = known && {
      ...known,
      measured: hull(known.measured, next.measured),
      count: known.count + next.count,
    };
    this.byName.set(name, joined ?? next);
  }
}
