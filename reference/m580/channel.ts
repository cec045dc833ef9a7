import type { Clock, Timer } from '../clock';
import type { Heartbeat } from './state';

/** A mended cable takes this long to carry anything: longer than a break takes to show at the other end. */
const CARRIER_MS = 30;

/**
 * The heartbeats in one direction over one cable. Equal beats tell the listener nothing, so only the first beat after
 * a change is delivered. If that one fails to come, the listener hears `undefined` once it is overdue.
 */
export class Channel {
  /** Whether the cable carries anything now. */
  carries = true;
  private sent: Heartbeat | undefined;
  private readonly beat: Timer;
  private readonly carrier: Timer;

  constructor(
    private readonly clock: Clock,
    private readonly beatMs: number,
    graceMs: number,
    hear: (heartbeat: Heartbeat | undefined) => void,
  ) {
    const overdue = clock.timer(() => hear(undefined));
    this.beat = clock.timer(() => {
      if (!this.carries || this.sent === undefined) return overdue.start(graceMs);
      overdue.cancel();
      hear(this.sent);
    });
    this.carrier = clock.timer(() => this.carry(true));
  }

  /** What the sender repeats from now on; `undefined` if it has fallen silent. */
  send(heartbeat: Heartbeat | undefined): void {
    this.sent = heartbeat;
    this.awaitBeat();
  }

  connect(sound: boolean): void {
    if (sound) return this.carrier.start(CARRIER_MS);
    this.carrier.cancel();
    this.carry(false);
  }

  private carry(carries: boolean): void {
    this.carries = carries;
    this.awaitBeat();
  }

  private awaitBeat(): void {
    if (!this.beat.running) this.beat.start(this.beatMs - (this.clock.now % this.beatMs));
  }
}
