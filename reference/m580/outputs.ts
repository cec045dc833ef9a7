import type { Clock, Timer } from '../clock';
import type { Side } from './settings';

/** The outputs of a remote drop or a distributed device. They fall back once nobody has written them for the hold-up time. */
export class Outputs {
  /** Who wrote them last, until they fall back. */
  owner: Side | undefined;
  coil = false;
  word = 0;
  /** The scan that computed them. */
  scan = 0;
  writtenAt = -Infinity;
  fellBackAt = -Infinity;
  /** How long they were held, unwritten, before they last fell back. */
  heldMs = 0;
  /** How often the coil went off. */
  dips = 0;
  readonly holdUp: Timer;

  constructor(
    private readonly clock: Clock,
    private readonly holdUpMs: number,
  ) {
    this.holdUp = clock.watchdog(() => {
      this.set(false, 0);
      this.owner = undefined;
      this.fellBackAt = clock.now;
      this.heldMs = clock.now - this.writtenAt;
    });
  }

  write(owner: Side, coil: boolean, word: number, scan: number): void {
    this.set(coil, word);
    this.scan = scan;
    this.keepAlive(owner);
  }

  keepAlive(owner: Side): void {
    this.owner = owner;
    this.writtenAt = this.clock.now;
    this.holdUp.start(this.holdUpMs);
  }

  private set(coil: boolean, word: number): void {
    if (this.coil && !coil) this.dips++;
    this.coil = coil;
    this.word = word;
  }
}
