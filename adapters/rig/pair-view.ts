import { setTimeout as sleep } from 'node:timers/promises';
import type { Facts } from '../../models/contract';
import { ownRole } from '../../models/vocabulary/polls';
import { SIDES } from '../../models/vocabulary/sides';
import type { Connection } from './connect';
import type { Finding, Snapshot } from './driver';
import { movedSince } from './hazards';

const SURE_WITHIN_MS = 5000;

/** Polls the pair between steps, and keeps what the polls have shown. */
export class PairView {
  /** The pair as it last stood still. */
  settled: Snapshot | undefined;
  /** Where the last judged step or look ended, until the pair is acted on. Any change of role since is unprompted. */
  judged: Snapshot | undefined;
  /** Set once the pair has shown that another harness commands it. */
  otherHarness: string | undefined;
  /** Whether the probe, or a step to which both controllers answered, has shown that they are one pair. */
  isOnePair = false;
  /** Until then, a probe's finding that bars every event. */
  pairDoubt: Finding | undefined;

  constructor(private readonly connection: Connection) {}

  /** A poll that is free of noise and, if a few more tries can have it, shows the roles that the plan assumes. */
  async look(before: Facts): Promise<Snapshot> {
    const { driver, timing } = this.connection;
    const deadline = performance.now() + SURE_WITHIN_MS;
    for (let sure = 0; ; await sleep(timing.pollMs)) {
      const now = await driver.read();
      this.otherHarness ??= driver.otherHarness?.(now);
      if (performance.now() > deadline) return now;
      if (SIDES.some((side) => now.contact[side] === 'unsure')) continue;
      if (!movedSince(before, now, this.settled?.facts) || ++sure > 5) return now;
    }
  }

  noteSettled(snapshot: Snapshot): void {
    this.settled = this.judged = snapshot;
    this.otherHarness ??= this.connection.driver.otherHarness?.(snapshot);
  }

  /** Whether a controller has left the role that it had in an earlier poll, if only for a moment. */
  hasChangedRole(from: Snapshot, now: Snapshot): boolean {
    const counted = this.connection.driver.measure?.(from, now) ?? {};
    return SIDES.some((side) => {
      const [was, is] = [ownRole(side, from), ownRole(side, now)];
      const counts = ['takeovers', 'waits', 'restarts'].map((name) => counted[`${side}.${name}`]);
      return was !== undefined && is !== undefined && (was !== is || counts.some(Boolean));
    });
  }

  /** Tells the driver of each controller that has fallen silent since the pair last stood still. */
  noteSilence({ contact }: Snapshot): void {
    for (const side of SIDES) {
      const was = this.settled?.contact[side] ?? 'silent';
      if (was !== 'silent' && contact[side] === 'silent') this.connection.driver.lostContact?.(side);
    }
  }
}
