import type { Cycle, Pair } from '../../../reference/m580';

/** A pair that has not settled after this long never will. */
const SETTLING_LIMIT_MS = 30_000;

/** Moves a pair's clock, and tells when the pair has settled. */
export class Pace {
  private readonly cycles: readonly Cycle[];
  /** Long enough for every task to run one whole cycle, and for a standby to miss its data. */
  private readonly roundMs: number;
  /** When a time-out last ended. */
  private timedOutAt = 0;

  constructor(
    private readonly pair: Pair,
    /** Without a first section, a scan between two time-outs only repeats the one before, and can be left out. */
    private readonly skipsScans: boolean,
  ) {
    const { mastMs, fastMs, safeMs } = pair.settings;
    this.cycles = Object.values(pair.controllers).flatMap(({ tasks }) => Object.values(tasks.cycles));
    this.roundMs = 4 * Math.max(mastMs, fastMs, safeMs) + 20;
  }

  /** When the last running time-out ends, or undefined if the pair has settled. */
  get busyUntil(): number | undefined {
    const { clock, drops, device } = this.pair;
    let until = clock.busyUntil;
    for (const { holdUp, writtenAt } of [...drops, device]) {
      const abandoned = holdUp.running && clock.now - writtenAt >= this.roundMs;
      if (abandoned) until = Math.max(until ?? 0, holdUp.at);
    }
    return until;
  }

  advance(ms: number): void {
    const { clock, drops, device } = this.pair;
    const until = clock.now + ms;
    do {
      let timeout = Infinity;
      for (const { isWatchdog, at } of clock.running) if (!isWatchdog && at < timeout) timeout = at;
      let limit = Math.min(until, timeout, device.holdUp.at);
      for (const { holdUp } of drops) limit = Math.min(limit, holdUp.at);
      if (this.skipsScans) this.skipTo(limit);
      clock.advance(limit - clock.now);
      if (limit === timeout) this.timedOutAt = limit;
    } while (clock.now < until);
  }

  /** Runs every time-out, and then every task, until nothing is left to happen. */
  settle(): void {
    const { clock } = this.pair;
    const limit = clock.now + SETTLING_LIMIT_MS;
    let until = clock.busyUntil ?? clock.now;
    for (;;) {
      const quiet = until === clock.now;
      this.advance(quiet ? this.roundMs : until - clock.now);
      const next = this.busyUntil;
      if ((quiet && next === undefined && this.timedOutAt <= until) || clock.now > limit) return;
      until = next ?? clock.now;
    }
  }

  /** Puts each task off by whole periods, and leaves it at least one before `limit`. */
  private skipTo(limit: number): void {
    for (const { timer, periodMs } of this.cycles) {
      const skipped = Math.floor((limit - timer.at) / periodMs) - 1;
      if (skipped > 0) timer.at += skipped * periodMs;
    }
  }
}
