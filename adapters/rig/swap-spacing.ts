import type { JournalEntry } from '../../engine/journal-entry';
import type { Step } from './driver';

/** The guide's least time between two commanded switchovers. */
export const SWAP_SPACING_MS = 120_000;

export function isSwap(event: string): boolean {
  return event === 'swap' || event.startsWith('swap:');
}

/** Keeps swaps apart by the wall clock, by the journal of an earlier run, and by what the pair itself remembers. */
export class SwapSpacing {
  /** On the monotonic clock, so that setting the time of day cannot shorten the wait. */
  private lastAt = -Infinity;

  constructor(
    private readonly speed: number,
    past: readonly JournalEntry[],
  ) {
    const last = past.findLast((entry) => 'event' in entry && isSwap(entry.event));
    // An intent with no step after it may have been sent at any time until that run died.
    if (last) this.lastAt = performance.now() - (last.kind === 'intent' ? 0 : Math.max(0, Date.now() - last.at));
  }

  /** Wall-clock milliseconds still to wait. */
  remainingMs(sinceSwapMs = Infinity): number {
    const since = Math.min((performance.now() - this.lastAt) * this.speed, sinceSwapMs);
    return Math.max(0, SWAP_SPACING_MS - since) / this.speed;
  }

  note(): void {
    this.lastAt = performance.now();
  }
}

/** Whether this step commands a switchover, by its name or in effect. */
export function swaps(event: string, step: Step): boolean {
  return isSwap(event) || step.sinceSwapMs !== undefined;
}
