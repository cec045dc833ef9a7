import type { Clock, Timer } from '../clock';
import type { Heartbeat } from './state';

export type Medium = 'link' | 'ring';

export interface Listener {
  /** A heartbeat has come, or with `undefined`, the next one is overdue. */
  hear(medium: Medium, heartbeat: Heartbeat | undefined): void;
}

const BEAT_MS: Readonly<Record<Medium, number>> = { link: 5, ring: 10 };

/** A mended cable takes this long to carry anything: longer than a break takes to show at the other end. */
const CARRIER_MS = 30;

/**
 * The heartbeats in one direction over one medium. Equal beats tell the listener nothing, so only the first beat
 * after a change is delivered, and the end of the stream is delivered when the next beat would be overdue.
 */
export class Channel {
  /** Whether the cable carries anything now. */
  carries = true;
  private sent: Heartbeat | undefined;
  private heard = false;
  private readonly beatMs: number;
  private readonly beat: Timer;
  private readonly overdue: Timer;
  private readonly carrier: Timer;

  constructor(
    private readonly clock: Clock,
    medium: Medium,
    listener: Listener,
    private readonly graceMs: number,
  ) {
    this.beatMs = BEAT_MS[medium];
    this.beat = clock.timer(() => {
      this.heard = true;
      this.overdue.cancel();
      listener.hear(medium, this.sent);
    });
    this.overdue = clock.timer(() => {
      this.heard = false;
      listener.hear(medium, undefined);
    });
    this.carrier = clock.timer(() => {
      this.carries = true;
      this.repeat();
    });
  }

  /** What the sender repeats from now on; `undefined` if it has fallen silent. */
  send(heartbeat: Heartbeat | undefined): void {
    this.sent = heartbeat;
    this.repeat();
  }

  connect(sound: boolean): void {
    if (sound) {
      if (!this.carries && !this.carrier.running) this.carrier.start(CARRIER_MS);
      return;
    }
    this.carrier.cancel();
    this.carries = false;
    this.repeat();
  }

  /** Delivers the next beat even if it equals the last one, as a listener that has just started needs. */
  repeat(): void {
    const untilBeat = this.beatMs - (this.clock.now % this.beatMs);
    if (this.carries && this.sent !== undefined) {
      if (!this.beat.running) this.beat.start(untilBeat);
      return;
    }
    this.beat.cancel();
    if (this.heard && !this.overdue.running) this.overdue.start(untilBeat + this.graceMs);
  }
}
