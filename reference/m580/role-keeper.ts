import type { Clock, Timer } from '../clock';
import type { Parts } from './parts';
import type { Knowledge, Phase } from './state';

/** A new standby has the primary's data after this many scans. */
const SCANS_UNTIL_READY = 3;

/** How many scans a former primary stays in Wait at the least. */
const HAND_OVER_SCANS = 4;

/** However short the scans, the Wait of a former primary lasts until the ring and its partner have settled. */
const SHORTEST_SCAN_MS = 20;

/** Puts the role decisions in order, and keeps the times between them. */
export class RoleKeeper {
  private readonly listening: Timer;
  private readonly handOver: Timer;
  private readonly catchingUp: Timer;
  private wasOnline = true;

  constructor(
    private readonly self: Knowledge,
    private readonly parts: Parts,
    clock: Clock,
    private readonly scanMs: number,
    review: () => void,
  ) {
    this.listening = clock.timer(review);
    this.handOver = clock.timer(review);
    this.catchingUp = clock.timer(() => {
      self.ready = true;
      review();
    });
  }

  get handingOver(): boolean {
    return this.handOver.running;
  }

  entered(from: Phase): void {
    const { self, parts } = this;
    const scanMs = Math.max(this.scanMs, SHORTEST_SCAN_MS);
    self.ready = false;
    this.listening.cancel();
    this.handOver.cancel();
    this.catchingUp.cancel();
    if (self.phase === 'starting') this.listening.start(parts.timing.listenMs);
    if (self.phase === 'standby') this.catchingUp.start(SCANS_UNTIL_READY * scanMs);
    if (from === 'primary' && self.phase === parts.handOverPhase) this.handOver.start(HAND_OVER_SCANS * scanMs);
  }

  /** The phase to enter now, if any. */
  next(): Phase | undefined {
    const { self } = this;
    const cameOnline = self.online && !this.wasOnline;
    this.wasOnline = self.online;
    if (self.phase === 'starting') return this.afterStarting();
    if (self.phase === 'wait') return cameOnline ? 'starting' : this.afterWait();
    if (self.phase === 'standby') return this.afterStandby();
    return self.phase === 'primary' ? this.afterPrimary() : undefined;
  }

  private afterStarting(): Phase | undefined {
    if (!this.self.online) return this.parts.offlinePhase;
    const election = this.listening.running ? 'undecided' : this.parts.elect(this.self);
    if (election === 'follow') return this.canFollow() ? 'standby' : 'wait';
    return election === 'primary' ? 'primary' : undefined;
  }

  private afterWait(): Phase | undefined {
    if (this.handingOver) return undefined;
    if (this.canFollow()) return 'standby';
    return this.parts.waitTakesOver(this.self) ? 'primary' : undefined;
  }

  private afterStandby(): Phase | undefined {
    if (this.handingOver) return undefined;
    if (this.parts.standbyTakesOver(this.self)) return 'primary';
    return this.parts.obstacles(this.self).length > 0 ? 'wait' : undefined;
  }

  private afterPrimary(): Phase | undefined {
    const reason = this.parts.whyStepDown(this.self);
    if (reason === undefined) return undefined;
    return reason === 'offline' ? this.parts.offlinePhase : this.parts.handOverPhase;
  }

  private canFollow(): boolean {
    return this.self.partner?.phase === 'primary' && this.parts.obstacles(this.self).length === 0;
  }
}
