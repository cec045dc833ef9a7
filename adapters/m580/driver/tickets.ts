import type { Side } from '../../../models/contract';
import { SIDES } from '../../../models/vocabulary/sides';
import { restarted } from './measurements';
import type { Words } from './station';

/** A start may clear the shim's words, and a transfer may replace them. */
function startedBetween(before: Words, after: Words): boolean {
  return restarted(before, after) || (after.numbers.scans ?? 0) < (before.numbers.scans ?? 0);
}

/** Compares the commands that each shim acknowledges with those that this harness wrote. */
export class Tickets {
  /** Set for good once a shim has taken a command that came from elsewhere. */
  otherHarness: string | undefined;
  private readonly last: Partial<Record<Side, Words>> = {};
  private readonly written: Partial<Record<Side, number>> = {};

  /** The tickets that were under way at the last poll. */
  private underWay: readonly (number | undefined)[] = [];

  /** Call it before the write, which may arrive though its reply does not. */
  noteWrite(side: Side, ticket: number): void {
    this.written[side] = ticket;
  }

  /** Call it on every poll: a shim shows only the last command that it took. */
  see(live: Readonly<Partial<Record<Side, Words>>>): void {
    const underWay = Object.values(this.written);
    // A standby that receives a torn mailbox may take the command that was meant for its primary.
    const ours = [...this.underWay, ...underWay];
    this.underWay = underWay;
    for (const side of SIDES) {
      const [before, now] = [this.last[side], live[side]];
      if (!now) continue;
      this.last[side] = now;
      const taken = now.numbers.acknowledged;
      if (!before || !taken || taken === before.numbers.acknowledged) continue;
      if (taken === this.written[side]) this.written[side] = undefined;
      if (ours.includes(taken) || startedBetween(before, now)) continue;
      this.otherHarness ??=
        `controller ${side} took a command with ticket ${taken}, which this run did not send: ` +
        'another harness is testing the pair. End that one first';
    }
  }
}
