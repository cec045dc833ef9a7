import type { Clock, Timer } from '../clock';
import type { Drops } from './outputs';
import type { Timing } from './settings';
import type { ControllerState, Heartbeat } from './state';

function anyAnswers(drops: Drops): boolean {
  return drops.some((drop) => drop !== undefined);
}

/** A controller without an application exchanges no DDT, so its heartbeats do not make a link. */
function ifConfigured(heartbeat: Heartbeat | undefined): Heartbeat | undefined {
  return heartbeat?.phase === 'no-conf' ? undefined : heartbeat;
}

/**
 * Turns heartbeats, silence and the answers of drops into what a controller knows, with the time-outs on each. It
 * follows the cables while the controller is off too, which stands for finding them out during the boot.
 */
export class Connections {
  /** When it last came to know of drops lost or found, or of a Hot Standby link restored. */
  recognisedAt = 0;
  private readonly linkTimeout: Timer;
  private readonly dropChange: Timer;

  constructor(
    private readonly self: ControllerState,
    private readonly clock: Clock,
    private readonly timing: Timing,
    private readonly review: () => void,
  ) {
    this.linkTimeout = clock.timer(() => {
      self.linkTimedOut = true;
      review();
    });
    this.dropChange = clock.timer(() => {
      self.reachesDrop = anyAnswers(self.drops);
      self.dropsLost = !self.reachesDrop;
      this.recognisedAt = clock.now;
      review();
    });
  }

  /** A heartbeat has come over the Hot Standby link, or with `undefined`, the next one is overdue. */
  hearLink(heartbeat: Heartbeat | undefined): void {
    const { self } = this;
    const partner = ifConfigured(heartbeat);
    self.blankPartner = partner ? undefined : heartbeat;
    if (partner && !self.hearsLink) {
      this.linkTimeout.cancel();
      self.linkTimedOut = false;
      this.recognisedAt = this.clock.now;
    }
    if (!partner && self.hearsLink) this.linkTimeout.start(this.timing.linkTimeoutMs);
    self.hearsLink = partner !== undefined;
    this.hear(partner);
  }

  hearRing(heartbeat: Heartbeat | undefined): void {
    const partner = ifConfigured(heartbeat);
    this.self.hearsRing = partner !== undefined;
    this.hear(partner);
  }

  seeDrops(drops: Drops): void {
    const { self, timing } = this;
    const [answered, answers] = [anyAnswers(self.drops), anyAnswers(drops)];
    self.drops = drops;
    if (answers === answered) return;
    self.reachesDrop = false;
    this.dropChange.start(answers ? timing.dropConnectMs : timing.dropLossMs);
    this.review();
  }

  private hear(partner: Heartbeat | undefined): void {
    const { self } = this;
    self.partner = self.hearsLink || self.hearsRing ? (partner ?? self.partner) : undefined;
    this.review();
  }
}
