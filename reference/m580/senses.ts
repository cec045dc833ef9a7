import type { Clock, Timer } from '../clock';
import type { Medium } from './channel';
import type { Port } from './port';
import type { Timing } from './settings';
import type { Heartbeat, Knowledge } from './state';
import { applicationOf, isConfigured } from './state';

/** Turns heartbeats, silence and the answers of drops into what a controller knows, with the time-outs on each. */
export class Senses {
  /** When it last came to know of drops lost or found, or of a Hot Standby link restored. */
  recognisedAt = -Infinity;
  private link: Heartbeat | undefined;
  private ring: Heartbeat | undefined;
  private readonly linkTimeout: Timer;
  private readonly dropLoss: Timer;
  private readonly dropConnection: Timer;

  constructor(
    private readonly self: Knowledge,
    private readonly port: Port,
    private readonly clock: Clock,
    private readonly timing: Timing,
    review: () => void,
  ) {
    this.linkTimeout = clock.timer(() => {
      self.linkTimedOut = true;
      review();
    });
    const recognise = (reachesDrop: boolean): void => {
      self.reachesDrop = reachesDrop;
      self.dropsLost = !reachesDrop;
      this.recognisedAt = clock.now;
      review();
    };
    this.dropLoss = clock.timer(() => recognise(false));
    this.dropConnection = clock.timer(() => recognise(true));
  }

  hear(medium: Medium, heartbeat: Heartbeat | undefined): void {
    if (medium === 'link') this.link = heartbeat;
    else this.ring = heartbeat;
    this.digest();
  }

  /** Works out what the newest heartbeats mean. A controller without an application exchanges no DDT. */
  digest(): void {
    const { self, link, ring } = this;
    const newest = link === undefined || (ring !== undefined && ring.sequence > link.sequence) ? ring : link;
    const configured = newest !== undefined && isConfigured(newest.phase);
    const hearsLink = configured && link !== undefined;
    if (hearsLink && !self.hearsLink) {
      this.linkTimeout.cancel();
      self.linkTimedOut = false;
      this.recognisedAt = this.clock.now;
    } else if (!hearsLink && self.hearsLink) this.linkTimeout.start(this.timing.linkTimeoutMs);
    self.hearsLink = hearsLink;
    self.hearsRing = configured && ring !== undefined;
    self.blankPartner = configured || link === undefined ? undefined : newest;
    self.partner = configured && isConfigured(self.phase) ? newest : undefined;
    if (self.partner === undefined) return;
    self.lastHeard = self.partner;
    self.counterpart = applicationOf(self.partner);
  }

  lookForDrops(): void {
    const { self } = this;
    const { drops } = this.port;
    self.dropsMissing = 0;
    for (const drop of drops) if (drop === undefined) self.dropsMissing++;
    if (self.dropsMissing < drops.length) {
      this.dropLoss.cancel();
      if (!self.reachesDrop && !this.dropConnection.running) this.dropConnection.start(this.timing.dropConnectMs);
      return;
    }
    this.dropConnection.cancel();
    self.reachesDrop = false;
    if (!self.dropsLost && !this.dropLoss.running) this.dropLoss.start(this.timing.dropLossMs);
  }

  forget(): void {
    const { self } = this;
    this.link = this.ring = self.lastHeard = undefined;
    this.digest();
    this.linkTimeout.cancel();
    this.dropLoss.cancel();
    this.dropConnection.cancel();
    self.reachesDrop = self.linkTimedOut = self.sawPrimary = false;
    self.dropsLost = true;
  }
}
